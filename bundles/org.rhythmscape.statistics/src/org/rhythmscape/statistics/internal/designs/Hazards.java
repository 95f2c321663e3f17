package org.rhythmscape.statistics.internal.designs;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.numerics.Order;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.Ranks;
import org.rhythmscape.statistics.Tails;
import org.rhythmscape.statistics.internal.models.Columns;
import org.rhythmscape.statistics.internal.models.Cox;
import org.rhythmscape.statistics.internal.models.Curves;
import org.rhythmscape.statistics.internal.models.Survival;

/** Cox's models of single measures beside some covariates, with a row for each subject. */
final class Hazards {
  static final int EVENTS_A_TERM = 10;

  /** Curves get a term for so many events. A misfit does more harm than a term too many. */
  private static final int EVENTS_A_BEND = 5;

  private final Survival survival;
  private final List<Variable> covariates;
  private final int[] rows;

  /**
   * A hazard ratio with Wald's p, Harrell's C of its model, and the p of its drifting with time.
   */
  record Fit(
      int[] rows, Estimate ratio, Value p, Supplier<Value> concordance, Value proportional) {}

  Hazards(Survival all, List<Variable> given) {
    survival = all.having(given);
    covariates = survival.subjects().merged(given);
    rows = survival.rows();
  }

  Survival survival() {
    return survival;
  }

  int subjects() {
    return rows.length;
  }

  int events() {
    return survival.events(rows);
  }

  /** Returns the terms of a model with one measure. */
  int terms() {
    return 1 + Columns.independent(covariates, rows).size();
  }

  /**
   * Returns in each row its subject's event, less the events that the covariates expect of it. The
   * sum of these times the ranks of a measure is the score of Cox's model.
   */
  Variable martingaleResiduals() {
    double[] residuals =
        survival.model(rows, Columns.independent(covariates, rows)).fit().martingaleResiduals();
    // A covariate that orders the events perfectly leaves only rounding, which is no score.
    boolean informative =
        DoubleStream.of(residuals).anyMatch(residual -> Math.abs(residual) > 1e-6);
    double[] scores = new double[survival.time().numbers().length];
    for (int i = 0; i < rows.length; i++) {
      scores[rows[i]] = informative ? residuals[i] : 0;
    }
    return Variable.numeric("the risk", survival.subjects().spread(scores));
  }

  Fit perSd(double[] values) {
    double[] means = survival.subjects().means(values);
    int[] own = Columns.defined(rows, means);
    return fit(own, Columns.in(own, means), Columns.independent(covariates, own), 1, Tails.Z_95);
  }

  /**
   * Returns the ratio of the upper quartile to the lower in a model of ranks, which a few extreme
   * values cannot turn around. Numbers among the covariates act along curves.
   */
  Fit byRanks(double[] values) {
    double[] ranks = meanRanks(values);
    int[] own = Columns.defined(rows, ranks);
    double[] measure = Columns.in(own, ranks);
    List<double[]> curves =
        Curves.of(covariates, own, own.length, survival.events(own) / EVENTS_A_BEND);
    List<double[]> others = Columns.independent(curves);
    // Wald's interval is too short with few events.
    double errors = Tails.student95(Math.max(1, survival.events(own) - others.size() - 1));
    return fit(own, measure, others, 0.5 / Moments.of(measure).sampleSd(), errors);
  }

  /** Returns the p of the score test of the ranks alone, or NaN. */
  double scoreP(double[] values) {
    double[] means = survival.subjects().means(values);
    int[] own = Columns.defined(rows, means);
    double[] ranks = Columns.ranks(Columns.in(own, means));
    double score =
        DoubleStream.of(ranks).allMatch(rank -> rank == 0)
            ? Double.NaN
            : survival.model(own, List.of(ranks)).scoreTest();
    return Double.isNaN(score) ? score : Tails.chiSquared(score, 1);
  }

  /**
   * Returns standard normal values for these very times and events, with a log hazard ratio. From
   * the shortest time on, an event takes the value whose clock runs out next, and a censoring any.
   */
  double[] simulated(double effect, Random random) {
    double[] draws = DoubleStream.generate(random::nextGaussian).limit(rows.length).toArray();
    int[] byClock =
        Order.of(
            DoubleStream.of(draws)
                .map(draw -> Math.log(-Math.log(1 - random.nextDouble())) - effect * draw)
                .toArray());
    boolean[] isTaken = new boolean[draws.length];
    double[] values = new double[survival.time().numbers().length];
    int nextByClock = 0;
    int nextByChance = 0;
    for (int i = rows.length - 1; i >= 0; i--) {
      while (isTaken[byClock[nextByClock]]) {
        nextByClock++;
      }
      while (isTaken[nextByChance]) {
        nextByChance++;
      }
      int taken = survival.event().number(rows[i]) == 1 ? byClock[nextByClock] : nextByChance;
      isTaken[taken] = true;
      values[rows[i]] = draws[taken];
    }
    return survival.subjects().spread(values);
  }

  /** Ranks come before means, as the mean of several skewed values lies above most single ones. */
  private double[] meanRanks(double[] values) {
    List<int[]> defined = survival.subjects().keeping(own -> Columns.defined(own, values)).rows();
    int[] used = defined.stream().flatMapToInt(IntStream::of).toArray();
    double[] weights =
        defined.stream()
            .flatMapToDouble(own -> IntStream.of(own).mapToDouble(row -> 1.0 / own.length))
            .toArray();
    double[] centred = new Ranks(Columns.in(used, values)).centred(weights);
    double[] ranks = new double[values.length];
    Arrays.fill(ranks, Double.NaN);
    for (int i = 0; i < used.length; i++) {
      ranks[used[i]] = centred[i] / defined.size();
    }
    return survival.subjects().means(ranks);
  }

  /** The ratio is that of so many standard deviations, and its interval reaches so many errors. */
  private Fit fit(
      int[] own, double[] measure, List<double[]> others, double deviations, double reach) {
    Value refusal = refusal(own, measure, others);
    if (!refusal.isDefined()) {
      return new Fit(own, new Estimate(refusal, refusal, refusal), refusal, () -> refusal, refusal);
    }
    Cox cox =
        survival.model(own, Stream.concat(Stream.of(measure), others.stream()).toList()).fit();
    Value log = cox.firstCoefficient();
    double error = cox.firstError();
    DoubleFunction<Value> ratio =
        errors -> log.map(each -> Math.exp(deviations * (each + errors * error)));
    double drift = log.isDefined() ? cox.proportionalP() : Double.NaN;
    return new Fit(
        own,
        new Estimate(ratio.apply(0), ratio.apply(-reach), ratio.apply(reach)),
        log.map(each -> Tails.normalTwoSided(each / error)),
        cox::concordance,
        Double.isNaN(drift)
            ? Value.undefined("there is no hazard ratio, or all events are at one time")
            : Value.of(drift));
  }

  private Value refusal(int[] own, double[] measure, List<double[]> others) {
    if (survival.events(own) <= others.size() + 1) {
      return Value.undefined("too few events: Cox's model needs more than it has terms");
    }
    return Columns.adds(measure, others)
        ? Value.of(0)
        : Value.undefined(
            others.isEmpty() ? "all values are equal" : "the covariates leave nothing to explain");
  }
}
