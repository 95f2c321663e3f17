package org.rhythmscape.statistics;

import java.util.List;
import org.rhythmscape.api.measure.Measure;

/** Puts names into a sentence. */
public final class Names {
  private Names() {}

  /** Writes "A, B and C". */
  public static String series(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** Returns a measure's meaning without the formula that may follow a colon. */
  public static String of(Measure measure) {
    return measure.meaning().split(": ")[0];
  }

  public static String withUnit(Measure measure) {
    return measure.id() + (measure.unit().isEmpty() ? "" : "\u00a0(" + measure.unit() + ")");
  }
}
