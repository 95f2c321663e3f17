package org.rhythmscape.statistics.internal.signs;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.Ranks;
import org.rhythmscape.statistics.internal.models.Basis;
import org.rhythmscape.statistics.internal.models.Columns;
import org.rhythmscape.statistics.internal.models.Correlation;
import org.rhythmscape.statistics.internal.models.Curves;

/** A {@link SubjectModel} on one set of rows, which serves all values that are defined in those. */
public final class RowFit {
  private static final int SUBJECTS_A_TERM = 4;
  private static final double MOST_LEVERAGE = 0.9;

  private final SubjectModel model;
  private final int[] rows;
  private final int[] subjectOf;
  private final boolean isWithinSubjects;

  /** The rows of a subject in one category weigh 1 together. */
  private final double[] weights;

  private final double weight;
  private final Basis nuisance;
  private final List<double[]> contrasts;
  private final List<double[]> weightedContrasts;
  private final double[] inflation;
  private final NormalScores normal;
  private final boolean aligns;

  RowFit(SubjectModel model, int[] rows) {
    this.model = model;
    this.rows = rows;
    subjectOf = IntStream.of(rows).map(row -> model.subjectOf()[row]).toArray();
    isWithinSubjects = model.kind() == SubjectModel.Kind.CONDITIONS;
    weights = weights(IntStream.of(rows).map(model::unitOf).toArray());
    weight = Math.rint(DoubleStream.of(weights).sum());
    normal = new NormalScores(weight, weight == rows.length);
    nuisance = new Basis(isWithinSubjects ? subjectOf : new int[rows.length], weights);
    int subjects = (int) IntStream.of(subjectOf).distinct().count();
    Curves.of(model.covariates(), rows, subjects, subjects / SUBJECTS_A_TERM)
        .forEach(nuisance::add);
    aligns = isWithinSubjects || !nuisance.vectors().isEmpty();
    contrasts = nuisance.beyond(testedColumns());
    weightedContrasts = contrasts.stream().map(this::weighted).toList();
    inflation = inflation();
  }

  /**
   * Tells whether anything of the tested variable is left beside the covariates, and any scatter.
   */
  public boolean isTestable() {
    return !contrasts.isEmpty() && nuisance.freedom() > contrasts.size();
  }

  /** Takes a value for each row of the model. */
  public Scores scores(double[] values) {
    Optional<Ranks> ranks = ranks(values);
    if (ranks.isEmpty()) {
      return Scores.UNDEFINED;
    }
    double[] rest = nuisance.residual(ranks.get().centred(weights));
    double error = Math.sqrt(nuisance.dot(rest, rest) / nuisance.freedom());
    if (!(error > 1e-6)) {
      return Scores.UNDEFINED;
    }
    Scores scores =
        new Scores(new double[contrasts.size()], new double[contrasts.size()][inflation.length]);
    for (int k = 0; k < contrasts.size(); k++) {
      double[] contrast = weightedContrasts.get(k);
      // A value also moves the ranks of the others, which matters where the spreads differ.
      double[] onOthers =
          isWithinSubjects
              ? new double[rows.length]
              : nuisance.residual(ranks.get().centred(contrast));
      double[] shares = scores.shares()[k];
      for (int i = 0; i < rows.length; i++) {
        double own = contrast[i] * rest[i] / error;
        scores.totals()[k] += own;
        shares[subjectOf[i]] += (own - weights[i] * onOthers[i] / error) * inflation[subjectOf[i]];
      }
    }
    return scores;
  }

  /** Returns the correlation with a numeric tested variable of what the covariates leave. */
  public Estimate correlation(double[] values) {
    return ranks(values)
        .map(
            ranks ->
                Correlation.of(
                    contrasts.get(0),
                    nuisance.residual(ranks.centred(weights)),
                    weights,
                    subjectOf,
                    nuisance.freedom()))
        .orElse(Estimate.undefined("nothing varies apart from the covariates"));
  }

  /**
   * Covariates are taken out before the last ranking. Plain ranks flatten toward their ends, so a
   * wider group at one end of a covariate would seem to lie nearer the middle.
   */
  private Optional<Ranks> ranks(double[] values) {
    if (!isTestable()) {
      return Optional.empty();
    }
    Ranks plain = new Ranks(Columns.in(rows, values));
    if (!aligns) {
      return Optional.of(plain);
    }
    double[] rest = nuisance.residual(normal.of(plain.centred(weights)));
    return nuisance.dot(rest, rest) > 1e-12 ? Optional.of(new Ranks(rest)) : Optional.empty();
  }

  private List<double[]> testedColumns() {
    double[] numbers = Columns.in(rows, model.tested().numbers());
    return switch (model.kind()) {
      case SCORES -> List.of(numbers);
      case OUTCOME -> List.of(new Ranks(numbers).centred(weights));
      case GROUPS, CONDITIONS ->
          IntStream.range(1, model.tested().levels().size())
              .mapToObj(
                  level -> DoubleStream.of(numbers).map(own -> own == level ? 1 : 0).toArray())
              .toList();
    };
  }

  /** A fit is drawn toward each subject by its leverage, which shrinks its residuals. */
  private double[] inflation() {
    double[] leverage = new double[model.subjects()];
    for (int i = 0; i < rows.length; i++) {
      double own = isWithinSubjects ? 0 : 1 / weight;
      for (double[] vector : nuisance.vectors()) {
        own += vector[i] * vector[i];
      }
      leverage[subjectOf[i]] += weights[i] * own;
    }
    // A subject's leverage is spread over as many changes as it has.
    int changes = isWithinSubjects ? Math.max(1, contrasts.size()) : 1;
    return DoubleStream.of(leverage)
        .map(own -> 1 / Math.sqrt(1 - Math.min(MOST_LEVERAGE, own / changes)))
        .toArray();
  }

  private double[] weighted(double[] column) {
    return IntStream.range(0, column.length).mapToDouble(i -> weights[i] * column[i]).toArray();
  }

  private static double[] weights(int[] unitOf) {
    int[] counts = new int[IntStream.of(unitOf).max().orElse(0) + 1];
    for (int unit : unitOf) {
      counts[unit]++;
    }
    return IntStream.of(unitOf).mapToDouble(unit -> 1.0 / counts[unit]).toArray();
  }
}
