package org.rhythmscape.workstation.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.rhythmscape.api.Problem;
import org.rhythmscape.evidence.repeat.Forest;
import org.rhythmscape.evidence.repeat.Frozen;
import org.rhythmscape.evidence.repeat.Planning;
import org.rhythmscape.report.StudyWriter;
import org.rhythmscape.report.ValidationWriter;
import org.rhythmscape.report.pages.Headline;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.study.chapter.SavedTable;
import org.rhythmscape.study.frozen.Freezer;
import org.rhythmscape.study.frozen.FrozenFile;
import org.rhythmscape.study.frozen.Scoring;
import org.rhythmscape.study.frozen.SiteFiles;
import org.rhythmscape.study.frozen.ValidationRun;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.model.OtherCohort;

/** Freezes findings, and tries frozen ones: validating, scoring, planning and pooling. */
public record Repeats(Workstation station) {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();
  private static final double POWER = 0.8;

  public void freeze() {
    Path folder = station.openStudy().finished().orElseThrow().folder();
    station
        .exports()
        .save(
            "frozen findings",
            "frozen",
            List.of("yaml"),
            file -> Content.of(Freezer.freeze(folder, catalogue(), station.tasks()).toYaml()));
  }

  public void validate() {
    withOtherCohort(
        "validate the frozen findings",
        (cohort, ownProtocol) ->
            station
                .tasks()
                .start(
                    "validate the frozen findings",
                    () ->
                        new ValidationRun(
                                cohort.thawed(ownProtocol, catalogue()),
                                cohort.saved().cohort(),
                                THREADS,
                                station.tasks())
                            .run(cohort.validationFolder(), new ValidationWriter()),
                    finished -> {
                      station
                          .tasks()
                          .say("The validation is in " + cohort.validationFolder() + ".");
                      SavedTable table =
                          finished
                              .result()
                              .analysisTables()
                              .get(finished.validated().findings().isEmpty() ? 1 : 0);
                      new ResultDialog(station, "Validation", Headline.of(finished.result()), table)
                          .drawing(
                              Optional.of(finished.validated())
                                  .filter(own -> !own.findings().isEmpty())
                                  .map(Forest::of))
                          .withReport(StudyWriter.reportIn(cohort.validationFolder()))
                          .open();
                    }));
  }

  public void score() {
    List<Problem> warnings = new CopyOnWriteArrayList<>();
    withOtherCohort(
        "score the recordings",
        (cohort, ownProtocol) ->
            station
                .tasks()
                .start(
                    "score the recordings",
                    () ->
                        new Scoring(
                                cohort.thawed(ownProtocol, catalogue()),
                                THREADS,
                                station.tasks().divertingWarnings(warnings::add))
                            .ofSheet(cohort.saved().cohort()),
                    scored ->
                        new ResultDialog(
                                station,
                                "Scores",
                                "The probabilities of the frozen models. They are for research"
                                    + " only.",
                                SavedTable.of("scores", scored))
                            .warning(warnings)
                            .open()));
  }

  public void plan() {
    chooseFrozen()
        .ifPresent(
            file ->
                station
                    .tasks()
                    .start(
                        "plan a repeat",
                        () -> {
                          Frozen frozen = FrozenFile.read(file).frozen();
                          return Planning.of(frozen, POWER, frozen.usualShare());
                        },
                        planning ->
                            new ResultDialog(
                                    station,
                                    "Plan",
                                    "The subjects that it takes to repeat each finding four times"
                                        + " in five, by its corrected effect.",
                                    SavedTable.of(planning.table()))
                                .drawing(Optional.of(planning.curve()))
                                .open()));
  }

  public void pool() {
    List<Path> files =
        station.chooser().open(station.shell(), "Choose the validation.csv of each site", true);
    List<Problem> warnings = new CopyOnWriteArrayList<>();
    if (!files.isEmpty()) {
      station
          .tasks()
          .start(
              "pool the validations",
              () -> SiteFiles.pool(files, station.tasks().divertingWarnings(warnings::add)),
              pool ->
                  new ResultDialog(
                          station,
                          "Pooled",
                          "The validations of " + files.size() + " sites, with random effects.",
                          SavedTable.of(pool.table()))
                      .drawing(Optional.of(pool.forest()))
                      .warning(warnings)
                      .open());
    }
  }

  private void withOtherCohort(String task, BiConsumer<OtherCohort, Boolean> work) {
    chooseFrozen()
        .ifPresent(
            frozen ->
                station
                    .actions()
                    .whenSaved(
                        study ->
                            station
                                .tasks()
                                .start(
                                    task,
                                    () -> OtherCohort.of(frozen, study),
                                    cohort -> chooseProtocol(cohort, work))));
  }

  private void chooseProtocol(OtherCohort cohort, BiConsumer<OtherCohort, Boolean> work) {
    int answer =
        cohort.hasOtherProtocol()
            ? MessageDialog.open(
                MessageDialog.QUESTION,
                station.shell(),
                "Another protocol",
                "The findings were made with the protocol "
                    + cohort.content().choices().protocol()
                    + ", and this study has "
                    + cohort.saved().choices().protocol()
                    + ". Only the frozen one gives an exact repeat.",
                SWT.NONE,
                "Take the Frozen One",
                "Take This Study's",
                "Cancel")
            : 0;
    if (answer == 0 || answer == 1) {
      work.accept(cohort, answer == 1);
    }
  }

  private Optional<Path> chooseFrozen() {
    return station
        .chooser()
        .open(station.shell(), "Choose a file of frozen findings", false)
        .stream()
        .findFirst();
  }

  private Catalogue catalogue() {
    return station.openStudy().catalogue();
  }
}
