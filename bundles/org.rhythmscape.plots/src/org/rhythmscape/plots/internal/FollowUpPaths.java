package org.rhythmscape.plots.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.Labels;
import org.rhythmscape.api.figure.Layer;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.api.figure.StudyView;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.statistics.FollowUp;
import org.rhythmscape.api.statistics.Visit;

/** Each subject's path over time, and each group's regression line. */
@Component
public final class FollowUpPaths implements StudyPlot {
  @Override
  public Declaration declaration() {
    return Declaration.of(
            "follow-up", 1, "Each subject's path over time, with the groups' regression lines")
        .withSettings(MEASURES, SharedSettings.ALPHA)
        .withOrder(230);
  }

  @Override
  public String title() {
    return "Paths over time";
  }

  @Override
  public Set<Role> roles() {
    return Set.of(Role.FOLLOW_UP);
  }

  @Override
  public boolean suits(StudyView study) {
    return Visits.areTimed(study.recordings());
  }

  @Override
  public Figure draw(StudyView study, Settings settings) throws InputException {
    FollowUp recordings = Visits.requireTimed(study);
    List<Panel> panels = new ArrayList<>();
    for (Measure measure : ShownMeasures.measures(study, settings)) {
      panels.add(panel(recordings, measure, settings.get(SharedSettings.ALPHA)));
    }
    return Figure.of(
        "Follow-up",
        "Pale lines join the visits of one subject. A group's regression line is solid where its"
            + " slope is significant before any correction and with each visit counted as"
            + " independent, and else dashed. R² is the share of the group's variance that its line"
            + " explains.",
        panels);
  }

  private static Panel panel(FollowUp recordings, Measure measure, double alpha) {
    List<Layer> layers = new ArrayList<>();
    Map<Integer, SimpleRegression> lines = new TreeMap<>();
    List<Visit> all = new ArrayList<>();
    for (int g = 0; g < recordings.groups().size(); g++) {
      String group = recordings.groups().get(g);
      SimpleRegression line = new SimpleRegression();
      for (List<Visit> own : Visits.bySubject(recordings.visits(group), measure)) {
        layers.add(
            Curve.of(
                group,
                own.stream().mapToDouble(Visit::years).toArray(),
                Visits.values(own, measure),
                Curve.Style.FAINT,
                Colour.series(g)));
        own.forEach(visit -> line.addData(visit.years(), visit.value(measure.id())));
        all.addAll(own);
      }
      if (line.getN() > 1) {
        lines.put(g, line);
      }
    }
    DoubleSummaryStatistics years = all.stream().mapToDouble(Visit::years).summaryStatistics();
    DoubleSummaryStatistics values =
        DoubleStream.of(Visits.values(all, measure)).summaryStatistics();
    double room = 0.1 * (values.getMax() - values.getMin());
    int place = 0;
    for (Map.Entry<Integer, SimpleRegression> line : lines.entrySet()) {
      String group = recordings.groups().get(line.getKey());
      Colour colour = Colour.series(line.getKey());
      layers.add(
          regression(
              line.getValue(), Visits.bySubject(recordings.visits(group), measure), colour, alpha));
      double x =
          years.getMin() + (place++ + 0.5) / lines.size() * (years.getMax() - years.getMin());
      double share = line.getValue().getRSquare();
      if (Double.isFinite(share)) {
        layers.add(
            Labels.of(
                "R², " + group,
                new double[] {x},
                new double[] {values.getMax() + room},
                List.of(String.format(Locale.ROOT, "R² %.2f", share)),
                colour));
      }
    }
    Axis y =
        Axis.of(measure.id(), measure.unit())
            .between(Double.NaN, room > 0 ? values.getMax() + 2 * room : Double.NaN);
    return Panel.of(Axis.of("Time of the visit", "years"), y, layers).titled(measure.id());
  }

  private static Curve regression(
      SimpleRegression line, List<List<Visit>> subjects, Colour colour, double alpha) {
    DoubleSummaryStatistics years =
        subjects.stream().flatMap(List::stream).mapToDouble(Visit::years).summaryStatistics();
    double[] ends = {years.getMin(), years.getMax()};
    boolean significant = line.getSlopeStdErr() > 0 && line.getSignificance() <= alpha;
    return Curve.of(
        "",
        ends,
        DoubleStream.of(ends).map(line::predict).toArray(),
        significant ? Curve.Style.LINE : Curve.Style.DASHED,
        colour);
  }
}
