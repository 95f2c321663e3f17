package org.rhythmscape.evidence.repeat;

import java.util.function.Function;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.statistics.Tails;

/** A validation as tables. They hold nothing of a single patient, so a site may pass them on. */
final class ValidationTables {
  private ValidationTables() {}

  static Tabulation<Validated.Trial> ofFindings(Validated result) {
    return Tabulation.of(Validated.TABLE, result.findings())
        .column("finding", trial -> result.findings().indexOf(trial) + 1)
        .column("measure", trial -> trial.claim().feature().measure())
        .column("selector", trial -> trial.claim().feature().selector())
        .column("sizes", trial -> trial.claim().feature().sizesAsText())
        .column("verdict", trial -> trial.result().verdict().word())
        .column("higher", trial -> trial.claim().sides().stream().findFirst().orElse(""))
        .column("lower", trial -> trial.claim().sides().stream().skip(1).findFirst().orElse(""))
        .column("scale", trial -> trial.claim().effect().name())
        .column("frozen_effect", trial -> trial.claim().effect().estimate())
        .column("frozen_low", trial -> trial.claim().effect().low())
        .column("frozen_high", trial -> trial.claim().effect().high())
        .column("corrected_effect", trial -> trial.claim().corrected())
        .column("effect", trial -> trial.result().effect().estimate())
        .column("effect_low", trial -> trial.result().effect().low())
        .column("effect_high", trial -> trial.result().effect().high())
        .column(
            "se",
            trial ->
                (trial.result().effect().high() - trial.result().effect().low()) / (2 * Tails.Z_95))
        .column("subjects", trial -> trial.subjects().tested())
        .column("p", trial -> trial.result().p())
        .column("p_holm", trial -> trial.result().holm())
        .column("alpha", trial -> result.frozen().alpha())
        .column("untested", Validated.Trial::obstacle)
        .column("changed", trial -> String.join("; ", result.changes()))
        .column("frozen_id", trial -> "f" + result.frozenId())
        .column("cohort_id", trial -> "c" + result.cohortId())
        .showing(
            "finding",
            "measure",
            "selector",
            "verdict",
            "scale",
            "frozen_effect",
            "effect",
            "effect_low",
            "effect_high",
            "p_holm");
  }

  static Tabulation<Validated.ModelTrial> ofModels(Validated result) {
    Tabulation<Validated.ModelTrial> table =
        Tabulation.of(Validated.MODELS_TABLE, result.models())
            .column("model", trial -> trial.model().name());
    addEffect(table, "auc", Validated.ModelTrial::auc);
    addEffect(table, "slope", trial -> trial.calibration().slope().asEffect(""));
    addEffect(table, "intercept", trial -> trial.calibration().intercept().asEffect(""));
    addEffect(table, "brier", trial -> trial.calibration().brier().asEffect(""));
    return table
        .column("frozen_auc", trial -> trial.model().auc())
        .column("group", trial -> trial.model().group())
        .column("subjects", Validated.ModelTrial::subjects)
        .column("other_subjects", Validated.ModelTrial::otherSubjects);
  }

  private static void addEffect(
      Tabulation<Validated.ModelTrial> table,
      String name,
      Function<Validated.ModelTrial, Effect> effect) {
    table
        .column(name, trial -> effect.apply(trial).estimate())
        .column(name + "_low", trial -> effect.apply(trial).low())
        .column(name + "_high", trial -> effect.apply(trial).high());
  }
}
