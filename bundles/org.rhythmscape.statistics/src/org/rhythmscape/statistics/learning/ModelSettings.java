package org.rhythmscape.statistics.learning;

import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Setting;
import org.rhythmscape.runtime.catalogue.EnginePart;

/** The settings of prediction and clustering. */
@Component(service = EnginePart.class)
public final class ModelSettings implements EnginePart {
  private static final String ID = "models";

  public static final Setting<Boolean> PREDICT =
      Setting.flag("predict", false, "Predict the groups under cross-validation").sharedIn(ID);
  public static final Setting<Boolean> CLUSTER =
      Setting.flag("cluster", false, "Map the patients and look for clusters").sharedIn(ID);
  public static final Setting<Integer> REPEATS =
      Setting.integer("repeats", 10, 2, 1000, "Repeats of the cross-validation").sharedIn(ID);
  public static final Setting<Integer> SHUFFLES =
      Setting.integer("shuffles", 199, 19, 100_000, "Shuffles for the p of a prediction")
          .sharedIn(ID);
  public static final Declaration DECLARATION =
      Declaration.of(ID, 1, "Prediction and clusters")
          .withSettings(PREDICT, CLUSTER, REPEATS, SHUFFLES)
          .withOrder(2);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Reach reach() {
    return Reach.NUMBERS;
  }
}
