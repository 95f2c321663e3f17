package org.rhythmscape.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.figure.StudyView;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.FollowUp;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.render.Frame;
import org.rhythmscape.render.Print;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.study.input.Observations;
import org.rhythmscape.study.result.StudyResult;

/**
 * A study whose measures are the leads of some findings, so that its design's own plot can draw
 * them.
 */
public record FindingView(StudyResult result, List<Highlight> findings) implements StudyView {
  private static final Frame SMALL = new Frame(350, 0);

  /** Names the figure of the finding with an index. */
  public static String nameOf(int index) {
    return "finding-" + (index + 1);
  }

  /** Returns a small figure of each finding of a study, with no title. */
  public static Gallery gallery(
      StudyResult result, Catalogue catalogue, Map<String, String> settings, Feedback feedback) {
    List<Gallery.Drawing> drawings = new ArrayList<>();
    for (int f = 0; f < result.highlights().size(); f++) {
      FindingView view = new FindingView(result, result.highlights().subList(f, f + 1));
      String name = nameOf(f);
      try {
        Figure drawn = view.draw(catalogue, settings);
        Figure small =
            Figure.of(
                "",
                drawn.caption(),
                drawn.panels().stream()
                    .map(panel -> panel.titled(result.setup().simulated() ? "Simulated" : ""))
                    .toList());
        drawings.add(
            new Gallery.Drawing(
                name, view.plot(catalogue), Set.of(), drawn, Gallery.render(small, SMALL, name)));
      } catch (InputException e) {
        feedback.warn(e.problem().in("the figure " + name + " is left out"));
      }
    }
    return new Gallery(drawings, List.of());
  }

  private PlotInput input() {
    return new PlotInput(
        Optional.empty(), List.of(), Optional.of(this), result.setup().simulated());
  }

  private Entry<Plot> plot(Catalogue catalogue) throws InputException {
    return catalogue.plots(Plot.Role.WHOLE_SERIES).stream()
        .filter(input().plots(catalogue)::contains)
        .findFirst()
        .orElseThrow(
            () -> new InputException("no installed plot shows the findings of this design"));
  }

  /** Returns a figure with a panel for each finding. */
  public Figure draw(Catalogue catalogue, Map<String, String> settings) throws InputException {
    if (findings.isEmpty()) {
      throw new InputException("nothing was confirmed, so there is no finding to draw");
    }
    Figure drawn =
        input()
            .draw(
                plot(catalogue),
                settings,
                Map.of(Plot.MEASURES.sharedKey().orElseThrow(), String.join(",", ids())));
    if (drawn.panels().size() != findings.size()) {
      return drawn;
    }
    List<Panel> panels =
        IntStream.range(0, findings.size())
            .mapToObj(f -> relabel(drawn.panels().get(f), f))
            .toList();
    return Figure.of(
        (findings.size() == 1 ? "Finding" : "Findings")
            + (result.setup().simulated() ? Print.SIMULATED : ""),
        drawn.caption(),
        panels);
  }

  private Panel relabel(Panel panel, int index) {
    Highlight finding = findings.get(index);
    Measure stand = measures().get(index);
    boolean showsValues = panel.y().label().equals(Axis.of(stand.id(), stand.unit()).label());
    return Panel.of(
            panel.x(),
            showsValues ? Axis.of(finding.axis(), finding.unit()) : panel.y(),
            panel.layers())
        .titled((result.highlights().indexOf(finding) + 1) + ". " + finding.label());
  }

  private List<String> ids() {
    return IntStream.range(0, findings.size()).mapToObj(f -> "finding." + f).toList();
  }

  private Observations observations() {
    Observations whole = result.observations();
    List<Observations.Observation> rows = new ArrayList<>();
    for (Observations.Observation row : whole.rows()) {
      double[] values =
          findings.stream().mapToDouble(finding -> finding.values().get(rows.size())).toArray();
      rows.add(new Observations.Observation(row.group(), row.subject(), row.years(), values));
    }
    return new Observations(whole.grouping(), ids(), rows, whole.columns(), whole.hasVisits());
  }

  @Override
  public List<Measure> measures() {
    return IntStream.range(0, findings.size())
        .mapToObj(f -> Measure.of(ids().get(f), findings.get(f).unit(), "A finding"))
        .toList();
  }

  @Override
  public List<Measure> shownMeasures(Settings settings, int strongest) {
    return measures();
  }

  @Override
  public FollowUp recordings() {
    return observations().followUp(result.setup().grouping().all());
  }

  @Override
  public DataSet dataSet() {
    return observations().dataSet();
  }

  @Override
  public double comparison(Measure measure, String column) {
    return Double.NaN;
  }

  @Override
  public String design() {
    return result.design().id();
  }

  @Override
  public String claim() {
    return result.design().claim();
  }

  @Override
  public List<List<Statistic>> table(String name) {
    return List.of();
  }

  @Override
  public <R extends Record> Optional<R> result(Class<R> type) {
    return Optional.empty();
  }

  @Override
  public List<Integer> sizes() {
    return List.of();
  }

  @Override
  public List<ScannedPair> pairs() {
    return List.of();
  }
}
