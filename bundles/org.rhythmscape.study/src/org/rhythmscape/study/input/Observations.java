package org.rhythmscape.study.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.FollowUp;
import org.rhythmscape.api.statistics.Group;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.statistics.Visit;
import org.rhythmscape.cohort.sheet.Grouping;

/**
 * Recordings with their groups, subjects, times and the values of some measures.
 *
 * @param columns those of the sheet
 * @param hasVisits whether the rows are subjects' timed visits, which are to be followed up
 */
public record Observations(
    Grouping grouping,
    List<String> measures,
    List<Observation> rows,
    List<Variable> columns,
    boolean hasVisits) {
  /**
   * One recording.
   *
   * @param subject empty if it is a subject of its own
   * @param values one for each measure, with NaN for undefined
   */
  public record Observation(String group, String subject, double years, double[] values) {}

  /** Returns the indices of the rows of these groups. */
  public int[] rowsOf(List<String> groups) {
    return IntStream.range(0, rows.size())
        .filter(r -> groups.contains(rows.get(r).group()))
        .toArray();
  }

  /** Returns all rows as a design or an analysis sees them. */
  public DataSet dataSet() {
    List<Variable> variables = new ArrayList<>();
    for (int m = 0; m < measures.size(); m++) {
      variables.add(Variable.numeric(measures.get(m), values(m)));
    }
    return DataSet.of(
            grouping.tested(),
            grouping.shown(),
            rows.stream().map(Observation::group).toList(),
            rows.stream().map(Observation::subject).toList())
        .with(columns, variables);
  }

  private double[] values(int measure) {
    return rows.stream().mapToDouble(row -> row.values()[measure]).toArray();
  }

  /** Returns the values of one measure in one group. */
  public Group group(String name, int measure) {
    return Group.of(
        name,
        IntStream.of(rowsOf(List.of(name)))
            .mapToDouble(r -> rows.get(r).values()[measure])
            .toArray());
  }

  /** Returns the visits of some groups. */
  public FollowUp followUp(List<String> groups) {
    List<Visit> visits = new ArrayList<>();
    for (int r : rowsOf(groups)) {
      Observation row = rows.get(r);
      Map<String, Double> values = new HashMap<>();
      IntStream.range(0, measures.size())
          .forEach(m -> values.put(measures.get(m), row.values()[m]));
      visits.add(Visit.of(row.group(), subjectOf(r), row.years(), values));
    }
    return FollowUp.of(groups, measures, visits);
  }

  private String subjectOf(int row) {
    return rows.get(row).subject().isEmpty()
        ? "(recording " + (row + 1) + ")"
        : rows.get(row).subject();
  }
}
