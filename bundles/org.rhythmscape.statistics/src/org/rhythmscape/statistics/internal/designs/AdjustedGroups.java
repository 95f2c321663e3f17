package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.internal.models.Columns;
import org.rhythmscape.statistics.internal.models.RankModel;
import org.rhythmscape.statistics.internal.models.ResidualShuffles;

/** The F test of groups in a linear model of ranks with covariates. */
final class AdjustedGroups implements Question {
  private final String claim;
  private final DataSet data;
  private final RankModel model;
  private final ResidualShuffles shuffles;

  AdjustedGroups(String claim, DataSet data, RankModel model) {
    this.data = data;
    this.claim = claim;
    this.model = model;
    shuffles = new ResidualShuffles(model, data.firstRowsOfSubjects(), false);
  }

  static List<Statistic> columns(RankModel.Fit fit, int count) {
    return List.of(
        Statistic.of("n_adjusted", count),
        Statistic.of("F_adjusted", fit.f()),
        Statistic.of("p_adjusted", fit.p()));
  }

  @Override
  public String claim() {
    return claim;
  }

  @Override
  public String method() {
    return "To adjust for "
        + Variables.names(model.covariates())
        + ", ranks were fitted by least squares on that and the groups, and the residuals "
        + shuffles.inWords()
        + " (Freedman–Lane).";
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
    return columns(fit, fit.rows());
  }

  @Override
  public String direction(double[] values) {
    return "differs between "
        + Names.series(Variables.groupsIn(data, Columns.defined(model.rows(), values)));
  }

  @Override
  public List<Problem> cautions() {
    List<Problem> cautions = new ArrayList<>(Cautions.of(model, model.covariates(), "recordings"));
    int[] complete = Columns.complete(data.size(), model.covariates());
    for (String group : data.groups()) {
      IntPredicate isIn = row -> data.group(row).equals(group);
      long all = IntStream.range(0, data.size()).filter(isIn).count();
      long kept = IntStream.of(complete).filter(isIn).count();
      if (3 * kept < 2 * all) {
        cautions.add(
            Cautions.of(
                "the adjusted tests keep only "
                    + kept
                    + " of the "
                    + all
                    + " recordings in "
                    + group
                    + ", so a finding may fail them for want of patients"));
      }
    }
    return cautions;
  }
}
