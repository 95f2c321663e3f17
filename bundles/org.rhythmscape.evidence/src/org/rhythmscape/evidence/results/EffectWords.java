package org.rhythmscape.evidence.results;

import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.tables.write.ReaderNumbers;

/**
 * Standard effects on the scales that readers know: an AUC, and a ratio in place of its logarithm.
 */
public final class EffectWords {
  private EffectWords() {}

  public static String name(String standardName) {
    return standardName.replace(" − ½", "").replaceFirst("^log ", "");
  }

  public static double number(String standardName, double effect) {
    return standardName.endsWith(" − ½")
        ? effect + 0.5
        : standardName.startsWith("log ") ? Math.exp(effect) : effect;
  }

  public static String value(String standardName, double effect) {
    return ReaderNumbers.hundredths(number(standardName, effect));
  }

  /** Returns the estimate with its interval, without the name. */
  public static String withInterval(Effect effect) {
    return value(effect.name(), effect.estimate())
        + (Double.isNaN(effect.low())
            ? ""
            : " ["
                + value(effect.name(), effect.low())
                + ", "
                + value(effect.name(), effect.high())
                + "]");
  }
}
