package org.rhythmscape.evidence.results;

import java.util.List;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.study.Subjects;

/** The tests of the features that were named before the run. */
public record Primary(String claim, List<Tested> features) {
  public static final String TABLE = "primary";

  public static final Setting<String> FEATURES =
      Setting.text(
              "features", "", "Primary features, named beforehand, as in SDNN, maxHR:RMSSD@100")
          .sharedIn(TABLE);

  /**
   * One feature, tested alone.
   *
   * @param direction which way it goes, if that is shown
   * @param effects in the design's own terms
   * @param standard the effect that can be frozen, of the two sides
   */
  public record Tested(
      NamedFeature feature,
      String unit,
      Subjects subjects,
      double p,
      Confirmation holm,
      String direction,
      List<Effect> effects,
      List<String> sides,
      Effect standard) {}
}
