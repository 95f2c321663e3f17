package org.rhythmscape.statistics.internal.signs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.statistics.internal.models.Columns;

/**
 * The scores of many cells. Under random signs each total is a sum of rows of shares, which runs
 * over all cells at once in vector instructions. Floats make it twice as fast.
 */
public final class SignedCells implements CellTests {
  /** A resample that ties with the true statistic must not lose to it by the rounding of floats. */
  private static final float ROUNDING = 1 + 1e-5f;

  private final PlainTests plain;
  private final double[] observed;

  /** Twice the shares, as [degree][subject][cell]: a turned sign takes that off the sum. */
  private final float[][][] doubled;

  private final float[][] unturned;
  private final float[] sum;
  private final float[] squares;

  /** Takes values as [row][cell], and the design's textbook test of one cell's. */
  public SignedCells(
      SubjectModel model,
      double[][] values,
      int cells,
      Function<double[], PlainTests.Result> textbook) {
    plain = new PlainTests(values, textbook);
    int degrees = Math.max(1, model.tested().levels().size() - 1);
    observed = new double[cells];
    doubled = new float[degrees][model.subjects()][cells];
    unturned = new float[degrees][cells];
    sum = new float[cells];
    squares = new float[cells];
    Map<BitSet, RowFit> fits = new HashMap<>();
    for (int cell = 0; cell < cells; cell++) {
      double[] column = Columns.cell(values, cell);
      keep(cell, fits.computeIfAbsent(missing(column), absent -> model.fit(column)).scores(column));
    }
  }

  @Override
  public double statistic(int cell) {
    return observed[cell];
  }

  @Override
  public double plainStatistic(int cell) {
    return plain.of(cell).statistic();
  }

  @Override
  public double p(int cell) {
    return plain.of(cell).p();
  }

  @Override
  public double effect(int cell) {
    return plain.of(cell).effect();
  }

  @Override
  public double support(int cell) {
    return plain.of(cell).support().getAsDouble();
  }

  @Override
  public void shuffled(int[] turned, double[] statistics) {
    Arrays.fill(squares, 0);
    for (int k = 0; k < doubled.length; k++) {
      float[][] rows = doubled[k];
      System.arraycopy(unturned[k], 0, sum, 0, sum.length);
      int next = 0;
      for (; next + 4 <= turned.length; next += 4) {
        subtract(
            rows[turned[next]],
            rows[turned[next + 1]],
            rows[turned[next + 2]],
            rows[turned[next + 3]],
            sum);
      }
      for (; next < turned.length; next++) {
        subtract(rows[turned[next]], sum);
      }
      addSquares(sum, squares);
    }
    for (int cell = 0; cell < statistics.length; cell++) {
      statistics[cell] = squares[cell] * ROUNDING;
    }
  }

  private void keep(int cell, Scores scores) {
    observed[cell] = scores.statistic();
    for (int k = 0; k < scores.shares().length; k++) {
      double[] shares = scores.shares()[k];
      double total = 0;
      for (int subject = 0; subject < shares.length; subject++) {
        doubled[k][subject][cell] = (float) (2 * shares[subject]);
        total += shares[subject];
      }
      unturned[k][cell] = (float) total;
    }
  }

  private static BitSet missing(double[] column) {
    BitSet missing = new BitSet();
    for (int row = 0; row < column.length; row++) {
      if (Double.isNaN(column[row])) {
        missing.set(row);
      }
    }
    return missing;
  }

  private static void subtract(float[] a, float[] b, float[] c, float[] d, float[] from) {
    for (int cell = 0; cell < from.length; cell++) {
      from[cell] -= a[cell] + b[cell] + (c[cell] + d[cell]);
    }
  }

  private static void subtract(float[] row, float[] from) {
    for (int cell = 0; cell < from.length; cell++) {
      from[cell] -= row[cell];
    }
  }

  private static void addSquares(float[] values, float[] sum) {
    for (int cell = 0; cell < sum.length; cell++) {
      sum[cell] += values[cell] * values[cell];
    }
  }
}
