package org.rhythmscape.api.statistics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;

/**
 * A {@link StudyDesign} put to a data set. Values come in the order of its rows, with NaN for
 * undefined. Many threads use it at once.
 *
 * @since 1.1
 */
public interface Question {
  /** Returns what confirmed measures do, as the end of a sentence: "differ between A and B". */
  String claim();

  /** Returns a sentence or two for the methods of a report. */
  String method();

  /**
   * Returns one rearrangement under which nothing would be found. Only {@link CellTests#shuffled}
   * reads it.
   */
  int[] shuffle(Random random);

  /** Prepares the tests of some cells, whose values are given as [row][cell]. */
  CellTests test(double[][] values, int cells);

  /**
   * Returns the columns of the comparison for one measure: the same ones for every measure,
   * undefined where need be.
   */
  List<Statistic> columns(double[] values);

  /**
   * Says which way some values go, as the end of a sentence on one measure: "is higher in A than in
   * B".
   */
  default String direction(double[] values) {
    return "is among the measures that " + claim();
  }

  /**
   * Returns the rows that a test of some values uses. The default is those that have a value; the
   * product takes off those that lack a covariate.
   *
   * @since 1.2
   */
  default int[] usedRows(double[] values) {
    return IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row])).toArray();
  }

  /** Returns how large the effect in some values is, the main estimate first. */
  default List<Effect> effects(double[] values) {
    return List.of();
  }

  /**
   * Returns the two groups that differ most in some values, the higher first; none in a design
   * whose effect needs none.
   *
   * @since 1.2
   */
  default List<String> sides(double[] values) {
    return List.of();
  }

  /**
   * Returns each two groups that {@link #direction} says differ, in the same form.
   *
   * @since 1.2
   */
  default List<List<String>> shownSides(double[] values) {
    return List.of();
  }

  /**
   * Returns the signed effect on a scale that all measures share, or NaN. The default is {@link
   * CellTests#effect}.
   *
   * @param sides as {@link #sides} gave them, perhaps in another cohort
   * @since 1.2
   */
  default double standardEffect(double[] values, List<String> sides) {
    return test(
            DoubleStream.of(values)
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new),
            1)
        .effect(0);
  }

  /**
   * Returns that effect with its interval and its p. The default has no interval, and the plain p.
   *
   * @since 1.2
   */
  default StandardEffect standardTest(double[] values, List<String> sides) {
    CellTests tests =
        test(
            DoubleStream.of(values)
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new),
            1);
    return new StandardEffect(
        Effect.of("effect", standardEffect(values, sides), Double.NaN, Double.NaN), tests.p(0));
  }

  /**
   * Returns what must be said with every statement on some values, such as that the groups do not
   * overlap in a covariate.
   *
   * @since 1.2
   */
  default Optional<Problem> reservation(double[] values) {
    return Optional.empty();
  }

  /**
   * Returns the p below which so few subjects can show nothing. No family-wise p is given as less.
   *
   * @since 1.2
   */
  default double smallestP() {
    return 0;
  }

  /** Returns the columns that a report shows, in their order, each with its heading. */
  default Map<String, String> headings() {
    return Map.of();
  }

  /**
   * Returns the names of the variables that the question is about, which are not tested themselves.
   */
  default List<String> variables() {
    return List.of();
  }

  /** Returns what a reader must know, such as how many rows were left out. */
  default List<Problem> cautions() {
    return List.of();
  }

  /**
   * Says in a clause how large an effect reaches a statistic four times in five, if the design can
   * tell.
   */
  default Optional<String> detectable(double statistic) {
    return Optional.empty();
  }
}
