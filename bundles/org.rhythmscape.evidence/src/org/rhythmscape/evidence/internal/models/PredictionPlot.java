package org.rhythmscape.evidence.internal.models;

import java.util.ArrayList;
import java.util.List;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.Layer;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.api.figure.StudyView;
import org.rhythmscape.evidence.results.Prediction;
import org.rhythmscape.statistics.learning.ModelSettings;

/** A figure of a prediction, with a square panel for each group and a curve for each model. */
abstract class PredictionPlot implements StudyPlot {
  private final String x;
  private final String y;

  PredictionPlot(String x, String y) {
    this.x = x;
    this.y = y;
  }

  abstract List<Layer> layers(Prediction.Score model, int index);

  abstract String caption();

  @Override
  public boolean suits(StudyView study) {
    return !predicted(study).isEmpty();
  }

  @Override
  public Figure draw(StudyView study, Settings settings) throws InputException {
    if (!suits(study)) {
      throw InputException.of(
          "the study has no prediction to draw",
          Remedy.set(ModelSettings.PREDICT.sharedKey().orElseThrow(), "true"));
    }
    List<String> groups = study.dataSet().groups();
    List<Panel> panels = new ArrayList<>();
    for (Prediction.Target target : predicted(study)) {
      List<Layer> layers = new ArrayList<>();
      layers.add(
          Curve.of("", new double[] {0, 1}, new double[] {0, 1}, Curve.Style.DASHED, Colour.GREY));
      for (int m = 0; m < target.models().size(); m++) {
        layers.addAll(layers(target.models().get(m), m));
      }
      panels.add(
          Panel.of(Axis.of(x, "").between(-0.02, 1.02), Axis.of(y, "").between(-0.02, 1.02), layers)
              .titled(
                  target.group() + " against " + (groups.size() == 2 ? groups.get(0) : "the rest"))
              .squared());
    }
    return Figure.of(title(), caption(), panels);
  }

  private static List<Prediction.Target> predicted(StudyView study) {
    return study.result(Prediction.class).map(Prediction::targets).orElse(List.of()).stream()
        .filter(target -> !target.models().get(0).recordings().isEmpty())
        .toList();
  }
}
