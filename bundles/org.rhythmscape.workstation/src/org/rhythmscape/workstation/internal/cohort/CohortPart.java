package org.rhythmscape.workstation.internal.cohort;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rhythmscape.api.InputException;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.workstation.internal.Command;
import org.rhythmscape.workstation.internal.ImportChecker;
import org.rhythmscape.workstation.internal.SavingPart;
import org.rhythmscape.workstation.internal.Tab;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.widgets.Pane;
import org.rhythmscape.workstation.internal.widgets.TableView;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.model.CohortDoubts;
import org.rhythmscape.workstation.model.CohortTable;
import org.rhythmscape.workstation.model.Inspection;
import org.rhythmscape.workstation.model.OfferedColumns;
import org.rhythmscape.workstation.model.OpenStudy;
import org.rhythmscape.workstation.model.StudyDocument;
import org.rhythmscape.workstation.model.WorkstationWords;

/** The recordings of the study with their groups, facts and quality. */
public final class CohortPart extends SavingPart implements CellEditor.Cells, ImportChecker {
  private static final List<ColumnRole> OFFERED =
      List.of(ColumnRole.SUBJECT, ColumnRole.VISIT_TIME, ColumnRole.START);

  private final Workstation station;
  private final OpenStudy openStudy;
  private final Pane pane;
  private final Label problem;
  private final Label summary;
  private final TableView view;
  private final CohortSurvey survey;
  private Optional<StudyDocument> shown = Optional.empty();
  private List<Inspection.Key> keys = List.of();
  private List<String> editable = List.of();
  private List<String> derivedGroups = List.of();
  private int previewFrom = Integer.MAX_VALUE;

  @Inject
  public CohortPart(Composite parent, Workstation station) {
    this.station = station;
    openStudy = station.openStudy();
    pane = new Pane(parent, 8);
    Composite bar = Widgets.bar(pane.content());
    for (Composite place : List.of(bar, pane.actions())) {
      Command.ADD_FILES.button(place, "Add files…", station);
      Command.ADD_FOLDER.button(place, "Add a folder…", station);
    }
    problem = Widgets.alert(pane.content());
    view = new TableView(pane.content(), SWT.MULTI);
    view.setHeadings(WorkstationWords::capital);
    view.setTints(CohortSurvey::tint);
    summary = Widgets.note(pane.content(), "");
    survey = new CohortSurvey(parent, openStudy.catalogue());
    onSelected(
        bar,
        "Remove",
        "Take the selected recordings out of the study. The files stay.",
        rows -> change(openStudy.document().table().without(rows)));
    onSelected(bar, "Set group…", "Give the selected recordings one group", this::setGroup);
    onSelected(
        bar, "How to read…", "Choose the columns, unit and labels of a text file", this::preview);
    onSelected(
        bar,
        "Show recording",
        "Look at the beats; or double-click its name",
        rows -> showRecording(rows.get(0)));
    ColumnActions columns = new ColumnActions(station, view);
    Widgets.button(bar, "Columns…", "Add, rename or delete a column", columns::offer);
    Widgets.button(
        bar,
        "Roles and types…",
        "See and set what each column is",
        () -> new RolesDialog(station).open());
    Widgets.button(
        bar,
        "Paste…",
        "Join cells that you copied in a spreadsheet, with their headings",
        columns::pasteWithHeadings);
    Widgets.button(
        bar, "Join a sheet…", "Take columns from a clinical sheet, by a key", columns::joinFile);
    Widgets.button(
        bar,
        "Export table…",
        "Save this table",
        () -> station.exports().table("cohort", view.table()));
    view.onOpen(this::showRecording);
    view.onSelect(row -> summarise());
    Objects.requireNonNull(new CellEditor(view, this));
    FileDrop.accept(parent, station);
    pane.follow(openStudy, this::refresh);
  }

  @Override
  public void offerPreview(int firstRow) {
    previewFrom = firstRow;
  }

  @Override
  public Optional<String> get(int row, int column) {
    return Optional.of(view.table().columns().get(column))
        .filter(name -> editable.contains(name) && view.table().columns().indexOf(name) == column)
        .map(name -> openStudy.document().table().cell(row, name));
  }

  @Override
  public void set(int row, int column, String text) {
    change(openStudy.document().table().with(row, view.table().columns().get(column), text));
  }

  @Override
  public boolean paste(int index, int column) {
    return new ColumnActions(station, view).pasteAt(index, column, editable);
  }

  private void onSelected(Composite bar, String text, String tip, Consumer<List<Integer>> action) {
    Widgets.button(
        bar,
        text,
        tip,
        () -> {
          if (view.selectedRows().isEmpty()) {
            station.tasks().say("First select recordings in the table.");
          } else {
            action.accept(view.selectedRows());
          }
        });
  }

  private void change(CohortTable table) {
    openStudy.change(openStudy.document().with(table));
  }

  private void showRecording(int row) {
    openStudy.select(row);
    station.layout().show(Tab.RECORDING);
  }

  private void setGroup(List<Integer> rows) {
    InputDialog dialog =
        new InputDialog(
            station.shell(),
            "Set group",
            "Group of " + NumberText.count(rows.size(), "recording") + ":",
            "",
            null);
    if (dialog.open() == Window.OK) {
      CohortTable table = openStudy.document().table();
      for (int row : rows) {
        table = table.with(row, "group", dialog.getValue().strip());
      }
      change(table);
    }
  }

  private void preview(List<Integer> rows) {
    ImportDialog.open(station, rows);
  }

  private void refresh() {
    StudyDocument document = openStudy.document();
    if (document.table().rows().isEmpty()) {
      shown = Optional.empty();
      pane.showMessage(
          "The cohort is empty.\nAdd Holter recordings, or drop files or a folder here.", true);
      return;
    }
    pane.showContent();
    if (shown.equals(Optional.of(document))) {
      return;
    }
    shown = Optional.of(document);
    CohortTable table = document.table();
    keys =
        IntStream.range(0, table.rows().size())
            .mapToObj(row -> Inspection.Key.of(document, row))
            .toList();
    editable = editableColumns(document);
    try {
      Plan plan = document.plan(openStudy.catalogue());
      Cohort cohort = table.patients(plan);
      derivedGroups = cohort.groups();
      Widgets.say(
          problem,
          CohortDoubts.of(cohort, plan).stream()
              .map(WorkstationWords::of)
              .collect(Collectors.joining(" ")));
    } catch (InputException e) {
      derivedGroups = List.of();
      Widgets.say(problem, WorkstationWords.ofCohort(e.problem()));
    }
    survey.start(keys, this::fill);
    fill();
  }

  /**
   * Beside the sheet's own columns stand empty ones that most studies, or an installed speciality,
   * can use.
   */
  private List<String> editableColumns(StudyDocument document) {
    CohortTable table = document.table();
    List<String> names = new ArrayList<>(List.of("group"));
    OFFERED.stream()
        .map(role -> table.nameOf(role, document.choices()))
        .filter(name -> !name.isEmpty())
        .forEach(names::add);
    table.columns().stream()
        .filter(name -> !"file".equals(name) && names.stream().noneMatch(name::equalsIgnoreCase))
        .toList()
        .forEach(names::add);
    for (String offered : OfferedColumns.of(openStudy.catalogue())) {
      if (names.stream()
          .noneMatch(name -> name.regionMatches(true, 0, offered, 0, offered.length()))) {
        names.add(offered);
      }
    }
    return names;
  }

  private void fill() {
    if (shown.isEmpty()) {
      return;
    }
    CohortTable table = shown.get().table();
    List<String> columns =
        Stream.of(
                List.of("Recording", "Quality", "group"),
                editable.subList(1, editable.size()),
                CohortSurvey.COUNTS,
                List.of("Remark"))
            .flatMap(List::stream)
            .toList();
    List<Inspection.Key> rows = keys;
    List<String> facts = editable.subList(1, editable.size());
    List<String> groups =
        IntStream.range(0, rows.size()).mapToObj(row -> group(table, row)).toList();
    view.show(
        new Table(
            columns,
            rows.size(),
            row -> {
              List<Object> cells =
                  new ArrayList<>(
                      List.of(
                          String.valueOf(table.file(row).getFileName()),
                          survey.quality(rows.get(row)),
                          groups.get(row)));
              facts.forEach(name -> cells.add(table.cell(row, name)));
              cells.addAll(survey.counts(rows.get(row)));
              cells.add(survey.finding(rows.get(row)).map(CohortSurvey.Finding::remark).orElse(""));
              return cells;
            }));
    summarise();
    previewUnclear();
  }

  private String group(CohortTable table, int row) {
    String given = table.cell(row, "group");
    String derived =
        row < derivedGroups.size()
                && openStudy.document().choices().groups().column().matches("|group")
            ? derivedGroups.get(row)
            : "";
    return given.isEmpty() && !derived.isEmpty() ? derived + " (derived)" : given;
  }

  private void summarise() {
    String grades =
        keys.stream()
            .collect(Collectors.groupingBy(survey::quality, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(grade -> grade.getValue() + " " + grade.getKey())
            .collect(Collectors.joining(", "));
    String remark =
        view.selectedRows().stream()
            .findFirst()
            .filter(row -> row < keys.size())
            .flatMap(row -> survey.finding(keys.get(row)))
            .map(CohortSurvey.Finding::remark)
            .orElse("");
    Widgets.set(
        summary,
        remark.isEmpty()
            ? NumberText.count(keys.size(), "recording")
                + ": "
                + grades
                + ". Select one to see why, or click a cell to edit it or paste into it. "
                + OfferedColumns.notes(openStudy.catalogue())
            : remark);
  }

  private void previewUnclear() {
    if (previewFrom < keys.size()
        && keys.stream().allMatch(key -> survey.finding(key).isPresent())) {
      List<Integer> unclear =
          IntStream.range(previewFrom, keys.size())
              .filter(
                  row ->
                      survey
                          .finding(keys.get(row))
                          .filter(CohortSurvey.Finding::unclear)
                          .isPresent())
              .boxed()
              .toList();
      previewFrom = Integer.MAX_VALUE;
      if (!unclear.isEmpty()) {
        preview(unclear);
      }
    }
  }
}
