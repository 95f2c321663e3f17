package org.rhythmscape.evidence.results;

import java.util.List;
import org.rhythmscape.api.statistics.Effect;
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
   */
  public record Score(
      String model,
      Effect auc,
      double p,
      Effect gain,
      List<Validation.Favourite> favourites,
      List<HeldOut> recordings) {}

  /** The probability that a recording got while its subject was held out. */
  public record HeldOut(String recording, boolean inGroup, double probability) {}
}
