package org.rhythmscape.evidence.internal.models;

import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;
import org.rhythmscape.api.figure.Layer;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.evidence.results.Prediction;
import org.rhythmscape.numerics.Moments;

/** Whether the probabilities of a prediction come true. */
@Component(service = StudyPlot.class)
public final class PredictionCalibration extends PredictionPlot {
  static final String ID = "calibration";

  private static final int RECORDINGS_A_POINT = 15;
  private static final int MOST_POINTS = 10;

  public PredictionCalibration() {
    super("Predicted probability", "Share in the group");
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(ID, 1, "Calibration of the cross-validated prediction").withOrder(181);
  }

  @Override
  public String title() {
    return "Prediction: calibration";
  }

  @Override
  String caption() {
    return "The recordings are sorted by their held-out probability and cut into equal parts. Where"
        + " a point lies on the dashed line, that probability came true. It holds only where"
        + " the group is as common as in this cohort.";
  }

  @Override
  List<Layer> layers(Prediction.Score model, int index) {
    List<Prediction.HeldOut> rising =
        model.recordings().stream()
            .sorted(Comparator.comparingDouble(Prediction.HeldOut::probability))
            .toList();
    int points = Math.max(2, Math.min(MOST_POINTS, rising.size() / RECORDINGS_A_POINT));
    double[] predicted = new double[points];
    double[] observed = new double[points];
    for (int p = 0; p < points; p++) {
      List<Prediction.HeldOut> part =
          rising.subList(p * rising.size() / points, (p + 1) * rising.size() / points);
      predicted[p] =
          Moments.of(part.stream().mapToDouble(Prediction.HeldOut::probability).toArray()).mean();
      observed[p] =
          (double) part.stream().filter(Prediction.HeldOut::inGroup).count() / part.size();
    }
    return List.of(
        Curve.of(
            model.model(), predicted, observed, Curve.Style.LINE_AND_POINTS, Colour.series(index)));
  }
}
