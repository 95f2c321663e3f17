package org.rhythmscape.statistics;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/**
 * Several sites' effects as one, with random effects by REML and Hartung and Knapp's interval.
 *
 * @param p two-sided
 * @param tau2 the variance between the sites
 * @param i2 the percentage of all variance that this is
 */
public record Pooled(
    double estimate, double error, double low, double high, double p, double tau2, double i2) {
  private static final int STEPS = 400;

  /** Takes at least two effects with their variances. */
  public static Pooled of(double[] effects, double[] variances) {
    int freedom = effects.length - 1;
    double tau2 = tau2(effects, variances);
    Fit fit = Fit.of(effects, variances, tau2);
    double error = Math.sqrt(fit.squares() / freedom / fit.weight());
    double reach = Tails.student95(freedom) * error;
    Fit fixed = Fit.of(effects, variances, 0);
    double typical = freedom / (fixed.weight() - fixed.squaredWeight() / fixed.weight());
    return new Pooled(
        fit.mean(),
        error,
        fit.mean() - reach,
        fit.mean() + reach,
        Tails.studentTwoSided(fit.mean() / error, freedom),
        tau2,
        100 * tau2 / (tau2 + typical));
  }

  /** The likelihood may have a top at 0 and another beyond, so all are tried. */
  private static double tau2(double[] effects, double[] variances) {
    DoubleSummaryStatistics range = DoubleStream.of(effects).summaryStatistics();
    double most = Math.pow(range.getMax() - range.getMin(), 2);
    UnivariateFunction slope = tau2 -> Fit.of(effects, variances, tau2).slope();
    double best = 0;
    for (int step = 0; step < STEPS; step++) {
      double from = most * Math.pow((double) step / STEPS, 3);
      double to = most * Math.pow((step + 1.0) / STEPS, 3);
      if (slope.value(from) > 0 && slope.value(to) <= 0) {
        double top = new BisectionSolver(1e-15 * most).solve(200, slope, from, to);
        best =
            Fit.of(effects, variances, top).likelihood()
                    > Fit.of(effects, variances, best).likelihood()
                ? top
                : best;
      }
    }
    return best;
  }

  /**
   * The weighted mean under one variance between the sites, with twice the restricted
   * log-likelihood and its slope.
   */
  private record Fit(
      double mean,
      double weight,
      double squaredWeight,
      double squares,
      double likelihood,
      double slope) {
    static Fit of(double[] effects, double[] variances, double tau2) {
      double[] weights =
          DoubleStream.of(variances).map(variance -> 1 / (variance + tau2)).toArray();
      double weight = DoubleStream.of(weights).sum();
      double squaredWeight = DoubleStream.of(weights).map(own -> own * own).sum();
      double mean =
          IntStream.range(0, weights.length).mapToDouble(i -> weights[i] * effects[i]).sum()
              / weight;
      double squares = 0;
      double pull = 0;
      for (int i = 0; i < weights.length; i++) {
        squares += weights[i] * Math.pow(effects[i] - mean, 2);
        pull += Math.pow(weights[i] * (effects[i] - mean), 2);
      }
      return new Fit(
          mean,
          weight,
          squaredWeight,
          squares,
          DoubleStream.of(weights).map(Math::log).sum() - Math.log(weight) - squares,
          pull - weight + squaredWeight / weight);
    }
  }
}
