package org.rhythmscape.statistics.internal.signs;

import java.util.Arrays;
import org.rhythmscape.api.Value;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.Tails;
import org.rhythmscape.statistics.internal.models.Columns;

/**
 * The shift of one category against another that their test would not see, with the interval of
 * those that it would not reject. Without covariates or repeats, it is Hodges and Lehmann's.
 */
public final class Shift {
  private static final int HALVINGS = 60;

  /** The search reaches so many times the range of the values. */
  private static final int REACH = 4;

  private final double[] values;
  private final double[] side;
  private final RowFit fit;
  private final double reach;

  private Shift(SubjectModel pair, double[] values) {
    this.values = values;
    side = pair.tested().numbers();
    fit = pair.fit(values);
    Quantiles used = new Quantiles(Columns.in(pair.rows(values), values));
    reach = REACH * (used.at(1) - used.at(0));
  }

  /** Takes a model of {@link SubjectModel#between}. */
  public static Estimate of(SubjectModel pair, double[] values) {
    Shift shift = new Shift(pair, values);
    if (!shift.fit.scores(values).isDefined()) {
      return Estimate.undefined("nothing varies apart from the covariates");
    }
    // With even counts, all shifts between two differences go unseen.
    double middle = (shift.falling(1e-9) + shift.falling(-1e-9)) / 2;
    double low = shift.falling(Tails.Z_95);
    double high = shift.falling(-Tails.Z_95);
    Value none = Value.undefined("too few subjects for an interval");
    return Double.isNaN(middle)
        ? Estimate.undefined("the covariates leave the shift open")
        : Double.isNaN(low + high)
            ? new Estimate(Value.of(middle), none, none)
            : new Estimate(Value.of(middle), Value.of(low), Value.of(high));
  }

  /** Returns the shift at which z falls below a limit, or NaN if there is none. */
  private double falling(double limit) {
    double low = -reach;
    double high = reach;
    if (!(z(low) > limit && z(high) < limit)) {
      return Double.NaN;
    }
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      if (z(middle) > limit) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // Values tie within a tolerance, so the search ends just beside a difference of 0.
    return Math.abs(high) < 1e-7 * reach ? 0 : high;
  }

  private double z(double shift) {
    double[] moved = new double[values.length];
    Arrays.setAll(moved, row -> values[row] - shift * side[row]);
    double z = fit.scores(moved).z();
    return Double.isNaN(z) ? 0 : z;
  }
}
