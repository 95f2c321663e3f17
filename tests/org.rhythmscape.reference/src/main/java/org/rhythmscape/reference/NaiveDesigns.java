package org.rhythmscape.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.rhythmscape.numerics.Quantiles;

/** The statistics of the designs by their definitions: sums over all pairs, and hat matrices. */
public final class NaiveDesigns {
  private NaiveDesigns() {}

  /**
   * A model of rows that all have a value.
   *
   * @param nuisance its columns, the intercepts first
   * @param intercepts how many of them are intercepts; with one for each subject, it is paired
   */
  public record Model(
      List<double[]> nuisance,
      int intercepts,
      List<double[]> tested,
      double[] weights,
      int[] subjectOf) {
    /** Returns the statistic of the data, or with a sign for each subject that of a resample. */
    public double statistic(double[] values, Optional<IntToDoubleFunction> signs) {
      int n = values.length;
      double whole = DoubleStream.of(weights).sum();
      RealMatrix w = MatrixUtils.createRealDiagonalMatrix(weights);
      RealMatrix hat = hat(nuisance);
      RealMatrix rest = MatrixUtils.createRealIdentityMatrix(n).subtract(hat);
      double[] ranked = values;
      if (nuisance.size() > 1) {
        ranked =
            rest.operate(
                DoubleStream.of(leads(values, weights))
                    .map(
                        lead ->
                            new NormalDistribution()
                                .inverseCumulativeProbability(0.5 + lead / whole))
                    .toArray());
      }
      RealVector residuals = rest.operate(new ArrayRealVector(leads(ranked, weights)));
      double variance = residuals.dotProduct(w.operate(residuals)) / (whole - nuisance.size());
      RealMatrix contrasts = rest.multiply(matrix(tested));
      RealVector totals = new ArrayRealVector(tested.size());
      for (int k = 0; k < tested.size(); k++) {
        double[] contrast = w.operate(contrasts.getColumn(k));
        double[] onOthers = intercepts > 1 ? new double[n] : rest.operate(leads(ranked, contrast));
        for (int i = 0; i < n; i++) {
          double own = contrast[i] * residuals.getEntry(i);
          totals.addToEntry(
              k,
              signs.isEmpty()
                  ? own
                  : signs.get().applyAsDouble(subjectOf[i])
                      * (own - weights[i] * onOthers[i])
                      / Math.sqrt(1 - leverage(hat, subjectOf[i])));
        }
      }
      return totals.dotProduct(
              MatrixUtils.inverse(contrasts.transpose().multiply(w).multiply(contrasts))
                  .operate(totals))
          / variance;
    }

    private double leverage(RealMatrix hat, int subject) {
      double sum =
          IntStream.range(0, weights.length)
              .filter(i -> subjectOf[i] == subject)
              .mapToDouble(i -> hat.getEntry(i, i))
              .sum();
      return Math.min(0.9, intercepts > 1 ? (sum - 1) / tested.size() : sum);
    }

    private RealMatrix hat(List<double[]> columns) {
      RealMatrix x = matrix(columns);
      RealMatrix weighted = x.transpose().multiply(MatrixUtils.createRealDiagonalMatrix(weights));
      return x.multiply(MatrixUtils.inverse(weighted.multiply(x))).multiply(weighted);
    }
  }

  /** Returns the natural cubic spline with so many terms, in its truncated powers. */
  public static List<double[]> spline(double[] x, int terms) {
    Quantiles quantiles = new Quantiles(x);
    IntFunction<DoubleUnaryOperator> bend =
        k -> {
          double knot = quantiles.at((double) k / terms);
          return each -> Math.pow(Math.max(0, each - knot), 3) / (quantiles.at(1) - knot);
        };
    List<double[]> columns = new ArrayList<>(List.of(x));
    for (int k = 0; k < terms - 1; k++) {
      DoubleUnaryOperator own = bend.apply(k);
      columns.add(
          DoubleStream.of(x)
              .map(each -> own.applyAsDouble(each) - bend.apply(terms - 1).applyAsDouble(each))
              .toArray());
    }
    return columns;
  }

  private static RealMatrix matrix(List<double[]> columns) {
    return MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose();
  }

  private static double[] leads(double[] values, double[] weights) {
    return DoubleStream.of(values)
        .map(
            own ->
                IntStream.range(0, values.length)
                    .filter(j -> Math.abs(own - values[j]) > 1e-10)
                    .mapToDouble(j -> weights[j] * Math.signum(own - values[j]) / 2)
                    .sum())
        .toArray();
  }
}
