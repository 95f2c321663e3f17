package org.rhythmscape.api.statistics;

/**
 * The tests of some cells of a scan, each a column of values. One thread uses it.
 *
 * @since 1.1
 */
public interface CellTests {
  /**
   * Returns a cell's statistic, or NaN. It is at least 0, grows with the evidence, and has the same
   * scale in every cell, as a chi-squared has.
   */
  double statistic(int cell);

  /**
   * Returns the statistic that tables give beside {@link #p}, where the family-wise p rests on
   * another.
   *
   * @since 1.2
   */
  default double plainStatistic(int cell) {
    return statistic(cell);
  }

  /** Returns a cell's p without any correction, or NaN. */
  double p(int cell);

  /**
   * Fills in the statistic of every cell under one {@link Question#shuffle}, with 0 for undefined.
   */
  void shuffled(int[] shuffle, double[] statistics);

  /** Returns a signed measure of a cell's effect from -1 to 1, such as a correlation, or NaN. */
  default double effect(int cell) {
    return Double.NaN;
  }

  /**
   * Returns the share of the ways to drop one row and double another that stay significant, or NaN.
   */
  default double support(int cell) {
    return Double.NaN;
  }
}
