package org.rhythmscape.study.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.study.result.ChoiceRecord;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.store.ResultFile;
import org.rhythmscape.tables.write.NumberText;

/** The result that a folder holds. */
public record SavedResult(Path folder, StudyResult result) {
  /** Reads a folder's result, if it holds a whole one. */
  public static Optional<SavedResult> in(Path folder, Catalogue catalogue) throws InputException {
    Path file = folder.resolve(FolderFiles.RESULT);
    return FolderFiles.hasResults(folder) && Files.exists(file)
        ? Optional.of(new SavedResult(folder, ResultFile.read(file, catalogue)))
        : Optional.empty();
  }

  /** Returns the keys of a plan's choices that differ from the result's, up to a reach. */
  public List<String> differences(Plan plan, Path sheet, EnginePart.Reach upTo)
      throws InputException {
    Cohort cohort = Cohort.read(sheet, plan);
    return result
        .setup()
        .choices()
        .differences(
            ChoiceRecord.of(plan, cohort.profiles(), cohort.declared().overruled()), upTo, plan);
  }

  /** Returns the files that the result was made from, as far as they are known. */
  public List<Path> inputs(Path sheet) throws InputException {
    List<Path> inputs = new ArrayList<>(List.of(sheet));
    for (Outcome outcome : result.outcomes()) {
      for (Outcome.Input input : outcome.inputs()) {
        if (!input.path().isEmpty()) {
          inputs.add(FileAccess.beside(sheet, input.path()));
        }
      }
    }
    return inputs;
  }

  /** Returns a warning if inputs of a study have changed. */
  public Optional<Problem> changedInputs(StudyFile study) throws InputException {
    List<String> changed = ChangedInputs.of(result, study.cohort(), study.choices());
    if (changed.isEmpty()) {
      return Optional.empty();
    }
    String files =
        changed.get(0)
            + (changed.size() == 1
                ? " has"
                : " and " + NumberText.count(changed.size() - 1, "more file") + " have");
    return Optional.of(
        Problem.of(
            Problem.Kind.STALE,
            files
                + " changed since the study ran. What is shown are its stored results; run it again"
                + " to bring them up to date"));
  }
}
