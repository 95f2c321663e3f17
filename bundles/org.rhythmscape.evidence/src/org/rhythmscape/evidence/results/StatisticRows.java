package org.rhythmscape.evidence.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.tables.write.Table;

/** Collects rows of named cells. The columns are all names that occur. */
public final class StatisticRows {
  private final Set<String> columns;
  private final List<Map<String, Object>> rows = new ArrayList<>();

  private final Set<String> reserved;

  /**
   * Starts a table in which a test's column that has a reserved name gets the test's id in front.
   */
  public StatisticRows(List<String> leadingColumns, Set<String> reserved) {
    this.reserved = reserved;
    columns = new LinkedHashSet<>(leadingColumns);
  }

  public void newRow() {
    rows.add(new HashMap<>());
  }

  /** Adds a test's cells to the last row, and notes why any is undefined. */
  public void add(String test, List<Statistic> cells, UndefinedNotes notes) {
    Map<String, Object> row = rows.get(rows.size() - 1);
    for (Statistic cell : cells) {
      String column =
          row.containsKey(cell.column()) || reserved.contains(cell.column())
              ? test + "." + cell.column()
              : cell.column();
      columns.add(column);
      if (cell.text().isPresent()) {
        row.put(column, cell.text().get());
      } else {
        row.put(
            column,
            notes
                .note(
                    column + (row.containsKey("measure") ? " of " + row.get("measure") : ""),
                    cell.value())
                .orNaN());
      }
    }
  }

  public StatisticTable build() {
    List<List<Object>> cells = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      cells.add(columns.stream().map(column -> row.getOrDefault(column, Double.NaN)).toList());
    }
    return new StatisticTable(Table.of(List.copyOf(columns), List.copyOf(cells)));
  }
}
