package org.rhythmscape.evidence.results;

import java.util.List;

/** Each recording against the mean of its surrogates, for each group, kind and measure. */
public record SurrogateTests(List<Tested> rows) {
  /** Wilcoxon's signed-rank test on so many recordings. */
  public record Tested(
      String group,
      String kind,
      String measure,
      int recordings,
      double medianCardiac,
      double medianSurrogate,
      double medianDifference,
      double p) {}
}
