package org.rhythmscape.reference.cohorts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.statistics.Ranks;

/** How often the tests of simulated cohorts confirm something. Each run has a seed of its own. */
public final class Rates {
  /** The columns of a simulated table. */
  public static final int COLUMNS = 45;

  private static final double ALPHA = 0.05;

  private Rates() {}

  /** Returns the percentage of so many runs in which something happens. */
  public static double percent(int runs, long seed, Predicate<Random> happens) {
    long[] seeds = new SplittableRandom(seed).longs(runs).toArray();
    return 100.0
        * LongStream.of(seeds).parallel().filter(own -> happens.test(new Random(own))).count()
        / runs;
  }

  /** Returns the percentage of null tables of skewed values in which any column is confirmed. */
  public static double falselyConfirmed(
      Shape shape, Distortion distortion, int columns, int runs, int shuffles) {
    return percent(
        runs,
        (shape + " " + distortion).hashCode(),
        random -> {
          NullCohort cohort =
              new NullCohort(shape, distortion, NullCohort.Noise.independent(columns), random);
          double[][] skewed =
              Stream.of(cohort.values())
                  .map(row -> DoubleStream.of(row).map(Math::exp).toArray())
                  .toArray(double[][]::new);
          return DoubleStream.of(pFamily(cohort.question(), skewed, shuffles, random))
              .anyMatch(p -> p <= ALPHA);
        });
  }

  /**
   * Returns the percentage of tables in which the first column, with the patients shifted, is
   * confirmed.
   */
  public static double power(
      Shape shape, double shift, boolean byShuffledLabels, int runs, int shuffles) {
    return percent(
        runs,
        1,
        random -> {
          NullCohort cohort =
              new NullCohort(shape, Distortion.NONE, NullCohort.Noise.independent(COLUMNS), random);
          double[][] values = cohort.values();
          double[] first = cohort.shifted(0, shift);
          IntStream.range(0, first.length).forEach(row -> values[row][0] = first[row]);
          return (byShuffledLabels
                  ? pOfShuffledLabels(values, shape.sizes().get(1), shuffles, random)
                  : pFamily(cohort.question(), values, shuffles, random)[0])
              <= ALPHA;
        });
  }

  public static FamilyTest family(Question question, int shuffles, Random random) {
    return new FamilyTest(
        question,
        Settings.of(
            FamilyTest.DECLARATION,
            Map.of(
                "statistics.shuffles",
                String.valueOf(shuffles),
                "random.seed",
                String.valueOf(random.nextInt(1_000_000)))));
  }

  /** Returns the family-wise p of each column of values that are given as [row][column]. */
  public static double[] pFamily(
      Question question, double[][] values, int shuffles, Random random) {
    FamilyTest family = family(question, shuffles, random);
    return family
        .conclude(List.of(family.test(values, values[0].length, FamilyTest.Detail.STATISTIC)))
        .get(0)
        .pFamily();
  }

  /**
   * The yardstick of power: exact where two groups are alike in all but their level. The patients
   * are the last rows.
   */
  private static double pOfShuffledLabels(
      double[][] values, int patients, int shuffles, Random random) {
    List<Ranks> ranks =
        IntStream.range(0, values[0].length)
            .mapToObj(cell -> new Ranks(Stream.of(values).mapToDouble(row -> row[cell]).toArray()))
            .toList();
    List<Integer> rows = new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
    List<Integer> labelled = rows.subList(values.length - patients, values.length);
    ToDoubleFunction<Ranks> lead =
        own -> Math.abs(labelled.stream().mapToDouble(own::centred).sum());
    double observed = lead.applyAsDouble(ranks.get(0));
    int reaching = 0;
    for (int shuffle = 0; shuffle < shuffles; shuffle++) {
      Collections.shuffle(rows, random);
      reaching += ranks.stream().mapToDouble(lead).anyMatch(other -> other >= observed) ? 1 : 0;
    }
    return (1.0 + reaching) / (1 + shuffles);
  }
}
