package org.rhythmscape.workstation.internal.cohort;

import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.widgets.Scroller;
import org.rhythmscape.workstation.internal.widgets.SettingsForm;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.model.ColumnRoles;
import org.rhythmscape.workstation.model.StudyDocument;
import org.rhythmscape.workstation.model.WorkstationWords;

/** Shows the role and the type of each column, and lets the user set them. */
final class RolesDialog extends Dialog {
  private final Workstation station;
  private StudyDocument document;

  RolesDialog(Workstation station) {
    super(station.shell());
    this.station = station;
    document = station.openStudy().document();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(1080, 560);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Roles and types of the columns");
    Composite area = Widgets.grid(Objects.requireNonNull(parent), 1, 10);
    Widgets.note(
        area,
        "A column's name and cells only suggest what it is. A category is adjusted for kind by"
            + " kind, and a number by its size. What the design asks about is chosen in the Study"
            + " tab.");
    fill(Widgets.alert(area), new Scroller(area, 4));
    return area;
  }

  @Override
  protected void okPressed() {
    station.openStudy().change(document);
    super.okPressed();
  }

  private void fill(Label problem, Scroller rows) {
    if (problem.isDisposed()) {
      return;
    }
    Widgets.clear(rows.content());
    Runnable again = () -> problem.getDisplay().asyncExec(() -> fill(problem, rows));
    Stream.of("Column", "Role", "Type", "")
        .forEach(heading -> Widgets.heading(rows.content(), heading));
    try {
      ColumnRoles roles = ColumnRoles.of(document, station.openStudy().catalogue());
      Widgets.say(problem, roles.problem().map(WorkstationWords::ofCohort).orElse(""));
      roles.columns().forEach(column -> addRow(rows.content(), roles, column, again));
    } catch (InputException e) {
      Widgets.say(problem, WorkstationWords.of(e.problem()));
    }
    rows.fit();
  }

  private void addRow(Composite grid, ColumnRoles roles, Column column, Runnable again) {
    UnaryOperator<String> declare =
        word -> {
          try {
            document = roles.declaring(column, ColumnDeclaration.parse(word));
            again.run();
            return "";
          } catch (ChoiceException e) {
            return WorkstationWords.of(e.problem());
          }
        };
    Widgets.label(grid, column.name());
    SettingsForm.field(
            grid,
            "role of " + column.name(),
            ColumnDeclaration.word(column.role()),
            ColumnRoles.ROLES.stream().map(ColumnDeclaration::word).toList(),
            declare)
        .setEnabled(column.role() != ColumnRole.FILE);
    SettingsForm.field(
            grid,
            "type of " + column.name(),
            ColumnDeclaration.word(column.type()),
            Stream.of(Variable.Type.values()).map(ColumnDeclaration::word).toList(),
            declare)
        .setEnabled(!column.role().isSingle());
    Widgets.note(grid, WorkstationWords.capital(column.role().meaning()));
  }
}
