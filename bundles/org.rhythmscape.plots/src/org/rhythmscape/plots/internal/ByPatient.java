package org.rhythmscape.plots.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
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
import org.rhythmscape.tables.write.NumberText;

/** The patients side by side, each with the values of its visits and their months. */
@Component
public final class ByPatient implements StudyPlot {
  private static final List<String> ENTROPIES = List.of("net_entropy", "S_T");
  private static final int PATIENTS_A_PANEL = 16;
  private static final int MOST_IN_A_REPORT = 4 * PATIENTS_A_PANEL;
  private static final double WIDTH = 0.6;

  private record Patient(String group, Colour colour, List<Visit> visits) {}

  @Override
  public Declaration declaration() {
    return Declaration.of("by-patient", 1, "Entropy, or any measure, of each patient over time")
        .withSettings(MEASURES)
        .withOrder(231);
  }

  @Override
  public String title() {
    return "Patient by patient";
  }

  @Override
  public boolean suits(StudyView study) {
    return Visits.areTimed(study.recordings())
        && IntStream.of(study.dataSet().firstRowsOfSubjects()).distinct().count()
            <= MOST_IN_A_REPORT;
  }

  @Override
  public Figure draw(StudyView study, Settings settings) throws InputException {
    FollowUp recordings = Visits.requireTimed(study);
    List<Panel> panels = new ArrayList<>();
    for (Measure measure : shown(study, settings)) {
      List<Patient> patients = new ArrayList<>();
      for (int g = 0; g < recordings.groups().size(); g++) {
        String group = recordings.groups().get(g);
        for (List<Visit> own : Visits.bySubject(recordings.visits(group), measure)) {
          patients.add(new Patient(group, Colour.series(g), own));
        }
      }
      DoubleSummaryStatistics all =
          patients.stream()
              .flatMapToDouble(each -> DoubleStream.of(Visits.values(each.visits(), measure)))
              .summaryStatistics();
      int count = (patients.size() + PATIENTS_A_PANEL - 1) / PATIENTS_A_PANEL;
      for (int p = 0; p < count; p++) {
        panels.add(
            panel(
                patients.subList(p * patients.size() / count, (p + 1) * patients.size() / count),
                measure,
                all));
      }
    }
    if (panels.isEmpty()) {
      throw new InputException("no visit has both a time and a value");
    }
    return Figure.of(
            title(),
            "Each patient's visits run from left to right, and the numbers are their times in"
                + " months. The dashed line is the mean of all these visits.",
            panels)
        .inColumns(1);
  }

  private static List<Measure> shown(StudyView study, Settings settings) throws InputException {
    Optional<Measure> entropy =
        ENTROPIES.stream()
            .flatMap(id -> study.measures().stream().filter(measure -> measure.id().equals(id)))
            .findFirst();
    return settings.get(MEASURES).isEmpty() && entropy.isPresent()
        ? List.of(entropy.get())
        : study.shownMeasures(settings, 1);
  }

  private static Panel panel(List<Patient> patients, Measure measure, DoubleSummaryStatistics all) {
    double room = 0.06 * (all.getMax() - all.getMin());
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Curve.of(
            "",
            new double[] {-0.5, patients.size() - 0.5},
            new double[] {all.getAverage(), all.getAverage()},
            Curve.Style.DASHED,
            Colour.GREY));
    for (int p = 0; p < patients.size(); p++) {
      Patient patient = patients.get(p);
      List<Visit> visits = patient.visits();
      int place = p;
      double[] x =
          IntStream.range(0, visits.size())
              .mapToDouble(
                  v ->
                      visits.size() == 1
                          ? place
                          : place + WIDTH * (v / (visits.size() - 1.0) - 0.5))
              .toArray();
      double[] y = Visits.values(visits, measure);
      layers.add(Curve.of(patient.group(), x, y, Curve.Style.LINE_AND_POINTS, patient.colour()));
      layers.add(
          Labels.of(
              "months, " + visits.get(0).subject(),
              x,
              DoubleStream.of(y).map(value -> value + room).toArray(),
              visits.stream().map(visit -> NumberText.rounded(12 * visit.years(), 3)).toList(),
              patient.colour()));
    }
    Axis values = Axis.of(measure.id(), measure.unit());
    return Panel.of(
        Axis.categories(patients.stream().map(each -> each.visits().get(0).subject()).toList()),
        room > 0 ? values.between(all.getMin() - room, all.getMax() + 2 * room) : values,
        layers);
  }
}
