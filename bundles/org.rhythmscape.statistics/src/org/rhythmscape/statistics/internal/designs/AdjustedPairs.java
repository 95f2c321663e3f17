package org.rhythmscape.statistics.internal.designs;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.internal.models.Columns;
import org.rhythmscape.statistics.internal.models.RankModel;
import org.rhythmscape.statistics.internal.models.ResidualShuffles;

/** The F test of conditions in a linear model of ranks, with an intercept for each subject. */
final class AdjustedPairs implements Question {
  private final String claim;
  private final Pairs pairs;
  private final RankModel model;
  private final ResidualShuffles shuffles;

  AdjustedPairs(String claim, Pairs pairs, List<Variable> covariates) {
    this.claim = claim;
    this.pairs = pairs;
    List<Variable> bySlots = covariates.stream().map(pairs::bySlots).toList();
    // A subject who lacks a covariate in one condition is left out of all.
    double[] known =
        pairs.whole(
            IntStream.range(0, pairs.slots())
                .mapToDouble(
                    slot -> bySlots.stream().mapToDouble(covariate -> covariate.number(slot)).sum())
                .toArray());
    Variable condition =
        Variable.categorical(
            "the condition",
            IntStream.range(0, known.length)
                .mapToObj(
                    slot ->
                        Double.isNaN(known[slot])
                            ? ""
                            : String.valueOf(slot % pairs.conditions().size()))
                .toList());
    model = new RankModel(condition, true, bySlots, pairs.subjectOfSlots());
    shuffles = new ResidualShuffles(model, pairs.subjectOfSlots(), true);
  }

  @Override
  public String claim() {
    return claim;
  }

  @Override
  public String method() {
    return "To adjust for "
        + Variables.names(model.covariates())
        + ", ranks were fitted by least squares on that, the subjects and the conditions, and the"
        + " residuals "
        + shuffles.inWords()
        + " (Freedman–Lane).";
  }

  @Override
  public int[] shuffle(Random random) {
    return shuffles.shuffle(random);
  }

  @Override
  public CellTests test(double[][] values, int cells) {
    double[][] bySlots = new double[pairs.slots()][cells];
    for (int cell = 0; cell < cells; cell++) {
      double[] means = pairs.means(Columns.cell(values, cell));
      for (int slot = 0; slot < means.length; slot++) {
        bySlots[slot][cell] = means[slot];
      }
    }
    return shuffles.test(bySlots, cells);
  }

  @Override
  public List<Statistic> columns(double[] values) {
    RankModel.Fit fit = model.fit(pairs.means(values));
    return AdjustedGroups.columns(fit, fit.rows() / Math.max(1, pairs.conditions().size()));
  }

  @Override
  public String direction(double[] values) {
    return "changes within subjects between " + Names.series(pairs.conditions());
  }

  @Override
  public int[] usedRows(double[] values) {
    return pairs.rowsWith(values);
  }

  @Override
  public List<Problem> cautions() {
    return Cautions.of(model, model.covariates(), "conditions of subjects");
  }
}
