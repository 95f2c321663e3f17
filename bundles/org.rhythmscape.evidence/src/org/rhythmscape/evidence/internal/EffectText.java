package org.rhythmscape.evidence.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.tables.write.ReaderNumbers;

/** Effects with their intervals, for a reader. */
public final class EffectText {
  private EffectText() {}

  /** Words those that are defined. The unit is that of the values, or empty. */
  public static List<String> of(List<Effect> effects, String unit) {
    return effects.stream()
        .filter(effect -> !Double.isNaN(effect.estimate()))
        .map(effect -> of(effect, unit))
        .toList();
  }

  private static String of(Effect effect, String unit) {
    DoubleFunction<String> text =
        value -> effect.hasUnit() ? ReaderNumbers.number(value) : ReaderNumbers.hundredths(value);
    String interval =
        Double.isNaN(effect.low())
            ? "no interval"
            : "95\u00a0% CI " + text.apply(effect.low()) + " to " + text.apply(effect.high());
    return effect.name()
        + " "
        + text.apply(effect.estimate())
        + (effect.hasUnit() && !unit.isEmpty() ? "\u00a0" + unit : "")
        + " ("
        + interval
        + ")";
  }
}
