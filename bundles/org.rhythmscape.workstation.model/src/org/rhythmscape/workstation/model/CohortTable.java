package org.rhythmscape.workstation.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.columns.ColumnNames;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Sheet;
import org.rhythmscape.tables.write.Table;

/** The cells of a cohort sheet as text. Files are absolute, so that it can be saved anywhere. */
public record CohortTable(List<String> columns, List<List<String>> rows) {
  public static final CohortTable EMPTY = new CohortTable(List.of("file", "group"), List.of());

  /** Reads a sheet as it stands. Faults name it. */
  static CohortTable read(Path file, Choices choices) throws InputException {
    Sheet sheet = Sheets.openCohort(file, choices);
    int fileColumn =
        Sheets.column(sheet, ColumnRole.FILE, choices)
            .orElseThrow(
                () -> new InputException("no column has the role file").in(file.toString()));
    int profileColumn = Sheets.column(sheet, ColumnRole.PROFILE, choices).orElse(-1);
    List<Integer> named =
        IntStream.range(0, sheet.columns().size())
            .filter(c -> !sheet.columns().get(c).isEmpty())
            .boxed()
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (Row row : sheet.rows()) {
      List<String> cells = new ArrayList<>();
      for (int column : named) {
        String cell = row.cell(column);
        boolean isPath =
            column == fileColumn || (column == profileColumn && StudyFile.isStudy(Path.of(cell)));
        cells.add(
            isPath && !cell.isEmpty()
                ? FileAccess.canonical(FileAccess.beside(file, cell)).toString()
                : cell);
      }
      rows.add(List.copyOf(cells));
    }
    return new CohortTable(
        named.stream().map(c -> c == fileColumn ? "file" : sheet.columns().get(c)).toList(),
        List.copyOf(rows));
  }

  /**
   * Returns what is doubtful in the sheet of a study file or in a sheet, and would not show in its
   * cells.
   */
  public static List<Problem> doubtsOf(Path studyOrSheet) throws InputException {
    StudyFile study = StudyFile.open(studyOrSheet);
    return Sheets.openCohort(study.cohort(), study.choices()).warnings();
  }

  /** Returns a cell, which is empty if there is no such column. Case does not matter. */
  public String cell(int row, String column) {
    return index(column) < 0 ? "" : rows.get(row).get(index(column));
  }

  public Path file(int row) {
    return Path.of(cell(row, "file"));
  }

  /** Returns a copy with a cell changed, and its column added if need be. */
  public CohortTable with(int row, String column, String text) {
    if (cell(row, column).equals(text)) {
      return this;
    }
    if (index(column) < 0) {
      return withColumn(column).with(row, column, text);
    }
    List<String> cells = new ArrayList<>(rows.get(row));
    cells.set(index(column), text);
    List<List<String>> changed = new ArrayList<>(rows);
    changed.set(row, List.copyOf(cells));
    return new CohortTable(columns, List.copyOf(changed));
  }

  /** Returns a copy with a row for each of these canonical files that has none yet. */
  public CohortTable adding(List<Path> files) {
    Set<Path> present =
        IntStream.range(0, rows.size()).mapToObj(this::file).collect(Collectors.toSet());
    return new CohortTable(
        columns,
        Table.join(
            rows,
            files.stream()
                .distinct()
                .filter(file -> !present.contains(file))
                .map(
                    file ->
                        columns.stream()
                            .map(column -> "file".equals(column) ? file.toString() : "")
                            .toList())
                .toList()));
  }

  /** Returns a copy that has a column, which is empty if it is new. */
  public CohortTable withColumn(String name) {
    return has(name)
        ? this
        : new CohortTable(
            Table.join(columns, List.of(name)),
            rows.stream().map(cells -> Table.<String>join(cells, List.of(""))).toList());
  }

  public CohortTable withoutColumn(String name) {
    int gone = index(name);
    UnaryOperator<List<String>> rest =
        cells ->
            IntStream.range(0, cells.size()).filter(c -> c != gone).mapToObj(cells::get).toList();
    return new CohortTable(rest.apply(columns), rows.stream().map(rest).toList());
  }

  public CohortTable renaming(String from, String to) {
    return new CohortTable(
        columns.stream().map(name -> name.equalsIgnoreCase(from) ? to : name).toList(), rows);
  }

  public boolean has(String column) {
    return index(column) >= 0;
  }

  /** Says why a column cannot get a name, or gives an empty string. */
  public String refusalOf(String name) {
    return name.isBlank()
        ? "Give it a name."
        : has(name.strip())
            ? "There is a column of that name already."
            : name.contains(",") ? "A comma would part the name in two among the covariates." : "";
  }

  /** Returns the cohort without its import profiles, which lie on disk. */
  public Cohort patients(Plan plan) throws InputException {
    int profile = index(nameOf(ColumnRole.PROFILE, plan.choices()));
    List<List<String>> bare = new ArrayList<>();
    for (List<String> cells : rows) {
      bare.add(
          IntStream.range(0, cells.size())
              .mapToObj(c -> c == profile ? "" : cells.get(c))
              .toList());
    }
    return new CohortTable(columns, bare).cohort(plan);
  }

  /**
   * Returns the name of the column that has a role, or that would get it; empty if that name is
   * declared otherwise.
   */
  public String nameOf(ColumnRole role, Choices choices) {
    String usual = ColumnNames.usual(role);
    return ColumnNames.holder(role, columns, choices.columns()).orElse(has(usual) ? "" : usual);
  }

  public CohortTable without(Collection<Integer> removed) {
    return new CohortTable(
        columns,
        IntStream.range(0, rows.size())
            .filter(row -> !removed.contains(row))
            .mapToObj(rows::get)
            .toList());
  }

  /**
   * Returns the cohort as a study would see it, with derived groups. A fault's line is the row from
   * 1.
   */
  public Cohort cohort(Plan plan) throws InputException {
    return Cohort.of(Sheet.of(columns, rows, Sheets.dialect(plan.choices())), plan);
  }

  /** Returns the table with its files relative to a folder. */
  public Table relativeTo(Path folder) {
    return new Table(
        columns,
        rows.size(),
        row ->
            IntStream.range(0, columns.size())
                .<Object>mapToObj(
                    c ->
                        c == index("file") && !cell(row, "file").isEmpty()
                            ? FileAccess.relative(folder, file(row))
                            : rows.get(row).get(c))
                .toList());
  }

  private int index(String column) {
    return IntStream.range(0, columns.size())
        .filter(c -> columns.get(c).equalsIgnoreCase(column))
        .findFirst()
        .orElse(-1);
  }
}
