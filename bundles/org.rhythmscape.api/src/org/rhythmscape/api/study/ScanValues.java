package org.rhythmscape.api.study;

import java.util.List;

/** The scans of a study's recordings. Only the product implements it, and may add methods. */
public interface ScanValues {
  /** Returns the window sizes in rising order; none if there is no scan. */
  List<Integer> sizes();

  List<Selector> selectors();

  /** Returns the values at all sizes, by the indices of a row, a selector and a measure. */
  double[] values(int row, int selector, int measure);

  /**
   * A way to turn the windows of a recording into one value.
   *
   * @param words such as "the window with the largest SDNN"
   * @param picks whether the value is that of one window, and no summary of all
   * @param keepsUnit whether it has the unit of the measure, as a spread has and an entropy has not
   */
  record Selector(String name, String words, boolean picks, boolean keepsUnit) {}
}
