package org.rhythmscape.workstation.internal.cohort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.recording.Source;
import org.rhythmscape.importers.preview.TablePreview;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.ImportProfile;
import org.rhythmscape.pipeline.plan.ImportProfiles;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.widgets.Scroller;
import org.rhythmscape.workstation.internal.widgets.SettingsForm;
import org.rhythmscape.workstation.internal.widgets.TableView;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.internal.widgets.Worker;
import org.rhythmscape.workstation.model.CohortTable;
import org.rhythmscape.workstation.model.StudyDocument;
import org.rhythmscape.workstation.model.WorkstationWords;

/** Shows the start of a text file, lets the user say what it holds, and keeps that as a profile. */
public final class ImportDialog extends Dialog {
  private final Workstation station;
  private final List<Integer> rows;
  private final Path file;
  private final Map<String, String> settings = new TreeMap<>();
  private String name;
  private List<Object> formBasis = List.of();
  private Runnable update = () -> {};

  private ImportDialog(Workstation station, List<Integer> rows) {
    super(station.shell());
    this.station = station;
    this.rows = rows;
    CohortTable table = station.openStudy().document().table();
    file = table.file(rows.get(0));
    name = table.cell(rows.get(0), profileColumn(station.openStudy().document()));
  }

  /** Opens the dialog on the first of these rows. Its profile goes to them all. */
  public static void open(Workstation station, List<Integer> rows) {
    ImportDialog dialog = new ImportDialog(station, rows);
    ImportProfile copy = station.openStudy().document().choices().profiles().get(dialog.name);
    station
        .tasks()
        .start(
            "read the profile",
            () ->
                dialog.name.isEmpty()
                    ? new ImportProfile(Map.of())
                    : copy != null ? copy : ImportProfiles.ofUser().load(dialog.name),
            profile -> {
              dialog.settings.putAll(profile.settings());
              dialog.open();
            });
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(1040, 660);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell()
        .setText(
            "How to read "
                + file.getFileName()
                + (rows.size() > 1 ? " and " + (rows.size() - 1) + " more" : ""));
    Composite area = Widgets.grid(Objects.requireNonNull(parent), 1, 10);
    Label verdict = Widgets.heading(area, "Reading…");
    Composite sides = Widgets.grid(area, 2, 0);
    TableView cells = new TableView(sides, SWT.SINGLE);
    Scroller form = new Scroller(sides, 2);
    GridDataFactory.fillDefaults().grab(false, true).hint(560, 50).applyTo(form.frame());
    Composite foot = Widgets.grid(area, 2, 0);
    Widgets.stretch(foot);
    Widgets.label(foot, "Keep this as the profile named");
    Text profile = new Text(foot, SWT.BORDER);
    profile.setData("key", "profile");
    profile.setText(
        name.isEmpty()
            ? "like "
                + String.valueOf(file.getFileName()).replaceAll("[^\\p{L}\\p{N}]+", " ").strip()
            : name);
    name = profile.getText();
    profile.addListener(SWT.Modify, event -> name = profile.getText().strip());
    GridDataFactory.fillDefaults().hint(380, SWT.DEFAULT).applyTo(profile);
    Worker worker = new Worker(area);
    update =
        () -> {
          Choices choices = Choices.NONE.withSettings(Map.copyOf(settings));
          worker.start(
              () -> preview(choices),
              preview -> show(preview, verdict, cells, form),
              failure ->
                  show(
                      new TablePreview(
                          List.of(), List.of(), Map.of(), List.of(), Optional.of(failure)),
                      verdict,
                      cells,
                      form));
        };
    update.run();
    return area;
  }

  private TablePreview preview(Choices choices) throws IOException, InputException {
    FileAccess.requireReadable(file);
    Plan plan = StudyDocument.EMPTY.with(choices).plan(station.openStudy().catalogue());
    return TablePreview.of(Source.of(file), plan.settings(TablePreview.SETTINGS));
  }

  private void show(TablePreview preview, Label verdict, TableView cells, Scroller form) {
    List<String> numbers =
        IntStream.rangeClosed(1, preview.columns().size()).mapToObj(String::valueOf).toList();
    cells.show(
        Table.of(
            numbers.stream()
                .map(n -> n + "  " + preview.columns().get(Integer.parseInt(n) - 1))
                .toList(),
            preview.rows().stream().map(List::<Object>copyOf).toList()));
    Widgets.set(
        verdict,
        preview
            .problem()
            .map(WorkstationWords::inPreview)
            .orElse(
                "The file can be read like this."
                    + (preview.labels().isEmpty()
                        ? ""
                        : " Its labels are " + String.join(", ", preview.labels()) + ".")));
    getButton(IDialogConstants.OK_ID).setEnabled(preview.problem().isEmpty());
    Map<String, String> values = new HashMap<>(preview.mapping());
    values.putAll(settings);
    List<String> orNone = Table.join(List.of("auto", "none"), numbers);
    // A new form would take the field from under a user who is already typing in it.
    List<Object> wanted = List.of(numbers, preview.mapping());
    if (wanted.equals(formBasis)) {
      return;
    }
    formBasis = wanted;
    Widgets.clear(form.content());
    SettingsForm.add(
        form.content(),
        TablePreview.SETTINGS,
        values,
        Map.of(
            "text.column",
            Table.join(List.of("auto"), numbers),
            "text.time-column",
            orNone,
            "text.label-column",
            orNone),
        (key, value) -> {
          settings.put(key, value);
          update.run();
          return "";
        });
    form.fit();
  }

  @Override
  protected void okPressed() {
    ImportProfile profile = new ImportProfile(settings);
    station
        .tasks()
        .start(
            "keep the profile",
            () -> {
              ImportProfiles.ofUser().save(name, profile);
              return profile;
            },
            this::apply);
  }

  private static String profileColumn(StudyDocument document) {
    return document.table().nameOf(ColumnRole.PROFILE, document.choices());
  }

  private void apply(ImportProfile profile) {
    StudyDocument document = station.openStudy().document();
    CohortTable table = document.table();
    for (int row : rows) {
      table = table.with(row, profileColumn(document), name);
    }
    Map<String, ImportProfile> copies = new TreeMap<>(document.choices().profiles());
    copies.put(name, profile);
    station.openStudy().change(document.with(document.choices().withProfiles(copies)).with(table));
    super.okPressed();
  }
}
