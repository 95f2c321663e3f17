package org.rhythmscape.tables.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers the same way in every locale. */
public final class NumberText {
  private static final double LARGEST_PLAIN = 1e15;

  private NumberText() {}

  /** Writes a finite number with all the digits needed to read the same number back. */
  public static String exact(double number) {
    if (number == Math.rint(number) && Math.abs(number) < LARGEST_PLAIN) {
      return Long.toString((long) number);
    }
    return Double.toString(number).replace('E', 'e');
  }

  /** Writes a finite number for reading, with this many significant digits at most. */
  public static String rounded(double number, int digits) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Writes a finite number as 1.5e-7, with three digits at most. */
  public static String scientific(double number) {
    return String.format(Locale.ROOT, "%.2e", number).replaceFirst("\\.?0*e\\+?(-?)0?", "e$1");
  }

  /** Writes a count for a sentence, as 20,000. */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Writes a count with its noun, as "1 beat" or "2 beats". */
  public static String count(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }
}
