package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.statistics.internal.models.Columns;
import org.rhythmscape.statistics.internal.models.RankModel;
import org.rhythmscape.statistics.internal.models.Units;
import org.rhythmscape.statistics.internal.signs.PlainTests;
import org.rhythmscape.statistics.internal.signs.SubjectModel;
import org.rhythmscape.tables.write.Table;

/** Spearman's correlation with an outcome, which is a partial one if there are covariates. */
final class OutcomeQuestion extends SignedQuestion {
  private final DataSet data;
  private final Variable outcome;
  private final Units subjects;
  private final RankModel ofMeans;

  OutcomeQuestion(DataSet data, Variable outcome, List<Variable> covariates, Settings settings) {
    super(SubjectModel.of(data, outcome, SubjectModel.Kind.OUTCOME, covariates), settings);
    this.data = data;
    this.outcome = outcome;
    subjects = Units.ofSubjects(data).having(List.of(outcome)).having(covariates);
    ofMeans =
        new RankModel(
            subjects.merged(outcome), true, subjects.merged(covariates), new int[data.size()]);
  }

  @Override
  public String claim() {
    return "go with " + outcome.name();
  }

  @Override
  String plainMethod() {
    return "Measures were held against "
        + outcome.name()
        + " by Spearman's ρ"
        + (subjects.anyRepeats() ? " of each subject's means" : "")
        + ", with p by t.";
  }

  @Override
  PlainTests.Result textbook(double[] values) {
    RankModel.Fit fit = ofMeans.fit(subjects.means(values));
    return PlainTests.Result.of(fit.statistic(), fit.p().orNaN(), fit.correlation().orNaN());
  }

  @Override
  public List<Statistic> columns(double[] values) {
    double[] means = subjects.means(values);
    RankModel.Fit fit = ofMeans.fit(means);
    List<Statistic> cells =
        new ArrayList<>(
            List.of(
                Statistic.of("n", fit.rows()),
                Statistic.of("left_out", Units.ofSubjects(data).rows().size() - fit.rows())));
    cells.addAll(ofMeans.correlation(means).cells("rho", ""));
    cells.add(Statistic.of("p_rho", fit.p()));
    if (isAdjusted()) {
      cells.add(Statistic.of("p_adjusted", fit.p()));
    }
    return cells;
  }

  @Override
  public String direction(double[] values) {
    return (rises(values) ? "rises" : "falls") + " as " + outcome.name() + " rises";
  }

  /** It is the correlation of the family-wise test, so it has that test's sign. */
  @Override
  public List<Effect> effects(double[] values) {
    return List.of(
        model()
            .fit(values)
            .correlation(values)
            .asEffect(isAdjusted() ? "rank correlation of the residuals" : "rank correlation"));
  }

  @Override
  public double standardEffect(double[] values, List<String> sides) {
    return effects(values).get(0).estimate();
  }

  @Override
  public StandardEffect standardTest(double[] values, List<String> sides) {
    return new StandardEffect(effects(values).get(0), pAlone(model(), values));
  }

  @Override
  public Map<String, String> headings() {
    Map<String, String> headings = new LinkedHashMap<>(Map.of("n", "Subjects"));
    headings.put("rho", isAdjusted() ? "Partial ρ" : "Spearman's ρ");
    headings.put("p_rho", isAdjusted() ? "Adjusted p" : "p");
    return headings;
  }

  @Override
  public List<String> variables() {
    return List.of(outcome.name());
  }

  @Override
  public List<Problem> cautions() {
    return Table.join(
        Cautions.of(ofMeans, isAdjusted() ? model().covariates() : List.of(outcome), "recordings"),
        ofFewSubjects());
  }

  @Override
  public Optional<String> detectable(double statistic) {
    int[] rows = usedRows(outcome.numbers());
    if (rows.length < 3) {
      return Optional.empty();
    }
    double[] ranks = Columns.ranks(Columns.in(rows, outcome.numbers()));
    double sd = Moments.of(ranks).sampleSd();
    double[] pattern = new double[data.size()];
    for (int i = 0; i < rows.length; i++) {
      pattern[rows[i]] = ranks[i] / sd;
    }
    OptionalDouble slope =
        Power.effect(this, Power.shifted(pattern, data.firstRowsOfSubjects()), statistic);
    return Optional.of(
        slope.isEmpty()
            ? "no correlation short of a perfect one"
            : "a rank correlation of about "
                + Power.decimals(slope.getAsDouble() / Math.hypot(1, slope.getAsDouble()), 2));
  }
}
