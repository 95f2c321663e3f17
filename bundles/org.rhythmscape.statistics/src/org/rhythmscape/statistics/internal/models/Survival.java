package org.rhythmscape.statistics.internal.models;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.statistics.Variable;

/**
 * How long each row was followed, and whether that ended in the event.
 *
 * @param event 1 for the event and 0 for none
 * @param columns the names of those that the two come from: the time, the event, and any start
 */
public record Survival(Variable time, Variable event, List<String> columns) {
  /**
   * Returns the rows that have both and these variables too, from the longest time to the shortest.
   */
  public int[] rows(List<Variable> also) {
    int[] complete =
        Columns.complete(
            time.numbers().length, Stream.concat(Stream.of(time, event), also.stream()).toList());
    return IntStream.of(complete)
        .boxed()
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
