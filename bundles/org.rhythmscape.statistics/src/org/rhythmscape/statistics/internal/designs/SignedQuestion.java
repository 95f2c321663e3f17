package org.rhythmscape.statistics.internal.designs;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.internal.signs.PlainTests;
import org.rhythmscape.statistics.internal.signs.SignedCells;
import org.rhythmscape.statistics.internal.signs.SubjectModel;

/** A question whose family-wise p comes from random signs. Each design adds its textbook test. */
abstract class SignedQuestion implements Question {
  private static final int SUBJECTS_TO_ADJUST = 30;

  private final SubjectModel model;
  private final Settings settings;

  SignedQuestion(SubjectModel model, Settings settings) {
    this.model = model;
    this.settings = settings;
  }

  /** Returns the test behind the plain p. */
  abstract PlainTests.Result textbook(double[] values);

  /** Returns the sentence for the methods of the question without covariates. */
  abstract String plainMethod();

  final SubjectModel model() {
    return model;
  }

  final double alpha() {
    return settings.get(SharedSettings.ALPHA);
  }

  final boolean isAdjusted() {
    return !model.covariates().isEmpty();
  }

  /** Returns the categories of the tested variable that are shown to differ in some values. */
  final List<Contrasts.Pair> shownPairs(double[] values) {
    return new Contrasts(model, values).shown(alpha(), settings.get(SharedSettings.SEED));
  }

  /** Returns the two-sided p of one column alone, in this model or a part of it. */
  final double pAlone(SubjectModel tested, double[] values) {
    return tested.fit(values).scores(values).p(settings.get(SharedSettings.SEED));
  }

  /**
   * Returns the two categories that differ most without the covariates, of those that can be tested
   * with them. So an adjusted effect can be read beside the plain one.
   */
  final Optional<Contrasts.Pair> leadingPair(double[] values) {
    SubjectModel plain =
        new SubjectModel(model.tested(), model.kind(), List.of(), model.subjectOf());
    return new Contrasts(plain, values)
        .all().stream()
            .filter(pair -> model.between(pair.higher(), pair.lower()).fit(values).isTestable())
            .findFirst();
  }

  @Override
  public String method() {
    if (!isAdjusted()) {
      return plainMethod()
          + " For the family-wise p, each subject counted once, and its share of the rank statistic"
          + " was given random signs, which allows for unequal spreads.";
    }
    boolean hasNumbers = model.covariates().stream().anyMatch(Variable::isNumeric);
    return "To hold "
        + Variables.names(model.covariates())
        + " fixed, each measure's normal scores were regressed on "
        + (model.covariates().size() > 1 ? "them" : "it")
        + (hasNumbers ? ", with natural splines for numbers," : "")
        + " and the residuals ranked.";
  }

  @Override
  public final int[] shuffle(Random random) {
    return model.flips(random);
  }

  @Override
  public final CellTests test(double[][] values, int cells) {
    return new SignedCells(model, values, cells, this::textbook);
  }

  @Override
  public final int[] usedRows(double[] values) {
    return model.rows(values);
  }

  /** Says where an adjusted test is known to stay well below its level. */
  final List<Problem> ofFewSubjects() {
    double[] any = new double[model.subjectOf().length];
    long subjects =
        IntStream.of(model.rows(any)).map(row -> model.subjectOf()[row]).distinct().count();
    return isAdjusted() && subjects < SUBJECTS_TO_ADJUST && model.fit(any).isTestable()
        ? List.of(
            Cautions.of(
                "with only "
                    + subjects
                    + " subjects, a test with something held fixed is more cautious than α asks,"
                    + " and may miss what is there"))
        : List.of();
  }

  /** Tells whether the values go up with a numeric tested variable. */
  final boolean rises(double[] values) {
    return !(model.fit(values).scores(values).z() < 0);
  }
}
