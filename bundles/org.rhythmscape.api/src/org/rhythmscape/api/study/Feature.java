package org.rhythmscape.api.study;

/**
 * A number that each recording has: a measure of its whole series, or of its windows.
 *
 * @param selector empty for the whole series
 * @param size that of the windows, or 0
 */
public record Feature(String measure, String selector, int size) {
  /** Stands for none. */
  public static final Feature NONE = of("");

  /** Returns a measure of the whole series. */
  public static Feature of(String measure) {
    return new Feature(measure, "", 0);
  }

  public boolean isOfWindows() {
    return !selector.isEmpty();
  }
}
