package org.rhythmscape.statistics.internal.signs;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.rhythmscape.api.Ties;

/**
 * What some values say for the tested variable, in units of its error if all subjects were alike.
 *
 * @param totals one for each degree of freedom of that variable; none if nothing can be tested
 * @param shares each subject's part in those, as [degree][subject]
 */
public record Scores(double[] totals, double[][] shares) {
  static final Scores UNDEFINED = new Scores(new double[0], new double[0][]);

  private static final int RESAMPLES = 4000;

  public boolean isDefined() {
    return totals.length > 0;
  }

  /** Returns the sum of the squared totals. For plain groups of single recordings, that is H. */
  public double statistic() {
    double sum = isDefined() ? 0 : Double.NaN;
    for (double total : totals) {
      sum += total * total;
    }
    return sum;
  }

  /** Returns the first total over its error as the subjects show it, or NaN. */
  public double z() {
    return isDefined()
        ? totals[0] / Math.sqrt(DoubleStream.of(shares[0]).map(share -> share * share).sum())
        : Double.NaN;
  }

  /** Returns the two-sided p of the first total under random signs, or NaN. */
  public double p(int seed) {
    if (!isDefined()) {
      return Double.NaN;
    }
    SplittableRandom random = new SplittableRandom(seed);
    int reaching = 0;
    for (int resample = 0; resample < RESAMPLES; resample++) {
      double sum = 0;
      for (double share : shares[0]) {
        sum += random.nextBoolean() ? share : -share;
      }
      reaching += Math.abs(sum) >= Math.abs(totals[0]) - Ties.tolerance(totals[0]) ? 1 : 0;
    }
    return (1.0 + reaching) / (1 + RESAMPLES);
  }
}
