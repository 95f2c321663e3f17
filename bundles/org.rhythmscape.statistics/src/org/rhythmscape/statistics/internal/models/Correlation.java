package org.rhythmscape.statistics.internal.models;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.Value;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.Tails;

/** A correlation of residuals, with an interval by Fisher's z. */
public final class Correlation {
  private Correlation() {}

  /**
   * The variance is that of ranks, (1 + ρ² / 2) / (n − 3 − covariates), or that which the subjects
   * show where it is larger, as when the scatter grows with the outcome.
   *
   * @param freedom the subjects, less the intercept and the covariates
   */
  public static Estimate of(
      double[] x, double[] y, double[] weights, int[] subjectOf, int freedom) {
    Basis sums = new Basis(new int[x.length], weights);
    double lengthOfX = Math.sqrt(sums.dot(x, x));
    double lengthOfY = Math.sqrt(sums.dot(y, y));
    double rho = Math.max(-1, Math.min(1, sums.dot(x, y) / (lengthOfX * lengthOfY)));
    if (freedom < 3 || !(1 - rho * rho > 1e-12)) {
      Value none = Value.undefined("too few subjects, or no scatter, for an interval");
      return new Estimate(Double.isNaN(rho) ? none : Value.of(rho), none, none);
    }
    double[] influence = new double[IntStream.of(subjectOf).max().orElseThrow() + 1];
    for (int i = 0; i < x.length; i++) {
      double a = x[i] / lengthOfX;
      double b = y[i] / lengthOfY;
      influence[subjectOf[i]] += weights[i] * (a * b - rho * (a * a + b * b) / 2) / (1 - rho * rho);
    }
    double shown =
        DoubleStream.of(influence).map(own -> own * own).sum() * DoubleStream.of(weights).sum();
    double reach = Tails.Z_95 * Math.sqrt(Math.max(1 + rho * rho / 2, shown) / (freedom - 2));
    double z = Math.log((1 + rho) / (1 - rho)) / 2;
    return new Estimate(
        Value.of(rho), Value.of(Math.tanh(z - reach)), Value.of(Math.tanh(z + reach)));
  }
}
