package org.rhythmscape.workstation.model;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rhythmscape.api.InputException;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.frozen.Freezer;
import org.rhythmscape.study.frozen.FrozenFile;
import org.rhythmscape.study.frozen.Thawed;

/** A saved study as the cohort in which a frozen file is tried. */
public record OtherCohort(Path frozen, FrozenFile content, Path study, StudyFile saved) {
  public static OtherCohort of(Path frozen, Path study) throws InputException {
    return new OtherCohort(frozen, FrozenFile.read(frozen), study, StudyFile.open(study));
  }

  /** Tells whether the study picks another part of its recordings than the first did. */
  public boolean hasOtherProtocol() {
    return !saved.choices().protocol().equals(content.choices().protocol());
  }

  /** Returns the folder for the validation, beside the study. */
  public Path validationFolder() {
    return CompanionFiles.beside(study, "-validation");
  }

  /** Takes the study's way to read its files, its columns and its edits. All else is as frozen. */
  public Thawed thawed(boolean keepsOwnProtocol, Catalogue catalogue) throws InputException {
    Choices own = saved.choices();
    Map<String, String> settings = new LinkedHashMap<>(own.settings());
    settings.keySet().removeAll(Freezer.fixedKeys(catalogue));
    settings.remove(DesignSettings.DECLARATION.keyOf(DesignSettings.NAME));
    settings.remove(DesignSettings.DECLARATION.keyOf(DesignSettings.ADJUST));
    settings.values().removeIf(String::isEmpty);
    try {
      return Thawed.of(
          frozen,
          (keepsOwnProtocol ? own : own.withProtocol("")).withSettings(settings),
          catalogue);
    } catch (ChoiceException e) {
      throw e.asInput();
    }
  }
}
