package org.rhythmscape.tables.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.rhythmscape.api.InputException;
import org.rhythmscape.tables.write.SpreadsheetText;

/** Finds the row of a sheet that names its columns. */
final class Header {
  private Header() {}

  /** Without a key, the header is the first row of several names. */
  static boolean is(Row row, String keyColumn) {
    if (keyColumn.isEmpty()) {
      return row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
          && row.cells().stream().noneMatch(cell -> cell.matches("[-+\\d.,]+"));
    }
    return row.cells().stream().anyMatch(cell -> Spelling.namesColumn(keyColumn, cell));
  }

  static Row among(List<Row> rows, String keyColumn) throws InputException {
    if (rows.isEmpty()) {
      throw new InputException("the sheet is empty");
    }
    String absent =
        keyColumn.isEmpty()
            ? "no row names the columns"
            : "no column is named " + Row.quote(keyColumn) + hint(rows.get(0), keyColumn);
    return rows.stream()
        .filter(row -> is(row, keyColumn))
        .findFirst()
        .orElseThrow(() -> InputException.atLine(rows.get(0).line(), absent));
  }

  /** Returns the names. Each of those that repeat gets its place, as in {@code age [4]}. */
  static List<String> names(Row header) {
    List<String> written = written(header);
    List<String> names = new ArrayList<>();
    for (String name : written) {
      boolean repeats = !name.isEmpty() && Collections.frequency(written, name) > 1;
      names.add(repeats ? name + " [" + (names.size() + 1) + "]" : name);
    }
    return names;
  }

  /** Returns the names that several columns have. */
  static List<String> repeated(Row header) {
    List<String> written = written(header);
    return written.stream()
        .filter(name -> !name.isEmpty() && Collections.frequency(written, name) > 1)
        .distinct()
        .toList();
  }

  private static List<String> written(Row header) {
    return header.cells().stream().map(SpreadsheetText::unguard).toList();
  }

  /** The first row may be a patient's, so only a cell that resembles the wanted name is shown. */
  private static String hint(Row first, String keyColumn) {
    return first.cells().stream()
        .filter(
            cell -> cell.matches("(?i)[a-z_ ]{0,10}" + Pattern.quote(keyColumn) + "[a-z_ ]{0,5}"))
        .findFirst()
        .map(cell -> "; rename " + Row.quote(cell) + " if that is it")
        .orElse("; give one that name in the header");
  }
}
