package org.rhythmscape.statistics.learning;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.rhythmscape.api.Value;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.Tails;

/**
 * How well a model's probabilities come true in new subjects.
 *
 * @param slope that of a logistic regression on its log odds, which should be 1
 * @param intercept that with the slope held at 1, which should be 0
 * @param brier the mean squared error of the probabilities
 */
public record Calibration(Estimate slope, Estimate intercept, Estimate brier) {
  private static final int MOST_STEPS = 100;

  /** Takes the log odds of each subject in the class, and of each outside it. */
  public static Calibration of(double[] inside, double[] outside) {
    double[] logOdds =
        DoubleStream.concat(DoubleStream.of(inside), DoubleStream.of(outside)).toArray();
    double[] labels =
        IntStream.range(0, logOdds.length).mapToDouble(i -> i < inside.length ? 1 : 0).toArray();
    Moments errors =
        Moments.of(
            IntStream.range(0, labels.length)
                .mapToDouble(i -> Math.pow(labels[i] - chance(logOdds[i]), 2))
                .toArray());
    double reach =
        Tails.student95(labels.length - 1) * errors.sampleSd() / Math.sqrt(labels.length);
    // The errors are skewed, so their interval is made for the logarithm.
    double factor = Math.exp(reach / errors.mean());
    double[] ones = DoubleStream.of(labels).map(label -> 1).toArray();
    return new Calibration(
        lastCoefficient(new double[][] {ones, logOdds}, new double[labels.length], labels),
        lastCoefficient(new double[][] {ones}, logOdds, labels),
        new Estimate(
            Value.of(errors.mean()),
            Value.of(errors.mean() / factor),
            Value.of(Math.min(1, errors.mean() * factor))));
  }

  public static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  private static Estimate lastCoefficient(double[][] terms, double[] offset, double[] labels) {
    RealMatrix byTerm = MatrixUtils.createRealMatrix(terms);
    RealVector coefficients = new ArrayRealVector(terms.length);
    for (int step = 0; step < MOST_STEPS; step++) {
      RealVector chances =
          byTerm
              .preMultiply(coefficients)
              .add(new ArrayRealVector(offset))
              .map(Calibration::chance);
      RealMatrix weighted =
          byTerm.multiply(new DiagonalMatrix(chances.map(own -> own * (1 - own)).toArray()));
      DecompositionSolver curvature =
          new LUDecomposition(weighted.multiply(byTerm.transpose()), 1e-10).getSolver();
      if (!curvature.isNonSingular()) {
        break;
      }
      RealVector move =
          curvature.solve(byTerm.operate(new ArrayRealVector(labels).subtract(chances)));
      // A full step from far away may overshoot.
      coefficients = coefficients.add(move.mapDivide(Math.max(1, move.getLInfNorm() / 2)));
      if (move.getLInfNorm() < 1e-9) {
        int last = terms.length - 1;
        double reach = Tails.Z_95 * Math.sqrt(curvature.getInverse().getEntry(last, last));
        double value = coefficients.getEntry(last);
        return new Estimate(Value.of(value), Value.of(value - reach), Value.of(value + reach));
      }
    }
    return Estimate.undefined("the model parts the groups wholly, or gives all the same");
  }
}
