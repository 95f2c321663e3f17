package org.rhythmscape.workstation.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.report.StudyWriter;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.run.Study;
import org.rhythmscape.study.source.SavedResult;
import org.rhythmscape.tables.write.Table;

/**
 * The results that go with the open study.
 *
 * @param document the state of the study when they were made or found
 * @param notes the warnings of the run
 * @param stale why they were out of date already then
 */
public record FinishedRun(
    StudyDocument document,
    StudyResult result,
    Path folder,
    List<Problem> notes,
    Optional<Problem> stale) {
  /** Runs a saved study, so that the results are those that the command line gives for its file. */
  public static FinishedRun run(
      Path file, StudyDocument state, Catalogue catalogue, Feedback feedback)
      throws InputException {
    int threads = Runtime.getRuntime().availableProcessors();
    Path folder = StudyDocument.resultsOf(file);
    List<Problem> unstored = new CopyOnWriteArrayList<>();
    // What has changed since the last run is no part of the result.
    Feedback noting =
        feedback.divertingWarnings(
            warning -> {
              if (warning.kind() == Problem.Kind.STALE) {
                unstored.add(warning);
              } else {
                feedback.warn(warning);
              }
            });
    Study study =
        new Study(
            StudyFile.open(file).cohort(),
            StudyDocument.open(file).plan(catalogue),
            threads,
            noting);
    StudyResult result =
        study.run(folder, new StudyWriter(threads, feedback.divertingWarnings(unstored::add)));
    return new FinishedRun(
        state, result, folder, Table.join(unstored, result.problems()), Optional.empty());
  }

  /** Reads the results that an earlier run of a study file has stored. */
  public static Optional<FinishedRun> stored(Path file, StudyDocument state, Catalogue catalogue)
      throws InputException {
    Optional<SavedResult> saved = SavedResult.in(StudyDocument.resultsOf(file), catalogue);
    if (saved.isEmpty()) {
      return Optional.empty();
    }
    StudyFile study = StudyFile.open(file);
    Optional<Problem> stale;
    try {
      List<String> differences =
          saved.get().differences(state.plan(catalogue), study.cohort(), EnginePart.Reach.DISPLAY);
      stale =
          differences.isEmpty()
              ? saved.get().changedInputs(study)
              : Optional.of(
                  Problem.of(
                      Problem.Kind.STALE,
                      "these results were made with another choice of "
                          + String.join(", ", differences)
                          + "; run the study again to bring them up to date"));
    } catch (InputException e) {
      stale =
          Optional.of(
              e.problem().in("these are the stored results, and the study cannot run as it is"));
    }
    return Optional.of(
        new FinishedRun(
            state,
            saved.get().result(),
            saved.get().folder(),
            saved.get().result().problems(),
            stale));
  }
}
