package org.rhythmscape.evidence.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.evidence.results.Prediction;

/** A prediction as tables. */
final class PredictionTables {
  static final String SUMMARY = "prediction";

  private PredictionTables() {}

  /** One of the items that a model has for a group. */
  private record Line<@NonNull T>(Prediction.Target target, Prediction.Score score, T item) {}

  static List<Tabulation<?>> of(Prediction prediction) {
    Tabulation<Line<Prediction.HeldOut>> recordings =
        Tabulation.of("prediction-recordings", lines(prediction, Prediction.Score::recordings))
            .column("model", line -> line.score().model())
            .column("group", line -> line.target().group())
            .column("recording", line -> line.item().recording())
            .column("in_group", line -> line.item().inGroup())
            .column("probability", line -> line.item().probability());
    if (!lines(prediction, score -> score.fitted().stream().toList()).isEmpty()) {
      recordings.column("fitted", line -> line.item().fitted());
    }
    return List.of(
        Tabulation.of(SUMMARY, lines(prediction, score -> List.of(score.auc())))
            .column("model", line -> line.score().model())
            .column("auc", line -> line.item().estimate())
            .column("auc_low", line -> line.item().low())
            .column("auc_high", line -> line.item().high())
            .column("p", line -> line.score().p())
            .column("gain", line -> line.score().gain().estimate())
            .column("gain_low", line -> line.score().gain().low())
            .column("gain_high", line -> line.score().gain().high())
            .column("group", line -> line.target().group())
            .column("subjects", line -> line.target().subjects())
            .column("other_subjects", line -> line.target().otherSubjects()),
        Tabulation.of("prediction-measures", lines(prediction, Prediction.Score::favourites))
            .column("model", line -> line.score().model())
            .column("group", line -> line.target().group())
            .column("measure", line -> line.item().term())
            .column("chosen", line -> line.item().share())
            .column("direction", line -> line.item().isHigher() ? "higher" : "lower"),
        recordings);
  }

  private static <@NonNull T> List<Line<T>> lines(
      Prediction prediction, Function<Prediction.Score, List<T>> items) {
    List<Line<T>> lines = new ArrayList<>();
    for (Prediction.Target target : prediction.targets()) {
      for (Prediction.Score score : target.models()) {
        items.apply(score).forEach(item -> lines.add(new Line<>(target, score, item)));
      }
    }
    return lines;
  }
}
