package org.rhythmscape.evidence.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.statistics.BlockResult;

/**
 * The tests of every selector, measure and size of a study's scan.
 *
 * @param selectors a clause that describes each, by its name
 * @param criticalStatistic the mean that a pair had to exceed, which may be infinite
 */
public record ScanTests(
    List<Integer> sizes,
    Map<String, String> selectors,
    List<String> groups,
    List<Pair> pairs,
    double criticalStatistic) {
  public static final String PAIRS_TABLE = "discriminators";

  public static final String CELLS_TABLE = "scan-tests";

  private static final int LEAST_FOR_CANDIDATES = 5;

  /**
   * One selector and measure.
   *
   * @param quartiles the first quartile, the median and the third, as [group][3][size]
   */
  public record Pair(
      String selector,
      String measure,
      BlockResult tests,
      double[][][] quartiles,
      Confirmations verdicts) {
    /** Returns the mean over the sizes of the statistic behind the family-wise p. */
    public double strength() {
      return tests.verdict().strength();
    }

    /** Returns the mean of the signed effect over the sizes, or NaN. */
    public double meanEffect() {
      return DoubleStream.of(tests.effect()).filter(Double::isFinite).average().orElse(Double.NaN);
    }
  }

  /** Tells whether there are enough sizes for the 2023 paper's rule to mean anything. */
  public boolean canHaveCandidates() {
    return sizes.size() >= LEAST_FOR_CANDIDATES
        || pairs.stream().anyMatch(pair -> pair.tests().verdict().candidate());
  }

  /** Returns the index of the median statistic. The best size would flatter the effect. */
  public static int typicalSize(double[] statistics) {
    List<Integer> rising =
        IntStream.range(0, statistics.length)
            .filter(size -> Double.isFinite(statistics[size]))
            .boxed()
            .sorted(Comparator.comparingDouble(size -> statistics[size]))
            .toList();
    return rising.get(rising.size() / 2);
  }

  /** Returns the pairs with the strongest first. */
  public List<Pair> ranked() {
    return pairs.stream().sorted(Comparator.comparingDouble(pair -> -pair.strength())).toList();
  }
}
