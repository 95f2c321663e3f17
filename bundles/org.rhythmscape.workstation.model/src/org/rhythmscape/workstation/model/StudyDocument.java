package org.rhythmscape.workstation.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.columns.ColumnNames;
import org.rhythmscape.pipeline.edits.BeatEdit;
import org.rhythmscape.pipeline.edits.Edits;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.pipeline.plan.ImportProfile;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.runtime.files.ProtectedFiles;
import org.rhythmscape.runtime.files.SafeFiles;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.tables.write.TableFile;

/**
 * An immutable state of a study, so that undoing is going back to an earlier one.
 *
 * @param sheet the user's own file that holds exactly {@code table}, while it is unchanged
 * @param plugins those that the study's file says it needs
 */
public record StudyDocument(
    CohortTable table, Optional<Path> sheet, Choices choices, List<String> plugins) {
  public static final StudyDocument EMPTY =
      new StudyDocument(
          CohortTable.EMPTY,
          Optional.empty(),
          Choices.NONE.withProtocol("slowest-night"),
          List.of());

  /** Opens a study file or a cohort sheet. */
  public static StudyDocument open(Path file) throws InputException {
    StudyFile study = StudyFile.open(file);
    CohortTable table = CohortTable.read(study.cohort(), study.choices());
    try {
      boolean isUsers = !new CompanionFiles(file).ownsSheet(study.cohort());
      return new StudyDocument(
          table,
          Optional.of(study.cohort()).filter(sheet -> isUsers),
          study.choices(),
          study.plugins());
    } catch (IOException e) {
      throw FileAccess.fault(file, e);
    }
  }

  /** Returns the folder for the results of a study file: its own if it stands among results. */
  public static Path resultsOf(Path file) {
    return FolderFiles.resultsAround(file).orElse(CompanionFiles.beside(file, "-results"));
  }

  public StudyDocument with(CohortTable changed) {
    if (changed.equals(table)) {
      return this;
    }
    // Edits of a recording that left the cohort go with it.
    Edits edits = new Edits(Map.of(), choices.edits().signatures());
    for (int row = 0; row < changed.rows().size() && !choices.edits().isEmpty(); row++) {
      edits =
          edits.withCanonical(changed.file(row), choices.edits().ofCanonical(changed.file(row)));
    }
    // So does what is declared of a column.
    Map<String, ColumnDeclaration> declared = new LinkedHashMap<>(choices.columns());
    declared.keySet().removeIf(name -> ColumnNames.meant(name, changed.columns()).isEmpty());
    return new StudyDocument(
        changed, Optional.empty(), choices.withEdits(edits).withColumns(declared), plugins);
  }

  public StudyDocument with(Choices changed) {
    return new StudyDocument(table, sheet, changed, plugins);
  }

  /** Renames a column, also where the groups, the design or the covariates name it. */
  public StudyDocument renamingColumn(String from, String to) {
    Map<String, String> settings = new LinkedHashMap<>(choices.settings());
    settings.replaceAll(
        (key, value) ->
            key.matches("design\\.adjust|privacy\\.leave-out|(outcome|survival)\\..*")
                ? Stream.of(value.split(",", -1))
                    .map(name -> name.strip().equalsIgnoreCase(from) ? to : name)
                    .collect(Collectors.joining(","))
                : value);
    Map<String, ColumnDeclaration> declared = new LinkedHashMap<>();
    choices
        .columns()
        .forEach((name, column) -> declared.put(name.equalsIgnoreCase(from) ? to : name, column));
    GroupChoice groups = choices.groups();
    return with(choices
            .withSettings(settings)
            .withColumns(declared)
            .withGroups(
                groups.columnOrDefault().equalsIgnoreCase(from)
                    ? new GroupChoice(to, groups.test(), groups.show())
                    : groups))
        .with(table.renaming(from, to));
  }

  public List<BeatEdit> edits(int row) {
    return choices.edits().ofCanonical(table.file(row));
  }

  public StudyDocument withEdits(int row, List<BeatEdit> edits) {
    return with(choices.withEdits(choices.edits().withCanonical(table.file(row), edits)));
  }

  /** Names what differs from another state, which may be out of sight. */
  public String changeFrom(StudyDocument other) {
    if (!table.equals(other.table)) {
      return "a change of the cohort";
    }
    return IntStream.range(0, table.rows().size())
        .filter(row -> !edits(row).equals(other.edits(row)))
        .mapToObj(row -> "an edit of " + table.file(row).getFileName())
        .findFirst()
        .orElse("a change of the study's settings");
  }

  /** Checks the choices against what is installed. */
  public Plan plan(Catalogue catalogue) throws InputException {
    StudyFile.requirePlugins(plugins, catalogue);
    try {
      return new Plan(choices, catalogue);
    } catch (ChoiceException e) {
      throw e.asInput();
    }
  }

  /** Returns the files that no export may replace, given where the study is saved. */
  public ProtectedFiles filesInUse(Optional<Path> saved) throws IOException {
    ProtectedFiles files = new ProtectedFiles();
    sheet.ifPresent(files::add);
    IntStream.range(0, table.rows().size()).mapToObj(table::file).forEach(files::add);
    if (saved.isPresent()) {
      files.add(saved.get());
      files.add(new CompanionFiles(saved.get()).sheet());
      FolderFiles.writtenIn(resultsOf(saved.get())).forEach(files::add);
    }
    return files;
  }

  /**
   * Saves the study, with its edits beside it. A sheet that was changed is saved beside it too. No
   * file of the user's is overwritten: those two take another name instead.
   */
  public void save(Path file) throws InputException {
    try {
      write(file);
    } catch (IOException e) {
      throw FileAccess.fault(file, e);
    }
  }

  private void write(Path file) throws IOException, InputException {
    refuseOtherFormats(file);
    Path folder = file.toAbsolutePath().resolveSibling("");
    CompanionFiles companions = new CompanionFiles(file);
    Path edits = companions.edits();
    Optional<Path> usersSheet = sheet.filter(this::holdsTable);
    Path savedSheet = usersSheet.isPresent() ? usersSheet.get() : companions.sheet();
    Map<String, String> settings = new LinkedHashMap<>(choices.settings());
    String claim = "";
    if (usersSheet.isEmpty()) {
      SafeFiles.write(savedSheet, Content.of(table.relativeTo(folder), TableFile.CSV));
      // The copy has the same cells, and only its own way of storing them.
      settings.keySet().removeAll(Set.of("sheet.encoding", "sheet.separator", "sheet.worksheet"));
      claim = CompanionFiles.claim(savedSheet);
    }
    // The study's own file of edits is emptied with its last edit, so that no script applies old
    // ones.
    if (!choices.edits().isEmpty() || Files.exists(edits)) {
      SafeFiles.write(edits, Content.of(choices.edits().toYaml(folder)));
    }
    StudyFile study = new StudyFile(savedSheet, choices.withSettings(settings), plugins);
    SafeFiles.write(
        file, Content.of(study.toYaml(folder, String.valueOf(edits.getFileName())) + claim));
  }

  /** The user may have changed or removed the sheet since it was opened. */
  private boolean holdsTable(Path file) {
    try {
      return CohortTable.read(file, choices).equals(table);
    } catch (InputException gone) {
      return false;
    }
  }

  private static void refuseOtherFormats(Path file) throws InputException {
    if (Files.isRegularFile(file)
        && (Edits.in(file).filter(edits -> !edits.isEmpty()).isPresent()
            || ImportProfile.isProfile(file))) {
      throw InputException.of(
          Problem.of(
                  Problem.Kind.FILE,
                  "this file holds beat edits or an import profile, which would be lost; choose"
                      + " another name")
              .in(file.toString()));
    }
  }
}
