package org.rhythmscape.statistics.internal.models;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;

/**
 * How long each subject was followed, and whether that ended in the event. A subject has those of
 * its rows that have its longest time: a later visit would tell that it had lived so long.
 *
 * @param event 1 for the event and 0 for none
 * @param columns the names of those that the two come from: the time, the event, and any start
 */
public record Survival(Variable time, Variable event, List<String> columns, Units subjects) {
  public static Survival of(DataSet data, Variable time, Variable event, List<String> columns) {
    Comparator<Integer> byEnd =
        Comparator.<Integer>comparingDouble(time::number).thenComparingDouble(event::number);
    Units subjects =
        Units.ofSubjects(data)
            .having(List.of(time, event))
            .keeping(
                own -> {
                  int last = IntStream.of(own).boxed().max(byEnd).orElseThrow();
                  return IntStream.of(own).filter(row -> byEnd.compare(row, last) == 0).toArray();
                });
    return new Survival(time, event, columns, subjects);
  }

  /** Returns the survival of the subjects who have some more variables. */
  public Survival having(List<Variable> variables) {
    return new Survival(time, event, columns, subjects.having(variables));
  }

  /** Returns the first row of each subject, from the longest time to the shortest. */
  public int[] rows() {
    return subjects.rows().stream()
        .map(own -> own[0])
        .sorted(Comparator.comparingDouble(row -> -time.number(row)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  public int events(int[] rows) {
    return (int) IntStream.of(rows).filter(row -> event.number(row) == 1).count();
  }

  /** Returns a model, not yet fitted, of rows in the order of {@link #rows}. */
  public Cox model(int[] rows, List<double[]> predictors) {
    boolean[] events = new boolean[rows.length];
    for (int i = 0; i < rows.length; i++) {
      events[i] = event.number(rows[i]) == 1;
    }
    return new Cox(Columns.in(rows, time.numbers()), events, predictors);
  }
}
