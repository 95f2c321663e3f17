package org.rhythmscape.evidence.internal.models;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Labels;
import org.rhythmscape.api.figure.Layer;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.evidence.results.Prediction;
import org.rhythmscape.statistics.RocCurve;

/** The ROC curves of a prediction. */
@Component(service = StudyPlot.class)
public final class PredictionRoc extends PredictionPlot {
  static final String ID = "prediction-roc";

  public PredictionRoc() {
    super("1 − specificity", "Sensitivity");
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(ID, 1, "ROC curves of the cross-validated prediction").withOrder(180);
  }

  @Override
  public String title() {
    return "Prediction: ROC curves";
  }

  @Override
  String caption() {
    return "A curve pools the probabilities that each recording got while its subject was held out."
        + " The numbers are the AUC within the folds with its 95 % interval, which may"
        + " differ a little from the area drawn.";
  }

  @Override
  List<Layer> layers(Prediction.Score model, int index) {
    Function<Boolean, double[]> scores =
        inGroup ->
            model.recordings().stream()
                .filter(each -> each.inGroup() == inGroup)
                .mapToDouble(Prediction.HeldOut::probability)
                .toArray();
    Effect auc = model.auc();
    String area =
        String.format(Locale.ROOT, "%.2f [%.2f, %.2f]", auc.estimate(), auc.low(), auc.high());
    return List.of(
        RocCurve.of(model.model(), scores.apply(false), scores.apply(true), Colour.series(index)),
        Labels.of(
            "AUC, " + model.model(),
            new double[] {0.66},
            new double[] {0.21 - 0.075 * index},
            List.of(area),
            Colour.series(index)));
  }
}
