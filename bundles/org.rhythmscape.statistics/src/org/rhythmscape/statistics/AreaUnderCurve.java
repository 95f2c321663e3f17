package org.rhythmscape.statistics;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.Group;
import org.rhythmscape.numerics.Moments;

/**
 * The area under the ROC curve, with DeLong's interval on the logit scale. Each subject counts
 * once.
 */
public final class AreaUnderCurve {
  private AreaUnderCurve() {}

  /**
   * Returns the chance that a value of the first group exceeds one of the second; a tie counts
   * half.
   */
  public static Estimate of(Group first, Group second) {
    if (first.size() == 0 || second.size() == 0) {
      return Estimate.undefined("a group has no values");
    }
    double[] ofFirst = placements(first, second);
    double[] ofSecond = placements(second, first);
    double area = Moments.of(ofFirst).mean();
    if (ofFirst.length < 2 || ofSecond.length < 2) {
      Value none = Value.undefined("an interval needs two subjects a group");
      return new Estimate(Value.of(area), none, none);
    }
    double error = Math.sqrt(varianceOfMean(ofFirst) + varianceOfMean(ofSecond));
    if (error < 1e-12) {
      // Groups that lie apart show no error of their own.
      return byUsualVariance(area, ofFirst.length, ofSecond.length, 1);
    }
    double odds = area / (1 - area);
    double reach = Math.exp(Tails.Z_95 * error / (area * (1 - area)));
    return new Estimate(
        Value.of(area), Value.of(odds / (odds + reach)), Value.of(odds / (odds + 1 / reach)));
  }

  /**
   * Returns the same area with an interval that also holds that by {@link #usualVariance}. DeLong's
   * alone is too short near 1 where the smaller group is the wider.
   */
  public static Estimate forReaders(Group first, Group second) {
    Estimate own = of(first, second);
    if (!own.low().isDefined()) {
      return own;
    }
    Estimate usual = byUsualVariance(own.value().orNaN(), subjects(first), subjects(second), 1);
    return new Estimate(
        own.value(),
        own.low().map(low -> Math.min(low, usual.low().orNaN())),
        own.high().map(high -> Math.max(high, usual.high().orNaN())));
  }

  private static int subjects(Group group) {
    return (int) IntStream.of(group.subjects()).distinct().count();
  }

  /**
   * Returns an area with the interval of all that a multiple of {@link #usualVariance} does not
   * reject.
   */
  public static Estimate byUsualVariance(double area, int cases, int controls, double multiple) {
    UnivariateFunction beyond =
        other ->
            Math.abs(other - area)
                - Tails.Z_95 * Math.sqrt(multiple * usualVariance(other, cases, controls));
    return new Estimate(
        Value.of(area), Value.of(edge(beyond, area, 0)), Value.of(edge(beyond, area, 1)));
  }

  /** Returns Hanley and McNeil's variance, made the same for both groups. */
  public static double usualVariance(double area, double cases, double controls) {
    double shared = ((cases + controls) / 2 - 1) * ((1 - area) / (2 - area) + area / (1 + area));
    return area * (1 - area) * (1 + shared) / (cases * controls);
  }

  private static double edge(UnivariateFunction beyond, double area, double end) {
    double inside = area + Math.signum(end - area) * 1e-9;
    return Math.abs(end - area) < 1e-6
        ? end
        : new BisectionSolver(1e-12)
            .solve(1000, beyond, Math.min(inside, end), Math.max(inside, end));
  }

  /** Returns for each subject of a group the share of the other's subjects that lie below it. */
  private static double[] placements(Group own, Group other) {
    Ranks pooled =
        new Ranks(
            DoubleStream.concat(DoubleStream.of(own.values()), DoubleStream.of(other.values()))
                .toArray());
    Map<Integer, Long> visits =
        IntStream.of(other.subjects())
            .boxed()
            .collect(Collectors.groupingBy(subject -> subject, Collectors.counting()));
    double[] weights =
        DoubleStream.concat(
                DoubleStream.of(new double[own.size()]),
                IntStream.of(other.subjects())
                    .mapToDouble(subject -> 1.0 / visits.getOrDefault(subject, 1L)))
            .toArray();
    double[] leads = Arrays.copyOf(pooled.centred(weights), own.size());
    return DoubleStream.of(SubjectMeans.of(own, leads))
        .map(lead -> 0.5 + lead / visits.size())
        .toArray();
  }

  private static double varianceOfMean(double[] values) {
    return Math.pow(Moments.of(values).sampleSd(), 2) / values.length;
  }
}
