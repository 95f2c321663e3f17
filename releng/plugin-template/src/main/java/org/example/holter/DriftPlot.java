package org.example.holter;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.api.figure.StudyView;

/** Draws the result of {@link DriftAnalysis}, also when the study is opened again. */
@Component
public final class DriftPlot implements StudyPlot {
  static final String ID = "example.drift-plot";

  @Override
  public Declaration declaration() {
    return Declaration.of(ID, 1, "The drift of each subject's pulse");
  }

  @Override
  public boolean suits(StudyView study) {
    return study.result(DriftAnalysis.Drift.class).isPresent();
  }

  @Override
  public Figure draw(StudyView study, Settings settings) throws InputException {
    DriftAnalysis.Drift drift =
        study
            .result(DriftAnalysis.Drift.class)
            .orElseThrow(() -> new InputException("the study was run without the drift"));
    double[] rises =
        drift.changes().stream().mapToDouble(DriftAnalysis.Change::rise).sorted().toArray();
    double[] places = IntStream.rangeClosed(1, rises.length).asDoubleStream().toArray();
    Curve points = Curve.of("", places, rises, Curve.Style.POINTS, Colour.BLACK);
    Panel panel =
        Panel.of(
            Axis.of("Subjects, in order", ""),
            Axis.of("Rise of the mean interval", "ms"),
            List.of(points));
    return Figure.of(
        "Drift of the pulse", "Above 0, the heart is slower in the second half.", List.of(panel));
  }
}
