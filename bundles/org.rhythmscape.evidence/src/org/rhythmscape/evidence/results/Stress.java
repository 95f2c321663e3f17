package org.rhythmscape.evidence.results;

import java.util.List;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.study.Subjects;

/**
 * How a finding's lead stands up to other cleaning, to single subjects and to the search itself.
 *
 * @param sides the two groups of its effect, the higher first, or none
 * @param effect the standard one, with its interval
 * @param corrected that, less what the search is likely to have added; NaN if unknown
 */
public record Stress(
    List<String> sides, Effect effect, Subjects subjects, double corrected, List<Trial> trials) {
  public static final String TABLE = "robustness";

  /** What a variant leaves of a finding. */
  public enum Outcome {
    HOLDS,
    /** Over half of the effect is gone. */
    FRAGILE,
    TOO_FEW_SUBJECTS
  }

  /**
   * The effect of two sides under one variant. Each two that the finding names are tried.
   *
   * @param plain their effect in the study itself
   */
  public record Trial(
      String variant,
      String words,
      String hangsOn,
      List<String> sides,
      double plain,
      double effect,
      int subjects,
      Outcome outcome) {
    /** Returns the share of the effect that is left. */
    public double kept() {
      return effect / plain;
    }
  }

  public List<Trial> that(Outcome outcome) {
    return trials.stream().filter(trial -> trial.outcome() == outcome).toList();
  }

  public boolean isRobust() {
    return that(Outcome.FRAGILE).isEmpty();
  }

  public boolean hasSeveralSides() {
    return trials.stream().map(Trial::sides).distinct().count() > 1;
  }
}
