package org.rhythmscape.api.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.DataSet;

/**
 * The people behind a test.
 *
 * @param tested those that it used
 * @param all those that it was put to
 * @param groups the same for each group, where the groups are independent
 */
public record Subjects(int tested, int all, List<InGroup> groups) {
  /** Stands where they are not known. */
  public static final Subjects UNKNOWN = new Subjects(0, 0, List.of());

  public Subjects {
    groups = List.copyOf(groups);
  }

  /** The people of one group. */
  public record InGroup(String group, int tested, int all) {}

  /** Counts the subjects of some rows among all. */
  public static Subjects of(DataSet data, int[] used, boolean byGroup) {
    int[] subjectOf = data.firstRowsOfSubjects();
    int[] every = IntStream.range(0, data.size()).toArray();
    List<InGroup> groups = new ArrayList<>();
    for (String group : byGroup ? data.groups() : List.<String>of()) {
      IntPredicate isIn = row -> data.group(row).equals(group);
      groups.add(new InGroup(group, count(subjectOf, used, isIn), count(subjectOf, every, isIn)));
    }
    return new Subjects(
        count(subjectOf, used, row -> true), count(subjectOf, every, row -> true), groups);
  }

  /** Counts the subjects of the rows whose value is not NaN. */
  public static Subjects having(DataSet data, double[] values, boolean byGroup) {
    return of(
        data,
        IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row])).toArray(),
        byGroup);
  }

  private static int count(int[] subjectOf, int[] rows, IntPredicate wanted) {
    return (int) IntStream.of(rows).filter(wanted).map(row -> subjectOf[row]).distinct().count();
  }
}
