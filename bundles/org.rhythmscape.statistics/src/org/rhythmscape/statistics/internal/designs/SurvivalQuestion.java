package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.Tails;
import org.rhythmscape.statistics.internal.models.Columns;
import org.rhythmscape.statistics.internal.models.Cox;
import org.rhythmscape.statistics.internal.models.RankModel;
import org.rhythmscape.statistics.internal.models.ResidualShuffles;
import org.rhythmscape.statistics.internal.models.Survival;
import org.rhythmscape.tables.write.NumberText;

/**
 * Cox's model for the whole series, and its score test on ranks for the scan. The score is the sum
 * of the ranks times the martingale residuals of the model without the measure, so those residuals
 * stand for time and event together when ranks are shuffled.
 */
final class SurvivalQuestion implements Question {
  private static final int EVENTS_A_TERM = 10;
  private static final double Z_OF_POWER = 0.8416;

  private final DataSet data;
  private final Survival survival;
  private final List<Variable> covariates;
  private final int[] rows;
  private final RankModel model;
  private final ResidualShuffles shuffles;

  SurvivalQuestion(DataSet data, Survival survival, List<Variable> covariates) {
    this.data = data;
    this.survival = survival;
    this.covariates = covariates;
    rows = survival.rows(covariates);
    double[] residuals =
        survival.model(rows, Columns.independent(covariates, rows)).fit().martingaleResiduals();
    double[] scores = new double[data.size()];
    Arrays.fill(scores, Double.NaN);
    // A covariate that orders the events perfectly leaves only rounding, which is no score.
    boolean informative =
        DoubleStream.of(residuals).anyMatch(residual -> Math.abs(residual) > 1e-6);
    for (int i = 0; i < rows.length; i++) {
      scores[rows[i]] = informative ? residuals[i] : 0;
    }
    model =
        new RankModel(
            Variable.numeric("the risk", scores), false, covariates, new int[data.size()]);
    shuffles = new ResidualShuffles(model, data.firstRowsOfSubjects(), false);
  }

  @Override
  public String claim() {
    return "go with the hazard of " + survival.event().name();
  }

  @Override
  public String method() {
    return covariates.isEmpty()
        ? "Survival ("
            + survival.time().name()
            + ", "
            + survival.events(rows)
            + " events in "
            + rows.length
            + " recordings) was fitted by Cox's model per standard deviation of each measure, with"
            + " Efron's ties and Wald's p. The family-wise p took its score test on ranks, which"
            + " were "
            + shuffles.inWords()
            + " against time and event."
        : "To adjust for "
            + Variables.names(covariates)
            + ", that entered Cox's model, and the residuals of the ranks were "
            + shuffles.inWords()
            + " against its martingale residuals.";
  }

  @Override
  public int[] shuffle(Random random) {
    return shuffles.shuffle(random);
  }

  @Override
  public CellTests test(double[][] values, int cells) {
    CellTests linear = shuffles.test(values, cells);
    return covariates.isEmpty()
        ? new ScoreTests(linear, cell -> scoreP(Columns.cell(values, cell)))
        : linear;
  }

  @Override
  public List<Statistic> columns(double[] values) {
    int[] own = Columns.defined(rows, values);
    List<double[]> others = Columns.independent(covariates, own);
    double[] measure = Columns.in(own, values);
    Value coefficient = refusal(own, measure, others);
    Value concordance = coefficient;
    double error = Double.NaN;
    if (coefficient.isDefined()) {
      Cox cox =
          survival.model(own, Stream.concat(Stream.of(measure), others.stream()).toList()).fit();
      coefficient = cox.firstCoefficient();
      concordance = cox.concordance();
      error = cox.firstError();
    }
    List<Statistic> cells =
        new ArrayList<>(
            List.of(
                Statistic.of("n", own.length),
                Statistic.of("left_out", values.length - own.length),
                Statistic.of("events", survival.events(own))));
    cells.addAll(hazards(coefficient, error));
    cells.add(Statistic.of("c_index", concordance));
    return cells;
  }

  @Override
  public String direction(double[] values) {
    return "is "
        + (model.fit(values).correlation().orNaN() < 0 ? "lower" : "higher")
        + " in those with a higher hazard of "
        + survival.event().name();
  }

  @Override
  public List<Effect> effects(double[] values) {
    Map<String, Value> cells =
        columns(values).stream().collect(Collectors.toMap(Statistic::column, Statistic::value));
    Value none = Value.undefined("no model was fitted");
    return List.of(
        new Estimate(
                cells.getOrDefault("hazard_ratio", none),
                cells.getOrDefault("hazard_low", none),
                cells.getOrDefault("hazard_high", none))
            .asEffect("hazard ratio per SD"));
  }

  @Override
  public Map<String, String> headings() {
    Map<String, String> headings = new LinkedHashMap<>(Map.of("events", "Events"));
    headings.put(
        "hazard_ratio",
        covariates.isEmpty() ? "Hazard ratio per SD" : "Adjusted hazard ratio per SD");
    headings.put("p_cox", covariates.isEmpty() ? "Wald's p" : "Adjusted p");
    headings.put("c_index", "C index");
    return headings;
  }

  @Override
  public List<String> variables() {
    return survival.columns();
  }

  @Override
  public int[] usedRows(double[] values) {
    return Columns.defined(rows, values);
  }

  @Override
  public List<Problem> cautions() {
    List<Problem> cautions =
        new ArrayList<>(
            Cautions.of(
                model,
                covariates.isEmpty()
                    ? List.of(
                        survival.time(),
                        Variable.numeric(survival.columns().get(1), survival.event().numbers()))
                    : covariates,
                "recordings"));
    int terms = 1 + Columns.independent(covariates, rows).size();
    if (subjectsWithEvents() < EVENTS_A_TERM * terms) {
      String which =
          covariates.isEmpty() ? "Cox's model" : "Cox's model with " + Variables.names(covariates);
      cautions.add(
          Cautions.of(
              (subjectsWithEvents() < survival.events(rows)
                      ? "the number of subjects with an event is "
                      : "the number of events is ")
                  + subjectsWithEvents()
                  + ", and "
                  + which
                  + " wants about "
                  + EVENTS_A_TERM * terms
                  + ": its hazard ratios and intervals are unreliable"));
    }
    long blank =
        IntStream.range(0, data.size())
            .filter(row -> survival.event().isMissing(row) && !survival.time().isMissing(row))
            .count();
    if (covariates.isEmpty() && blank > 0) {
      cautions.add(
          Cautions.of(
              NumberText.count(blank, "row")
                  + " with a time and an empty event "
                  + (blank == 1 ? "is" : "are")
                  + " left out",
              Remedy.set(SurvivalDesign.BLANK_IS_CENSORED.sharedKey().orElseThrow(), "true")
                  .withPurpose("if that means no event")));
    }
    if (covariates.isEmpty()) {
      cautions.addAll(Cautions.ofRepeats(data, "the hazard ratios, the plain p values and q"));
    }
    return cautions;
  }

  /** By Schoenfeld's formula, with each subject's event counted once. */
  @Override
  public Optional<String> detectable(double statistic) {
    long events = subjectsWithEvents();
    double ratio = Math.exp((Math.sqrt(statistic) + Z_OF_POWER) / Math.sqrt(events));
    return Double.isFinite(ratio)
        ? Optional.of(
            "a hazard ratio of no less than "
                + Power.decimals(ratio, 1)
                + " per standard deviation")
        : Optional.empty();
  }

  private long subjectsWithEvents() {
    int[] subjectOf = data.firstRowsOfSubjects();
    return IntStream.of(rows)
        .filter(row -> survival.event().number(row) == 1)
        .map(row -> subjectOf[row])
        .distinct()
        .count();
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

  private List<Statistic> hazards(Value coefficient, double error) {
    Value p = coefficient.map(log -> Tails.normalTwoSided(log / error));
    List<Statistic> cells =
        new ArrayList<>(
            List.of(
                Statistic.of("hazard_ratio", coefficient.map(Math::exp)),
                Statistic.of(
                    "hazard_low", coefficient.map(log -> Math.exp(log - Tails.Z_95 * error))),
                Statistic.of(
                    "hazard_high", coefficient.map(log -> Math.exp(log + Tails.Z_95 * error))),
                Statistic.of("p_cox", p)));
    if (!covariates.isEmpty()) {
      cells.add(Statistic.of("p_adjusted", p));
    }
    return cells;
  }

  private double scoreP(double[] values) {
    int[] own = Columns.defined(rows, values);
    double[] ranks = Columns.ranks(Columns.in(own, values));
    double score =
        DoubleStream.of(ranks).allMatch(rank -> rank == 0)
            ? Double.NaN
            : survival.model(own, List.of(ranks)).scoreTest();
    return Double.isNaN(score) ? score : Tails.chiSquared(score, 1);
  }

  private record ScoreTests(CellTests linear, IntToDoubleFunction scoreP) implements CellTests {
    @Override
    public double statistic(int cell) {
      return linear.statistic(cell);
    }

    @Override
    public double p(int cell) {
      return scoreP.applyAsDouble(cell);
    }

    @Override
    public double effect(int cell) {
      return linear.effect(cell);
    }

    @Override
    public void shuffled(int[] shuffle, double[] statistics) {
      linear.shuffled(shuffle, statistics);
    }
  }
}
