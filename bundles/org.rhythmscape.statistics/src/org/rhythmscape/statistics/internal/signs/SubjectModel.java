package org.rhythmscape.statistics.internal.signs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.internal.models.Columns;

/**
 * A test of whether the ranks of a measure go with one variable, in which subjects are the units.
 * It asks only that they are independent of each other, and not that they are alike in spread or in
 * their numbers of recordings.
 *
 * @param tested categories or numbers; rows that lack it take no part
 * @param subjectOf each row's subject, numbered from 0
 */
public record SubjectModel(Variable tested, Kind kind, List<Variable> covariates, int[] subjectOf) {
  /** What the tested variable is. */
  public enum Kind {
    GROUPS,
    /** Categories that every subject goes through. */
    CONDITIONS,
    /** Numbers that count by their ranks. */
    OUTCOME,
    /** Numbers that count as they are. */
    SCORES
  }

  public static SubjectModel of(
      DataSet data, Variable tested, Kind kind, List<Variable> covariates) {
    int[] firstRows = data.firstRowsOfSubjects();
    int[] distinct = IntStream.of(firstRows).distinct().sorted().toArray();
    return new SubjectModel(
        tested,
        kind,
        covariates,
        IntStream.of(firstRows).map(row -> Arrays.binarySearch(distinct, row)).toArray());
  }

  int subjects() {
    return IntStream.of(subjectOf).max().orElse(-1) + 1;
  }

  /** Returns the rows that a test of some values uses. */
  public int[] rows(double[] values) {
    int[] rows =
        Columns.defined(
            Columns.complete(
                subjectOf.length, Stream.concat(Stream.of(tested), covariates.stream()).toList()),
            values);
    if (kind != Kind.CONDITIONS) {
      return rows;
    }
    long conditions = DoubleStream.of(tested.numbers()).filter(Double::isFinite).distinct().count();
    int[] met = new int[subjects()];
    Set<Integer> seen = new HashSet<>();
    for (int row : rows) {
      met[subjectOf[row]] += seen.add(unitOf(row)) ? 1 : 0;
    }
    return IntStream.of(rows).filter(row -> met[subjectOf[row]] == conditions).toArray();
  }

  /** Returns a number that the rows of one subject in one category share. */
  int unitOf(int row) {
    return tested.isNumeric()
        ? subjectOf[row]
        : subjectOf[row] * tested.levels().size() + (int) tested.number(row);
  }

  /** Returns the test of two categories alone, whose score is positive if the first is higher. */
  public SubjectModel between(int first, int second) {
    List<String> sides =
        DoubleStream.of(tested.numbers())
            .mapToObj(level -> level == first ? "1" : level == second ? "0" : "")
            .toList();
    return new SubjectModel(
        Variable.categorical(tested.name(), sides), kind, covariates, subjectOf);
  }

  /** Prepares for the rows that some values leave. */
  public RowFit fit(double[] values) {
    return new RowFit(this, rows(values));
  }

  /** Returns the subjects whose signs are turned: at most half, as to turn all changes nothing. */
  public int[] flips(Random random) {
    boolean[] isTurned = new boolean[subjects()];
    int turned = 0;
    for (int subject = 0; subject < isTurned.length; subject++) {
      isTurned[subject] = random.nextBoolean();
      turned += isTurned[subject] ? 1 : 0;
    }
    boolean fewer = 2 * turned <= isTurned.length;
    return IntStream.range(0, isTurned.length)
        .filter(subject -> isTurned[subject] == fewer)
        .toArray();
  }
}
