package org.rhythmscape.evidence.results;

import java.util.List;
import java.util.stream.IntStream;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.tables.write.Table;

/**
 * The cells that installed tests have given, under the names that those chose. To ask for a column
 * that is not there is a fault, and never gives a blank.
 */
public record StatisticTable(Table table) {
  public int rowCount() {
    return table.rowCount();
  }

  public List<String> columns() {
    return table.columns();
  }

  public boolean has(String column) {
    return columns().contains(column);
  }

  /** Returns a cell's number, which is NaN if it is undefined. */
  public double number(int row, String column) {
    return Table.number(cell(row, column)).orElse(Double.NaN);
  }

  /** Returns a cell's text, or an empty string. */
  public String text(int row, String column) {
    return cell(row, column) instanceof String text ? text : "";
  }

  public Object cell(int row, String column) {
    if (!has(column)) {
      throw new IllegalArgumentException("the table has no column " + column);
    }
    return table.row(row).get(columns().indexOf(column));
  }

  /** Returns the indices of the rows. */
  public List<Integer> rows() {
    return IntStream.range(0, rowCount()).boxed().toList();
  }

  /** Returns the table to be saved as it is. */
  public Tabulation<Integer> named(String name) {
    Tabulation<Integer> saved = Tabulation.of(name, rows());
    columns().forEach(column -> saved.column(column, row -> cell(row, column)));
    return saved;
  }
}
