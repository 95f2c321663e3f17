package org.rhythmscape.cohort.columns;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The unit of the times of visits. */
public enum VisitUnit {
  DAYS(365.25),
  WEEKS(365.25 / 7),
  MONTHS(12),
  YEARS(1);

  private final double perYear;

  VisitUnit(double perYear) {
    this.perYear = perYear;
  }

  /** Returns the unit that a column's name states. */
  public static Optional<VisitUnit> in(String column) {
    String name = column.toUpperCase(Locale.ROOT);
    return Stream.of(values())
        .filter(unit -> name.contains(unit.name().replaceFirst("S$", "")))
        .findFirst();
  }

  /** Returns that unit, or else months. */
  public static VisitUnit of(String column) {
    return in(column).orElse(MONTHS);
  }

  public double inYears(double time) {
    return time / perYear;
  }
}
