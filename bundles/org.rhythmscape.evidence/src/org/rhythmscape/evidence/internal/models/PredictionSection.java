package org.rhythmscape.evidence.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.evidence.results.Prediction;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.write.ReaderNumbers;

/** A prediction for a reader. */
record PredictionSection(Prediction result, StudyFacts study, double alpha) {
  private static final int FAVOURITES = 5;
  private static final List<String> ADDED =
      List.of("", "the other measures of the whole series", "the windows");

  void write(Chapter chapter) {
    List<Statement> summary = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Prediction.Target target : result.targets()) {
      summary.addAll(statements(target));
      for (Prediction.Score score : target.models()) {
        rows.add(
            List.of(
                target.group(),
                target.subjects() + " against " + target.otherSubjects(),
                score.model(),
                estimate(score.auc()),
                ReaderNumbers.p(score.p()),
                estimate(score.gain())));
      }
    }
    chapter.summary(summary);
    chapter.table(
        List.of("Group", "Subjects", "Model", "AUC", "p", "Gain over the model above"), rows);
    boolean hasScan =
        result.targets().stream().anyMatch(target -> target.models().size() == ADDED.size());
    chapter.note(
        "The baseline has "
            + Names.series(result.baseline())
            + "; whole adds "
            + ADDED.get(1)
            + (hasScan ? ", and scan " + ADDED.get(2) : "")
            + ". Brackets hold 95 % intervals. An AUC of 0.5 is chance. A model for patients needs"
            + " testing in another centre.");
    favourites(chapter);
    chapter.figure(PredictionRoc.ID);
    chapter.figure(PredictionCalibration.ID);
  }

  /** The fullest model speaks for the group, as to pick the best would flatter it. */
  private List<Statement> statements(Prediction.Target target) {
    List<Prediction.Score> models = target.models();
    Prediction.Score fullest = models.get(models.size() - 1);
    List<String> groups = study.data().groups();
    int count = target.subjects() + target.otherSubjects();
    DataSet tested = study.data().in(study.testedRows());
    Subjects subjects = Subjects.having(tested, new double[tested.size()], false);
    String claim =
        "a model with all measures tells "
            + target.group()
            + " from "
            + (groups.size() == 2 ? groups.get(0) : "the other groups")
            + " in subjects that it has not seen";
    Statement overall =
        Statement.of(
            claim, subjects, Basis.of("p", fullest.p(), alpha).in(PredictionTables.SUMMARY, "p"));
    if (Double.isNaN(fullest.p()) || count == 0) {
      return List.of(overall);
    }
    List<Statement> statements =
        new ArrayList<>(
            List.of(overall.noting("AUC " + ReaderNumbers.hundredths(fullest.auc().estimate()))));
    statements.add(
        Statement.describing(
            "from "
                + Names.series(result.baseline())
                + " alone, the AUC is "
                + ReaderNumbers.hundredths(models.get(0).auc().estimate())));
    for (int m = 1; m < models.size() && fullest.p() <= alpha; m++) {
      Effect gain = models.get(m).gain();
      String interval =
          Double.isNaN(gain.low())
              ? ""
              : ", 95\u00a0% CI "
                  + ReaderNumbers.hundredths(gain.low())
                  + " to "
                  + ReaderNumbers.hundredths(gain.high());
      Basis basis =
          Basis.rule("gain " + ReaderNumbers.hundredths(gain.estimate()) + interval, gain.low() > 0)
              .in(PredictionTables.SUMMARY, "gain_low");
      statements.add(
          Statement.of(ADDED.get(m) + (m == 1 ? " add to that" : " add further"), subjects, basis));
    }
    return statements;
  }

  private void favourites(Chapter chapter) {
    List<List<String>> rows = new ArrayList<>();
    for (Prediction.Target target : result.targets()) {
      for (Prediction.Score score : target.models().subList(1, target.models().size())) {
        String terms =
            score.favourites().stream()
                .limit(FAVOURITES)
                .map(
                    term ->
                        (term.isHigher() ? "higher " : "lower ")
                            + term.term()
                            + " ("
                            + Math.round(100 * term.share())
                            + "\u00a0%)")
                .collect(Collectors.joining("; "));
        if (!terms.isEmpty()) {
          rows.add(List.of(target.group(), score.model(), terms));
        }
      }
    }
    if (!rows.isEmpty()) {
      chapter.subsection("The measures chosen most often");
      chapter.table(List.of("Group", "Model", "What speaks for the group"), rows);
      chapter.note(
          "The share of the folds in which a term was among the five heaviest that its model adds."
              + " Measures that say the same take turns, so a low share is no sign of a useless"
              + " measure.");
    }
  }

  private static String estimate(Effect effect) {
    return ReaderNumbers.hundredths(effect.estimate())
        + (Double.isNaN(effect.low())
            ? ""
            : " ["
                + ReaderNumbers.hundredths(effect.low())
                + ", "
                + ReaderNumbers.hundredths(effect.high())
                + "]");
  }
}
