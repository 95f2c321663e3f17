package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.Tails;
import org.rhythmscape.statistics.internal.models.Columns;
import org.rhythmscape.statistics.internal.models.RankModel;
import org.rhythmscape.statistics.internal.models.ResidualShuffles;

/** Spearman's correlation with an outcome, which is a partial one if there are covariates. */
final class OutcomeQuestion implements Question {
  private final DataSet data;
  private final Variable outcome;
  private final RankModel model;
  private final ResidualShuffles shuffles;

  OutcomeQuestion(DataSet data, Variable outcome, List<Variable> covariates) {
    this.data = data;
    this.outcome = outcome;
    model = new RankModel(outcome, true, covariates, new int[data.size()]);
    shuffles = new ResidualShuffles(model, data.firstRowsOfSubjects(), false);
  }

  @Override
  public String claim() {
    return "go with " + outcome.name();
  }

  @Override
  public String method() {
    return isAdjusted()
        ? "To adjust for "
            + Variables.names(model.covariates())
            + ", the correlation was partial, and the residuals of the ranks "
            + shuffles.inWords()
            + " (Freedman–Lane)."
        : "Measures were held against "
            + outcome.name()
            + " by Spearman's ρ, with p by t, and the ranks "
            + shuffles.inWords()
            + " against it.";
  }

  @Override
  public int[] shuffle(Random random) {
    return shuffles.shuffle(random);
  }

  @Override
  public CellTests test(double[][] values, int cells) {
    return shuffles.test(values, cells);
  }

  @Override
  public List<Statistic> columns(double[] values) {
    RankModel.Fit fit = model.fit(values);
    List<Statistic> cells =
        new ArrayList<>(
            List.of(
                Statistic.of("n", fit.rows()),
                Statistic.of("left_out", values.length - fit.rows())));
    cells.addAll(correlation(fit).cells("rho", ""));
    cells.add(Statistic.of("p_rho", fit.p()));
    if (isAdjusted()) {
      cells.add(Statistic.of("p_adjusted", fit.p()));
    }
    return cells;
  }

  @Override
  public String direction(double[] values) {
    return (model.fit(values).correlation().orNaN() < 0 ? "falls" : "rises")
        + " as "
        + outcome.name()
        + " rises";
  }

  @Override
  public List<Effect> effects(double[] values) {
    return List.of(correlation(model.fit(values)).asEffect("rank correlation"));
  }

  /**
   * The interval is by Fisher's z, whose variance for ranks is (1 + ρ² / 2) / (n − 3), with one
   * less for each covariate.
   */
  private Estimate correlation(RankModel.Fit fit) {
    int freedom = fit.rows() - 3 - Columns.independent(model.covariates(), model.rows()).size();
    double rho = fit.correlation().orNaN();
    if (!fit.correlation().isDefined() || freedom < 1 || Math.abs(rho) == 1) {
      Value none =
          fit.correlation().isDefined()
              ? Value.undefined("too few recordings, or no scatter, for an interval")
              : fit.correlation();
      return new Estimate(fit.correlation(), none, none);
    }
    double z = Math.log((1 + rho) / (1 - rho)) / 2;
    double reach = Tails.Z_95 * Math.sqrt((1 + rho * rho / 2) / freedom);
    return new Estimate(
        fit.correlation(), Value.of(Math.tanh(z - reach)), Value.of(Math.tanh(z + reach)));
  }

  @Override
  public Map<String, String> headings() {
    Map<String, String> headings = new LinkedHashMap<>(Map.of("n", "Recordings"));
    headings.put("rho", isAdjusted() ? "Partial ρ" : "Spearman's ρ");
    headings.put("p_rho", isAdjusted() ? "Adjusted p" : "p");
    return headings;
  }

  @Override
  public int[] usedRows(double[] values) {
    return Columns.defined(model.rows(), values);
  }

  @Override
  public List<String> variables() {
    return List.of(outcome.name());
  }

  @Override
  public List<Problem> cautions() {
    return isAdjusted()
        ? Cautions.of(model, model.covariates(), "recordings")
        : Stream.concat(
                Cautions.of(model, List.of(outcome), "recordings").stream(),
                Cautions.ofRepeats(data, "the plain p values and q").stream())
            .toList();
  }

  @Override
  public Optional<String> detectable(double statistic) {
    int[] rows = model.rows();
    if (rows.length < 3) {
      return Optional.empty();
    }
    double[] ranks = Columns.ranks(Columns.in(rows, outcome.numbers()));
    double sd = Moments.of(ranks).sampleSd();
    double[] pattern = new double[data.size()];
    for (int i = 0; i < rows.length; i++) {
      pattern[rows[i]] = ranks[i] / sd;
    }
    OptionalDouble slope = Power.effect(this, pattern, data.firstRowsOfSubjects(), statistic);
    return Optional.of(
        slope.isEmpty()
            ? "no correlation short of a perfect one"
            : "a correlation of about "
                + Power.decimals(slope.getAsDouble() / Math.hypot(1, slope.getAsDouble()), 2));
  }

  private boolean isAdjusted() {
    return !model.covariates().isEmpty();
  }
}
