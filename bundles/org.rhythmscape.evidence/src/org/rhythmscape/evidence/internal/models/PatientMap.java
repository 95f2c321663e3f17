package org.rhythmscape.evidence.internal.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.api.figure.StudyView;
import org.rhythmscape.evidence.results.PatientClusters;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.learning.ModelSettings;
import org.rhythmscape.tables.write.ReaderNumbers;

/** The patients on the first two principal components, by group and by any clusters. */
@Component
public final class PatientMap implements StudyPlot {
  static final String ID = "patient-map";

  private static final int NAMED_MEASURES = 3;

  @Override
  public Declaration declaration() {
    return Declaration.of(ID, 1, "The patients on the principal components, with any clusters")
        .withOrder(182);
  }

  @Override
  public String title() {
    return "Map of the patients";
  }

  @Override
  public boolean suits(StudyView study) {
    return study.result(PatientClusters.class).isPresent();
  }

  @Override
  public Figure draw(StudyView study, Settings settings) throws InputException {
    PatientClusters result =
        study
            .result(PatientClusters.class)
            .orElseThrow(
                () ->
                    InputException.of(
                        "the study has no map of the patients to draw",
                        Remedy.set(ModelSettings.CLUSTER.sharedKey().orElseThrow(), "true")));
    List<PatientClusters.Patient> patients = result.patients();
    List<PatientClusters.Component> components = result.components();
    List<String> groups =
        Stream.concat(study.recordings().groups().stream(), Stream.of("")).toList();
    List<Curve> byGroup = new ArrayList<>();
    for (String group : groups) {
      byGroup.add(
          points(
              group.isEmpty() ? "no group" : group,
              patients.stream().filter(row -> row.group().equals(group)).toList(),
              byGroup.size()));
    }
    List<Curve> byCluster = new ArrayList<>();
    for (int cluster :
        IntStream.rangeClosed(1, result.found().map(PatientClusters.Split::clusters).orElse(0))
            .toArray()) {
      List<PatientClusters.Patient> own =
          patients.stream().filter(row -> row.cluster() == cluster).toList();
      String name =
          "cluster " + cluster + ", stability " + ReaderNumbers.hundredths(own.get(0).stability());
      byCluster.add(points(name, own, groups.size() - 1 + byCluster.size()));
    }
    List<Panel> panels = new ArrayList<>();
    panels.add(
        Panel.of(axis(components.get(0)), axis(components.get(1)), byGroup)
            .titled(byCluster.isEmpty() ? "By group; no clusters are shown" : "By group"));
    if (!byCluster.isEmpty()) {
      panels.add(
          Panel.of(axis(components.get(0)), axis(components.get(1)), byCluster)
              .titled("By cluster"));
    }
    return Figure.of(
        title(),
        "A point is a patient, and near points have like measures in the whole series. "
            + meaning(components.get(0))
            + "; "
            + meaning(components.get(1))
            + ".",
        panels);
  }

  private static Curve points(String name, List<PatientClusters.Patient> patients, int colour) {
    IntFunction<double[]> scores =
        axis -> patients.stream().mapToDouble(patient -> patient.scores().get(axis)).toArray();
    return Curve.of(
        name, scores.apply(0), scores.apply(1), Curve.Style.POINTS, Colour.series(colour));
  }

  private static Axis axis(PatientClusters.Component component) {
    return Axis.of(component.name(), Math.round(100 * component.share()) + " % of the variance");
  }

  private static String meaning(PatientClusters.Component component) {
    List<String> strongest =
        component.correlations().entrySet().stream()
            .filter(each -> !Double.isNaN(each.getValue()))
            .sorted(Comparator.comparingDouble(each -> -Math.abs(each.getValue())))
            .limit(NAMED_MEASURES)
            .map(each -> (each.getValue() > 0 ? "higher " : "lower ") + each.getKey())
            .toList();
    return component.name() + " goes most with " + Names.series(strongest);
  }
}
