package org.rhythmscape.evidence.results;

/**
 * The verdict of a family-wise test.
 *
 * @param pFamily NaN if it could not be made
 * @param isPulse whether what was to be tested beyond heart rate is the heart rate, and so gets no
 *     verdict
 */
public record Confirmation(double pFamily, boolean confirmed, boolean isPulse) {
  public static final Confirmation PULSE = new Confirmation(Double.NaN, false, true);

  public static Confirmation of(double pFamily, double alpha) {
    return new Confirmation(pFamily, pFamily <= alpha, false);
  }

  public boolean isTested() {
    return !Double.isNaN(pFamily);
  }

  /** Returns the verdict as tables have it. */
  public Object cell() {
    return isPulse ? "" : confirmed;
  }
}
