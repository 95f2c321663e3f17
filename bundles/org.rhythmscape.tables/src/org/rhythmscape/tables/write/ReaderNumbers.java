package org.rhythmscape.tables.write;

import java.util.Locale;
import java.util.OptionalDouble;

/** Numbers as they are written for a reader. */
public final class ReaderNumbers {
  private static final String UNDEFINED = "–";

  private ReaderNumbers() {}

  /** Writes three significant digits, or all of a whole part that has more. */
  public static String number(double value) {
    return number(value, 3);
  }

  /** Writes so many significant digits, or all of a whole part that has more. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return UNDEFINED;
    }
    if (Math.abs(value) >= Math.pow(10, digits - 1)) {
      return Long.toString(Math.round(value)).replace('-', '−');
    }
    return (value != 0 && Math.abs(value) < 1e-4
            ? NumberText.scientific(value)
            : NumberText.rounded(value, digits))
        .replace('-', '−');
  }

  /** Writes a p, with a fourth decimal where three would look like the usual limit. */
  public static String p(double value) {
    if (Double.isNaN(value)) {
      return UNDEFINED;
    }
    return value < 0.0005
        ? "<0.001"
        : String.format(Locale.ROOT, value > 0.05 && value < 0.0505 ? "%.4f" : "%.3f", value);
  }

  /** Writes two decimals. */
  public static String hundredths(double value) {
    return Double.isNaN(value)
        ? UNDEFINED
        : String.format(Locale.ROOT, "%.2f", Math.rint(100 * value) / 100 + 0.0).replace('-', '−');
  }

  /** Writes a value above its quartiles or its interval. */
  public static String withRange(double value, double low, double high) {
    return Double.isNaN(value)
        ? UNDEFINED
        : number(value) + "\n[" + number(low) + ",\u00a0" + number(high) + "]";
  }

  /** Writes a cell of a table: as a p if the name of its column says so. */
  public static String cell(String column, Object cell) {
    OptionalDouble number = Table.number(cell);
    if (number.isEmpty()) {
      return cell.toString();
    }
    return column.matches("p(_.*)?") ? p(number.getAsDouble()) : number(number.getAsDouble());
  }
}
