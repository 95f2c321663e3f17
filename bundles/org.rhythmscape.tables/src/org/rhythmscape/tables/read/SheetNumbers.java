package org.rhythmscape.tables.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhythmscape.api.Problem;

/** Decides what the points and commas in the numbers of a sheet mean. */
record SheetNumbers(List<Row> rows, Dialect dialect) {
  /** Returns the reader that a column's own cells call for, or else those of the whole sheet. */
  Optional<Numbers> readerOf(int column) {
    return Numbers.detect(cells(column), dialect)
        .or(() -> Numbers.detect(rows.stream().flatMap(row -> row.cells().stream()), dialect));
  }

  /**
   * Returns a row with a number such as 1.234 that nothing in the sheet settles, if its point may
   * well part the thousands: among semicolons, or beside whole hundreds.
   */
  Optional<Row> doubtfulPoint(int column, boolean hasSemicolons) {
    Optional<Row> pointed =
        rows.stream()
            .filter(row -> row.cell(column).matches("[-+]?[1-9]\\d{0,2}\\.\\d{3}"))
            .findFirst();
    return pointed
        .filter(row -> hasSemicolons || cells(column).anyMatch(cell -> cell.matches("[1-9]\\d\\d")))
        .filter(row -> readerOf(column).isEmpty());
  }

  Problem withRemedies(Problem problem) {
    return problem
        .withRemedy(dialect.remedy("decimal", "comma"))
        .withRemedy(dialect.remedy("decimal", "point"));
  }

  private Stream<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column));
  }
}
