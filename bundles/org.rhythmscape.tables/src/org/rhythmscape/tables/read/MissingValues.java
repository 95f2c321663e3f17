package org.rhythmscape.tables.read;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rhythmscape.api.Problem;
import org.rhythmscape.tables.write.NumberText;

/** What counts as a missing value in a sheet: the usual words, errors, and the user's codes. */
final class MissingValues {
  private static final Pattern USUAL_CODE =
      Pattern.compile("(-9+|9{3,}|-?8{3,}|-?7{3,})([.,][09]+)?");

  /** A usual code is suspect where it lies this many ranges away from all other values. */
  private static final double FAR = 3;

  private static final String NONE = "none";

  private final Dialect dialect;
  private final Set<String> codes = new HashSet<>();

  MissingValues(Dialect dialect) {
    this.dialect = dialect;
    if (!isAuto() && !NONE.equalsIgnoreCase(dialect.missing())) {
      for (String code : dialect.missing().split("[,;]")) {
        codes.add(plain(code.strip()));
      }
    }
  }

  boolean includes(String cell) {
    return Numbers.isMissing(cell)
        || Numbers.isError(cell)
        || (!codes.isEmpty() && codes.contains(plain(cell)));
  }

  /** Among categories, none is one of them, and so is a minus where there is a plus. */
  boolean includesAmongCategories(String cell, boolean hasPlus) {
    boolean isCategory = NONE.equalsIgnoreCase(cell) || (hasPlus && cell.matches("[-\u2013]"));
    return isCategory ? codes.contains(plain(cell)) : includes(cell);
  }

  /** Reports errors, which may stand for real values. */
  static Optional<Problem> errors(List<Row> rows) {
    List<Row> withErrors =
        rows.stream().filter(row -> row.cells().stream().anyMatch(Numbers::isError)).toList();
    return withErrors.stream()
        .findFirst()
        .map(
            first ->
                Problem.input(
                        "a spreadsheet's error or a formula with no result counts as missing ("
                            + NumberText.count(withErrors.size(), "such row")
                            + " in all)")
                    .atLine(first.line()));
  }

  /** Reports a number that looks like a code. */
  Optional<Problem> suspectedCode(List<Row> rows, int column, String name) {
    Optional<Row> coded =
        rows.stream().filter(row -> USUAL_CODE.matcher(row.cell(column)).matches()).findFirst();
    if (coded.isEmpty() || !isAuto()) {
      return Optional.empty();
    }
    String code = coded.get().cell(column);
    double[] others =
        rows.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !USUAL_CODE.matcher(cell).matches())
            .mapToDouble(MissingValues::number)
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    if (others.length < 3) {
      return Optional.empty();
    }
    double least = others[0];
    double most = others[others.length - 1];
    double value = number(code);
    boolean apart =
        value > most + FAR * (most - least)
            || value < least - FAR * (most - least)
            || (value < 0 && least >= 0);
    if (!apart) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.input(
                Row.quote(code)
                    + " in column "
                    + Row.quote(name)
                    + " looks like a code for a missing value, but counts as a number",
                dialect.remedy("missing", plain(code)).withPurpose("if it is a code"),
                dialect.remedy("missing", "none"))
            .atLine(coded.get().line()));
  }

  private boolean isAuto() {
    return Dialect.AUTO.equalsIgnoreCase(dialect.missing());
  }

  private static double number(String cell) {
    return Numbers.withPoint()
        .parse(cell.replace(',', '.'))
        .map(BigDecimal::doubleValue)
        .orElse(Double.NaN);
  }

  /** Writes 9999,00 as 9999, so that a code matches however it is spelt. */
  private static String plain(String cell) {
    return Numbers.withPoint()
        .parse(cell.replace(',', '.'))
        .map(number -> number.stripTrailingZeros().toPlainString())
        .orElse(cell.toLowerCase(Locale.ROOT));
  }
}
