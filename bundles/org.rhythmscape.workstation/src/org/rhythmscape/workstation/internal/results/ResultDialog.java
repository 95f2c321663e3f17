package org.rhythmscape.workstation.internal.results;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.study.chapter.SavedTable;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.charts.FigureView;
import org.rhythmscape.workstation.internal.widgets.TableView;
import org.rhythmscape.workstation.internal.widgets.Widgets;

/** Shows a table that no study holds, with any figure, warnings and report. */
public final class ResultDialog extends Dialog {
  private final Workstation station;
  private final String title;
  private final String heading;
  private final SavedTable saved;
  private Optional<Figure> figure = Optional.empty();
  private Optional<Path> report = Optional.empty();
  private List<Problem> warnings = List.of();

  public ResultDialog(Workstation station, String title, String heading, SavedTable saved) {
    super(station.shell());
    this.station = station;
    this.title = title;
    this.heading = heading;
    this.saved = saved;
  }

  public ResultDialog drawing(Optional<Figure> shown) {
    figure = shown;
    return this;
  }

  public ResultDialog withReport(Path page) {
    report = Optional.of(page);
    return this;
  }

  public ResultDialog warning(List<Problem> problems) {
    warnings = List.copyOf(problems);
    return this;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(1150, 700);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(title);
    Composite area = Widgets.grid(Objects.requireNonNull(parent), 1, 10);
    Widgets.heading(area, heading);
    SashForm sash = new SashForm(area, SWT.VERTICAL);
    Widgets.fill(sash);
    Composite top = Widgets.grid(sash, 1, 0);
    TableView view = new TableView(top, SWT.SINGLE);
    view.setHeadings(Headings::of);
    view.show(ResultPages.only(saved.table(), saved.shown()));
    Composite bar = Widgets.bar(top);
    Widgets.button(
        bar,
        "Export table…",
        "Save this table with all digits",
        () -> station.exports().table(saved.name(), saved.table()));
    report.ifPresent(
        page -> Widgets.button(bar, "Show report", "", () -> station.exports().browse(page)));
    figure.ifPresent(drawn -> new FigureView(sash, station).load(() -> drawn));
    if (!warnings.isEmpty()) {
      ResultPages.notes(Widgets.grid(sash, 1, 0), warnings);
    }
    sash.setWeights(
        Arrays.stream(sash.getChildren())
            .filter(child -> child instanceof Composite)
            .mapToInt(child -> child == top || figure.isEmpty() ? 2 : 3)
            .toArray());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.OK_LABEL, true);
  }
}
