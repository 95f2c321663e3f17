package org.rhythmscape.evidence.repeat;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.ReaderNumbers;

/** Something in which two cohorts may differ, by its mean and standard deviation. */
public record CohortFact(String name, double mean, double sd) {
  public static final String RATE = "sampling rate (Hz)";
  public static final String INTERVALS = "analysed intervals";

  /** The mean of fewer would tell of single patients. */
  private static final int FEWEST = 5;

  private static final double LEAST_SHARE = 0.03;

  /** Returns nothing where too few have a value. */
  public static Optional<CohortFact> of(String name, DoubleStream values) {
    double[] known = values.filter(Double::isFinite).toArray();
    DoubleUnaryOperator rounded = number -> Double.parseDouble(NumberText.rounded(number, 4));
    return known.length < FEWEST
        ? Optional.empty()
        : Optional.of(
            new CohortFact(
                name,
                rounded.applyAsDouble(Moments.of(known).mean()),
                rounded.applyAsDouble(Moments.of(known).sampleSd())));
  }

  /**
   * Tells whether the means lie over half a standard deviation apart, and by more than a trifle.
   */
  public boolean differsFrom(CohortFact other) {
    double gap = Math.abs(mean - other.mean);
    return gap > Math.sqrt((sd * sd + other.sd * other.sd) / 2) / 2
        && gap > LEAST_SHARE * Math.max(Math.abs(mean), Math.abs(other.mean));
  }

  public String inWords() {
    return ReaderNumbers.number(mean) + "\u00a0±\u00a0" + ReaderNumbers.number(sd);
  }
}
