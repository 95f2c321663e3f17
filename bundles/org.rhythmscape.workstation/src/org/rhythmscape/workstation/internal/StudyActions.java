package org.rhythmscape.workstation.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.rhythmscape.api.InputException;
import org.rhythmscape.demo.SimulatedCohort;
import org.rhythmscape.pipeline.edits.EditMerge;
import org.rhythmscape.pipeline.edits.Edits;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.runtime.UserFolder;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.internal.widgets.Worker;
import org.rhythmscape.workstation.model.CohortTable;
import org.rhythmscape.workstation.model.FinishedRun;
import org.rhythmscape.workstation.model.FoundRecordings;
import org.rhythmscape.workstation.model.OpenStudy;
import org.rhythmscape.workstation.model.RecordingFinder;
import org.rhythmscape.workstation.model.StudyDocument;
import org.rhythmscape.workstation.model.WorkstationWords;

/** Opens, saves and runs studies, and asks before any work is lost. */
public final class StudyActions {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();

  private final Workstation station;
  private final OpenStudy openStudy;
  private final Tasks tasks;
  private final Worker resultReader = new Worker(Display.getDefault());
  private final RecentFiles recent;

  StudyActions(Workstation station) {
    this.station = station;
    openStudy = station.openStudy();
    tasks = station.tasks();
    recent = new RecentFiles(openStudy::changed);
  }

  public RecentFiles recent() {
    return recent;
  }

  public void startNew() {
    afterKeepingChanges(
        () -> {
          openStudy.load(StudyDocument.EMPTY, Optional.empty(), false);
          station.layout().show(Tab.COHORT);
        });
  }

  public void open() {
    station
        .chooser()
        .open(station.shell(), "Open a recording, a cohort sheet or a study", false)
        .forEach(this::open);
  }

  /** Opens a recording, a folder of them, a cohort sheet, a study file or a folder of results. */
  public void open(Path chosen) {
    afterKeepingChanges(
        () ->
            tasks.start(
                "open " + chosen.getFileName(),
                () -> read(chosen),
                opened -> {
                  load(chosen, opened);
                  ListDialog.show(
                      station.shell(),
                      "Opened " + chosen.getFileName(),
                      "Please check what was passed over or is doubtful.",
                      opened.notes());
                }));
  }

  private void load(Path chosen, Opened opened) {
    // A folder with no recording leaves the open study as it is.
    if (!opened.document().equals(StudyDocument.EMPTY)) {
      recent.add(chosen);
      openStudy.load(opened.document(), opened.file(), false);
      station.layout().show(opened.tab());
      opened.file().ifPresent(file -> showStoredResults(file, opened.document()));
    }
  }

  /** Opens the demo. It is simulated once, so what the user has saved in it stays. */
  public void openDemo() {
    Path folder = UserFolder.path().resolve("demo");
    afterKeepingChanges(
        () ->
            tasks.start(
                "simulate the demo",
                () ->
                    Files.exists(SimulatedCohort.studyIn(folder))
                        ? SimulatedCohort.studyIn(folder)
                        : SimulatedCohort.write(folder, 1, THREADS, tasks),
                this::openUnasked));
  }

  private void openUnasked(Path study) {
    openStudy.load(StudyDocument.EMPTY, Optional.empty(), false);
    open(study);
  }

  /** Reads what an earlier run has stored. The study is usable meanwhile, and without it. */
  private void showStoredResults(Path file, StudyDocument state) {
    resultReader.start(
        () -> FinishedRun.stored(file, state, openStudy.catalogue()),
        stored -> {
          if (openStudy.file().equals(Optional.of(file)) && openStudy.finished().isEmpty()) {
            stored.ifPresent(openStudy::finish);
          }
        },
        problem -> tasks.say(WorkstationWords.of(problem)));
  }

  /** What was opened, with a table of what users should know about it. */
  private record Opened(StudyDocument document, Optional<Path> file, Tab tab, Table notes) {}

  private Opened read(Path chosen) throws InputException {
    Path file = FolderFiles.studyOf(chosen);
    if (StudyFile.isStudyOrSheet(file, Choices.NONE)) {
      StudyDocument document = StudyDocument.open(file);
      Table doubts =
          Table.of(
              List.of("In the cohort sheet"),
              CohortTable.doubtsOf(file).stream()
                  .map(doubt -> List.<Object>of(WorkstationWords.of(doubt)))
                  .toList());
      return new Opened(document, Optional.of(file).filter(StudyFile::isStudy), Tab.COHORT, doubts);
    }
    FoundRecordings files =
        RecordingFinder.in(List.of(file), StudyDocument.EMPTY.plan(openStudy.catalogue()));
    if (files.files().isEmpty() && files.passedOver().isEmpty()) {
      throw new InputException("the folder is empty");
    }
    StudyDocument found = StudyDocument.EMPTY.with(CohortTable.EMPTY.adding(files.files()));
    boolean single = found.table().rows().size() == 1;
    return new Opened(
        single ? found.with(found.choices().withProtocol("whole")) : found,
        Optional.empty(),
        single ? Tab.RECORDING : Tab.COHORT,
        files.passedOverTable(file));
  }

  public void addFiles() {
    add(station.chooser().open(station.shell(), "Add recordings", true));
  }

  public void addFolder() {
    add(
        station.chooser().folder(station.shell(), "Add the recordings of a folder").stream()
            .toList());
  }

  /** Adds files and folders to the cohort. A lone sheet or study is opened instead. */
  public void add(List<Path> chosen) {
    if (chosen.isEmpty()) {
      return;
    }
    StudyDocument before = openStudy.document();
    tasks.start(
        "add the recordings",
        () ->
            chosen.size() == 1 && StudyFile.isStudyOrSheet(chosen.get(0), Choices.NONE)
                ? Optional.<FoundRecordings>empty()
                : Optional.of(RecordingFinder.in(chosen, before.plan(openStudy.catalogue()))),
        added ->
            added.ifPresentOrElse(
                found -> showAdded(found, chosen.get(0)), () -> open(chosen.get(0))));
  }

  private void showAdded(FoundRecordings found, Path folder) {
    CohortTable table = openStudy.document().table();
    CohortTable more = table.adding(found.files());
    openStudy.change(openStudy.document().with(more));
    String added =
        "Added " + NumberText.count(more.rows().size() - table.rows().size(), "recording");
    tasks.say(added + ".");
    station.layout().open(Tab.COHORT, ImportChecker.class).offerPreview(table.rows().size());
    ListDialog.show(
        station.shell(),
        "Add recordings",
        added + ", and passed over " + NumberText.count(found.passedOver().size(), "file") + ".",
        found.passedOverTable(folder));
  }

  /** Saves, asking for a name if there is none or one is wanted, and then goes on. */
  public void save(boolean askForName, Consumer<Path> then) {
    Widgets.commitTyping(station.shell());
    StudyDocument state = openStudy.document();
    openStudy
        .file()
        .filter(known -> !askForName)
        .or(
            () ->
                station
                    .chooser()
                    .save(
                        station.shell(),
                        "Save the study; its results will go beside it",
                        "my-study",
                        List.of("yaml")))
        .ifPresent(
            file ->
                tasks.start(
                    "save the study",
                    () -> {
                      state.save(file);
                      return file;
                    },
                    saved -> {
                      recent.add(saved);
                      openStudy.markSaved(state, saved);
                      tasks.say("Saved " + saved + ".");
                      then.accept(saved);
                    }));
  }

  public void run() {
    whenSaved(this::run);
  }

  /** Goes on with the study's file once that holds all changes. */
  public void whenSaved(Consumer<Path> then) {
    Widgets.commitTyping(station.shell());
    if (openStudy.file().isPresent() && !openStudy.isDirty()) {
      then.accept(openStudy.file().get());
    } else {
      save(false, then);
    }
  }

  /** Adds the edits of other files to the study's. In a conflict, the study's own stay. */
  public void mergeEdits() {
    List<Path> files = station.chooser().open(station.shell(), "Choose files of beat edits", true);
    Edits own = openStudy.document().choices().edits();
    Worker.Work<EditMerge> merging =
        () -> {
          Map<String, Edits> sets = new LinkedHashMap<>(Map.of("this study", own));
          for (Path file : files) {
            sets.put(file.toString(), Edits.read(file));
          }
          return EditMerge.of(sets);
        };
    if (!files.isEmpty()) {
      tasks.start(
          "merge the edits",
          merging,
          merge -> {
            openStudy.change(
                openStudy
                    .document()
                    .with(openStudy.document().choices().withEdits(merge.merged())));
            tasks.say(
                "Merged the edits, with "
                    + NumberText.count(merge.conflicts().size(), "conflict")
                    + ".");
            ListDialog.show(
                station.shell(),
                "Conflicts",
                "In each of these, the first edit is kept.",
                merge.conflictTable());
          });
    }
  }

  private void run(Path file) {
    StudyDocument state = openStudy.document();
    tasks.start(
        "run the study",
        () -> FinishedRun.run(file, state, openStudy.catalogue(), tasks),
        finished -> {
          openStudy.finish(finished);
          tasks.say("The results are in " + finished.folder() + ".");
          station.layout().show(Tab.RESULTS);
        });
  }

  /** Goes on once there are no unsaved changes, or the user has given them up. */
  void afterKeepingChanges(Runnable next) {
    Widgets.commitTyping(station.shell());
    int answer =
        openStudy.isDirty()
            ? MessageDialog.open(
                MessageDialog.QUESTION,
                station.shell(),
                "Unsaved changes",
                "The study has changes that are not saved.",
                SWT.NONE,
                "Save",
                "Don't Save",
                "Cancel")
            : 1;
    if (answer == 0) {
      save(false, saved -> next.run());
    } else if (answer == 1) {
      next.run();
    }
  }
}
