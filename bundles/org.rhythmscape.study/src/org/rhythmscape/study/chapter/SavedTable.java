package org.rhythmscape.study.chapter;

import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.tables.write.Table;

/**
 * A table of the results.
 *
 * @param name that of its file, without the ending
 * @param shown the columns that a screen shows
 * @param plot what draws the measure of a row
 * @param isBulky whether it stays out of the common workbook
 */
public record SavedTable(
    String name, Table table, List<String> shown, Optional<Plot.Role> plot, boolean isBulky) {
  public static SavedTable of(String name, Table table) {
    return new SavedTable(name, table, table.columns(), Optional.empty(), false);
  }

  public SavedTable named(String other) {
    return new SavedTable(other, table, shown, plot, isBulky);
  }

  public static SavedTable of(Tabulation<?> table) {
    return new SavedTable(
        table.name(),
        new Table(table.columns(), table.rowCount(), table::row),
        table.shownColumns(),
        table.plot(),
        table.isBulky());
  }
}
