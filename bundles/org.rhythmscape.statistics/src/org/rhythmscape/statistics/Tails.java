package org.rhythmscape.statistics;

import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Tail probabilities, computed directly so that small ones keep their digits. */
public final class Tails {
  /** The z of a two-sided 95 % interval. */
  public static final double Z_95 = 1.959963984540054;

  private Tails() {}

  /** Returns P(X &ge; x). */
  public static double chiSquared(double x, int freedom) {
    return x <= 0 ? 1 : Gamma.regularizedGammaQ(freedom / 2.0, x / 2);
  }

  /** Returns the least x whose {@link #chiSquared} tail is at most alpha. */
  public static double chiSquaredCritical(double alpha, int freedom) {
    double low = 0;
    double high = 200.0 + 10 * freedom;
    for (double middle = high / 2; middle > low && middle < high; middle = (low + high) / 2) {
      if (chiSquared(middle, freedom) <= alpha) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Returns P(Z &ge; z). */
  public static double normal(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  /** Returns the z below which a share lies. */
  public static double normalQuantile(double share) {
    return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
  }

  /** Returns P(|Z| &ge; |z|). */
  public static double normalTwoSided(double z) {
    return 2 * normal(Math.abs(z));
  }

  /** Returns P(|T| &ge; |t|). */
  public static double studentTwoSided(double t, int freedom) {
    return fisher(t * t, 1, freedom);
  }

  /** Returns the t of a two-sided 95 % interval. */
  public static double student95(int freedom) {
    return new BisectionSolver(1e-10).solve(100, t -> studentTwoSided(t, freedom) - 0.05, 1, 20);
  }

  /** Returns P(F &ge; f). */
  public static double fisher(double f, int numerator, int denominator) {
    return f <= 0
        ? 1
        : Beta.regularizedBeta(
            denominator / (denominator + numerator * f), denominator / 2.0, numerator / 2.0);
  }
}
