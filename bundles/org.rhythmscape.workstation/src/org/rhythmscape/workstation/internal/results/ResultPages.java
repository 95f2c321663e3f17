package org.rhythmscape.workstation.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.report.figures.FindingView;
import org.rhythmscape.report.figures.PlotInput;
import org.rhythmscape.report.pages.Headline;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.study.chapter.Block;
import org.rhythmscape.study.chapter.ChapterContent;
import org.rhythmscape.study.chapter.SavedTable;
import org.rhythmscape.study.chapter.StatementWords;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.charts.FigureView;
import org.rhythmscape.workstation.internal.charts.PlotBrowser;
import org.rhythmscape.workstation.internal.widgets.TableView;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.model.WorkstationWords;

/** The pages of the Results tab. They show a finished result, and ask for plots by their roles. */
final class ResultPages {
  private final Workstation station;
  private final Catalogue catalogue;
  private final StudyResult result;
  private final PlotInput input;

  ResultPages(Workstation station, StudyResult result) {
    this.station = station;
    this.result = result;
    catalogue = station.openStudy().catalogue();
    input = PlotInput.of(result);
  }

  /**
   * Shows any analysis: its findings one by one, or else its words and its first table beside its
   * figure.
   */
  void chapter(Composite page, ChapterContent chapter) {
    if (!chapter.highlights().isEmpty()) {
      findings(page, chapter);
      return;
    }
    Optional<SavedTable> first = chapter.tables().stream().findFirst();
    Optional<Plot.Role> role = first.flatMap(SavedTable::plot);
    Optional<Entry<Plot>> plot =
        input.plots(catalogue).stream()
            .filter(each -> chapter.texts(Block.Kind.FIGURE).contains(each.id()))
            .findFirst();
    List<String> words = new ArrayList<>(chapter.summaries());
    words.removeIf(Headline.of(result)::endsWith);
    words.addAll(chapter.isUpFront() ? chapter.texts(Block.Kind.NOTE) : List.of());
    if (!words.isEmpty()) {
      Widgets.label(page, String.join("\n", words));
    }
    if (role.isPresent()) {
      withFigure(page, first.get(), role.get());
    } else if (plot.isPresent()) {
      SashForm sash = split(page);
      first.ifPresent(saved -> table(Widgets.grid(sash, 1, 0), saved));
      FigureView figure = new FigureView(sash, station);
      figure.onClick(new PatientLink(station, result, Optional.empty()));
      figure.load(() -> input.draw(plot.get(), settings(), Map.of()));
    } else {
      first.ifPresent(saved -> table(page, saved));
    }
  }

  private void findings(Composite page, ChapterContent chapter) {
    List<Highlight> findings = chapter.highlights();
    SashForm sash = split(page);
    Composite left = Widgets.grid(sash, 1, 0);
    // Its own table serves as the list if it has a row for each.
    Table labels =
        new Table(List.of("finding"), findings.size(), row -> List.of(findings.get(row).label()));
    TableView view =
        table(
            left,
            chapter.tables().stream()
                .findFirst()
                .filter(saved -> saved.table().rowCount() == findings.size())
                .orElse(SavedTable.of("findings", labels)));
    Label claim = Widgets.label(left, "");
    Label words = Widgets.note(left, "");
    FigureView figure = new FigureView(sash, station);
    IntConsumer show =
        row -> {
          Highlight finding = findings.get(row);
          Subjects subjects = finding.claim().subjects();
          figure.onClick(new PatientLink(station, result, Optional.of(finding)));
          Widgets.set(claim, StatementWords.of(finding.claim()));
          Widgets.set(
              words,
              String.join(
                  "\n",
                  StatementWords.of(finding.numbers(), subjects),
                  StatementWords.of(finding.trust(), subjects),
                  "Effects that a search has picked are overestimates. Click a point to see that"
                      + " patient."));
          left.layout();
          figure.load(() -> new FindingView(result, List.of(finding)).draw(catalogue, settings()));
        };
    view.onSelect(show);
    sash.setWeights(57, 43);
    view.widget().select(0);
    show.accept(0);
  }

  void map(Composite page, ScanTests scan) {
    SashForm sash = split(page);
    FigureView map = new FigureView(sash, station);
    FigureView curves = new FigureView(sash, station);
    sash.setWeights(64, 36);
    ScanTests.Pair clearest = scan.ranked().get(0);
    draw(curves, Plot.Role.SCAN_CURVES, clearest.measure(), clearest.selector());
    station.tasks().say("Click a measure in the map to see the groups' curves.");
    draw(map, Plot.Role.SCAN_MAP, "", "");
    List<String> measures = result.setup().measureIds();
    map.onClick(
        (panel, place, point) -> {
          String measure =
              measures.get(
                  (int) Math.max(0, Math.min(measures.size() - 1, Math.round(place.getY()))));
          draw(curves, Plot.Role.SCAN_CURVES, measure, panel.title());
        });
  }

  void measures(Composite page) {
    table(page, SavedTable.of("measures", result.measures()));
  }

  void figures(Composite page) {
    SashForm sash = split(page);
    Composite left = Widgets.grid(sash, 1, 0);
    PlotBrowser browser = new PlotBrowser(sash, station, true);
    sash.setWeights(26, 74);
    browser.view().onClick(new PatientLink(station, result, Optional.empty()));
    List<Entry<Plot>> plots = input.plots(catalogue);
    Consumer<Entry<Plot>> show = chosen -> browser.show(chosen, settings(), () -> input);
    browser.list(left, plots, show).widget().select(0);
    show.accept(plots.get(0));
  }

  static void notes(Composite page, List<Problem> notes) {
    Text text = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    text.setText(notes.stream().map(WorkstationWords::of).collect(Collectors.joining("\n\n")));
    Widgets.fill(text);
  }

  /** Shows a table, and beside it a plot of the measure in the selected row. */
  private void withFigure(Composite page, SavedTable saved, Plot.Role role) {
    Table table = saved.table();
    SashForm sash = split(page);
    TableView view = table(Widgets.grid(sash, 1, 0), saved);
    FigureView figure = new FigureView(sash, station);
    sash.setWeights(60, 40);
    figure.onClick(new PatientLink(station, result, Optional.empty()));
    IntConsumer show =
        row -> {
          String measure = cell(table, row, "measure");
          if (result.setup().measureIds().contains(measure)) {
            draw(figure, role, measure, cell(table, row, "selector"));
          }
        };
    view.onSelect(show);
    if (table.rowCount() > 0) {
      view.widget().select(0);
      show.accept(0);
    }
  }

  private static String cell(Table table, int row, String column) {
    return table.columns().contains(column)
        ? table.row(row).get(table.columns().indexOf(column)).toString()
        : "";
  }

  private void draw(FigureView view, Plot.Role role, String measure, String selector) {
    List<Entry<Plot>> plots =
        catalogue.plots(role).stream().filter(input.plots(catalogue)::contains).toList();
    if (plots.isEmpty()) {
      view.showMessage("No installed plot shows this.");
      return;
    }
    Map<String, String> shown =
        Map.of(
            Plot.MEASURES.sharedKey().orElseThrow(),
            measure,
            Plot.SELECTORS.sharedKey().orElseThrow(),
            selector);
    view.load(() -> input.draw(plots.get(0), settings(), shown));
  }

  private Map<String, String> settings() {
    return result.setup().choices().settings();
  }

  /** Shows a table, or only some of its columns. The export has them all. */
  private TableView table(Composite parent, SavedTable saved) {
    Table table = saved.table();
    TableView view = new TableView(parent, SWT.SINGLE);
    view.setHeadings(this::heading);
    view.show(
        withNames(saved.shown().equals(table.columns()) ? table : only(table, saved.shown())));
    Widgets.button(
        Widgets.bar(parent),
        "Export table…",
        "Save this table with all digits",
        () -> station.exports().table(saved.name(), table));
    return view;
  }

  private String heading(String column) {
    return result.setup().measureIds().contains(column)
        ? Names.withUnit(result.setup().measure(column)) + ": " + nameOf(column)
        : Headings.of(column);
  }

  /** Puts each measure's name beside its id. */
  private Table withNames(Table table) {
    int column = table.columns().indexOf("measure");
    return column < 0
        ? table
        : new Table(
            table.columns(),
            table.rowCount(),
            row -> {
              List<Object> cells = new ArrayList<>(table.row(row));
              String id = cells.get(column).toString();
              cells.set(
                  column, result.setup().measureIds().contains(id) ? id + ": " + nameOf(id) : id);
              return cells;
            });
  }

  private String nameOf(String measure) {
    return Names.of(result.setup().measure(measure));
  }

  static Table only(Table table, List<String> columns) {
    return new Table(
        columns,
        table.rowCount(),
        row ->
            columns.stream()
                .map(each -> table.row(row).get(table.columns().indexOf(each)))
                .toList());
  }

  private static SashForm split(Composite page) {
    SashForm sash = new SashForm(page, SWT.HORIZONTAL);
    sash.setSashWidth(10);
    Widgets.fill(sash);
    return sash;
  }
}
