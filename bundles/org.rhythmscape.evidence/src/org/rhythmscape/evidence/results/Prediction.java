package org.rhythmscape.evidence.results;

import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.statistics.learning.FittedModel;
import org.rhythmscape.statistics.learning.Validation;

/**
 * How well groups are told apart in subjects that the models had not seen.
 *
 * @param baseline what the first model has
 */
public record Prediction(List<String> baseline, List<Target> targets) {
  /** One group against the rest, with models of which each adds terms to the one before. */
  public record Target(String group, int subjects, int otherSubjects, List<Score> models) {}

  /**
   * How one model did. With too few subjects its numbers are NaN and its lists empty.
   *
   * @param gain over the model before
   * @param fitted the model as trained on all subjects; results of the first format have none
   */
  public record Score(
      String model,
      Effect auc,
      double p,
      Effect gain,
      List<Validation.Favourite> favourites,
      List<HeldOut> recordings,
      Optional<FittedModel> fitted) {}

  /**
   * The probability that a recording got while its subject was held out, and that from the model of
   * all.
   */
  public record HeldOut(String recording, boolean inGroup, double probability, double fitted) {}
}
