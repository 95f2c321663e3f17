package org.rhythmscape.statistics.internal.models;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.rhythmscape.api.Ties;
import org.rhythmscape.api.Value;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.statistics.Tails;

/**
 * Cox's proportional hazards model with Efron's handling of ties. Its rows go from the longest time
 * to the shortest.
 */
public final class Cox {
  private static final int MOST_STEPS = 80;

  private final double[] times;
  private final boolean[] events;
  private final double[][] predictors;
  private final double[] coefficients;
  private double[] lastStep;

  /** Takes predictors as [predictor][row]. Each varies, and is scaled to a sample SD of 1. */
  Cox(double[] times, boolean[] events, List<double[]> columns) {
    this.times = times;
    this.events = events;
    predictors = new double[columns.size()][];
    for (int k = 0; k < predictors.length; k++) {
      Moments moments = Moments.of(columns.get(k));
      double sd = moments.sampleSd();
      predictors[k] = columns.get(k).clone();
      for (int i = 0; i < times.length; i++) {
        predictors[k][i] = (predictors[k][i] - moments.mean()) / sd;
      }
    }
    coefficients = new double[predictors.length];
    lastStep = new double[predictors.length];
  }

  /** The log of the partial likelihood, with its slope and its negated curvature. */
  private record Likelihood(double log, double[] score, double[][] information) {}

  /** Climbs to the best coefficients by Newton's method, and returns this. */
  public Cox fit() {
    Likelihood here = at(coefficients);
    for (int count = 0; count < MOST_STEPS && predictors.length > 0; count++) {
      Optional<RealMatrix> inverse = inverse(here);
      if (inverse.isEmpty()) {
        Arrays.fill(lastStep, Double.NaN);
        break;
      }
      lastStep = inverse.get().operate(here.score());
      double share = 1;
      Likelihood next = at(moved(share));
      while (!(Double.isFinite(next.log()) && next.log() >= here.log() - 1e-12) && share > 1e-6) {
        share /= 2;
        next = at(moved(share));
      }
      if (!Double.isFinite(next.log())) {
        break;
      }
      System.arraycopy(moved(share), 0, coefficients, 0, coefficients.length);
      boolean settled = next.log() - here.log() < 1e-11;
      here = next;
      if (settled) {
        break;
      }
    }
    return this;
  }

  /** Returns the log of the hazard ratio per SD of the first predictor. */
  public Value firstCoefficient() {
    // Where the likelihood has no top, it levels off while the steps stay long.
    return Math.abs(lastStep[0]) < 1e-3
        ? Value.of(coefficients[0])
        : Value.undefined(
            "the hazard ratio is unbounded: the values put the events in perfect order, or too few"
                + " events have others at risk");
  }

  public double firstError() {
    return inverse(at(coefficients))
        .map(inverse -> Math.sqrt(inverse.getEntry(0, 0)))
        .orElse(Double.NaN);
  }

  /** Returns the score test of a lone predictor that has not been fitted, as a chi-squared. */
  public double scoreTest() {
    Likelihood atZero = at(coefficients);
    return atZero.information()[0][0] > 1e-12
        ? Math.pow(atZero.score()[0], 2) / atZero.information()[0][0]
        : Double.NaN;
  }

  /**
   * Returns the p of the score test that the fitted ratio of the first predictor drifts along the
   * Kaplan-Meier curve, or NaN.
   */
  public double proportionalP() {
    double[] clock = new double[times.length];
    double alive = 1;
    for (int end = times.length; end > 0; ) {
      int start = end;
      int deaths = 0;
      for (; start > 0 && times[start - 1] == times[end - 1]; start--) {
        clock[start - 1] = 1 - alive;
        deaths += events[start - 1] ? 1 : 0;
      }
      alive *= 1 - (double) deaths / end;
      end = start;
    }
    Likelihood drift = at(coefficients, row -> clock[row]);
    double ownVariance = at(coefficients, row -> clock[row] * clock[row]).information()[0][0];
    RealVector shared = MatrixUtils.createRealVector(drift.information()[0]);
    double variance =
        inverse(at(coefficients))
            .map(inverse -> ownVariance - shared.dotProduct(inverse.operate(shared)))
            .orElse(0.0);
    return variance > 1e-9
        ? Tails.chiSquared(Math.pow(drift.score()[0], 2) / variance, 1)
        : Double.NaN;
  }

  /** Returns Harrell's C: of the pairs whose order is known, the share that the model orders so. */
  public Value concordance() {
    double[] risks = linear(coefficients);
    double agreeing = 0;
    double pairs = 0;
    for (int i = 0; i < times.length; i++) {
      for (int j = 0; events[i] && j < times.length; j++) {
        if (times[j] > times[i] || (times[j] == times[i] && !events[j])) {
          pairs++;
          agreeing += Ties.equal(risks[i], risks[j]) ? 0.5 : risks[i] > risks[j] ? 1 : 0;
        }
      }
    }
    return pairs == 0
        ? Value.undefined("no event has anyone else at risk")
        : Value.of(agreeing / pairs);
  }

  /** Returns each row's event less the number that the model expects of it. */
  public double[] martingaleResiduals() {
    double[] hazards = hazards(linear(coefficients));
    double[] residuals = new double[times.length];
    double atRisk = 0;
    for (int start = 0; start < times.length; start = endOfTie(start)) {
      int end = endOfTie(start);
      double dying = 0;
      int deaths = 0;
      for (int i = start; i < end; i++) {
        atRisk += hazards[i];
        dying += events[i] ? hazards[i] : 0;
        deaths += events[i] ? 1 : 0;
        residuals[i] = events[i] ? 1 : 0;
      }
      for (int k = 0; k < deaths; k++) {
        double gone = (double) k / deaths;
        for (int i = 0; i < end; i++) {
          residuals[i] -=
              hazards[i] * (i >= start && events[i] ? 1 - gone : 1) / (atRisk - gone * dying);
        }
      }
    }
    return residuals;
  }

  private Likelihood at(double[] trial) {
    return at(trial, row -> 1);
  }

  /** The events of each time enter the score and the information with a weight. */
  private Likelihood at(double[] trial, IntToDoubleFunction weightOfRow) {
    int count = predictors.length;
    double[] linear = linear(trial);
    double[] hazards = hazards(linear);
    RiskSums atRisk = new RiskSums(count);
    double log = 0;
    double[] score = new double[count];
    double[][] information = new double[count][count];
    for (int start = 0; start < times.length; start = endOfTie(start)) {
      double weight = weightOfRow.applyAsDouble(start);
      RiskSums dying = new RiskSums(count);
      int deaths = 0;
      for (int i = start; i < endOfTie(start); i++) {
        atRisk.add(hazards[i], predictors, i);
        if (events[i]) {
          dying.add(hazards[i], predictors, i);
          deaths++;
          log += Math.log(hazards[i]);
          for (int a = 0; a < count; a++) {
            score[a] += weight * predictors[a][i];
          }
        }
      }
      for (int k = 0; k < deaths; k++) {
        log -= atRisk.takeEvent(dying, (double) k / deaths, weight, score, information);
      }
    }
    return new Likelihood(log, score, information);
  }

  private int endOfTie(int start) {
    int end = start + 1;
    while (end < times.length && times[end] == times[start]) {
      end++;
    }
    return end;
  }

  private double[] linear(double[] trial) {
    double[] linear = new double[times.length];
    for (int k = 0; k < predictors.length; k++) {
      for (int i = 0; i < linear.length; i++) {
        linear[i] += trial[k] * predictors[k][i];
      }
    }
    return linear;
  }

  /** Only ratios matter, so the largest hazard is 1 and none overflows. */
  private static double[] hazards(double[] linear) {
    double largest = DoubleStream.of(linear).max().orElse(0);
    return DoubleStream.of(linear).map(each -> Math.exp(each - largest)).toArray();
  }

  private double[] moved(double share) {
    return IntStream.range(0, coefficients.length)
        .mapToDouble(k -> coefficients[k] + share * lastStep[k])
        .toArray();
  }

  private static Optional<RealMatrix> inverse(Likelihood likelihood) {
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(likelihood.information()), 1e-14).getSolver();
    return solver.isNonSingular() ? Optional.of(solver.getInverse()) : Optional.empty();
  }
}
