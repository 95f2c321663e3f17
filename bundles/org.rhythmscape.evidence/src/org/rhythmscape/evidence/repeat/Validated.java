package org.rhythmscape.evidence.repeat;

import java.util.List;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.statistics.learning.Calibration;

/**
 * Frozen findings and models in a new cohort.
 *
 * @param frozenId names the frozen file's content
 * @param cohortId names the cohort's recordings
 * @param changes clauses on what was done otherwise than in the first study
 */
public record Validated(
    Frozen frozen,
    String frozenId,
    String cohortId,
    List<Trial> findings,
    List<ModelTrial> models,
    List<CohortFact> facts,
    List<String> changes) {
  public static final String TABLE = "validation";
  public static final String MODELS_TABLE = "validation-models";

  /**
   * One finding.
   *
   * @param sides the new cohort's groups that stand for the frozen ones
   * @param obstacle why it could not be tested, or empty
   */
  public record Trial(
      Frozen.Claim claim,
      List<String> sides,
      Subjects subjects,
      Replication result,
      String obstacle) {}

  /** One model, with the subjects in its group and outside it. */
  public record ModelTrial(
      Frozen.Scorer model, int subjects, int otherSubjects, Effect auc, Calibration calibration) {}
}
