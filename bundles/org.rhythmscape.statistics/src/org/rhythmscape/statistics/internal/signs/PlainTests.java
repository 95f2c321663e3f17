package org.rhythmscape.statistics.internal.signs;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.rhythmscape.statistics.internal.models.Columns;

/** The textbook tests of some cells. Each is made when it is first asked for, as few are. */
public final class PlainTests {
  private final double[][] values;
  private final Function<double[], Result> test;
  private int lastCell = -1;
  private Result last = Result.of(Double.NaN, Double.NaN, Double.NaN);

  /** One test, with NaN for undefined. */
  public record Result(double statistic, double p, double effect, DoubleSupplier support) {
    /** Returns a test that has no support. */
    public static Result of(double statistic, double p, double effect) {
      return new Result(statistic, p, effect, () -> Double.NaN);
    }
  }

  /** Takes values as [row][cell], and the test of one cell's. */
  PlainTests(double[][] values, Function<double[], Result> test) {
    this.values = values;
    this.test = test;
  }

  /** Returns a cell's test. Only the last is kept, as cells are asked for in their order. */
  Result of(int cell) {
    if (cell != lastCell) {
      last = test.apply(Columns.cell(values, cell));
      lastCell = cell;
    }
    return last;
  }
}
