package org.rhythmscape.api.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNull;
import org.rhythmscape.api.figure.Plot;

/**
 * How typed rows are written as a table. Its methods change it and return it.
 *
 * @param <T> the type of a row
 */
public final class Tabulation<@NonNull T> {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]*");

  private final String name;
  private final List<T> rows;
  private final List<String> columns = new ArrayList<>();
  private final List<Function<T, Object>> cells = new ArrayList<>();
  private List<String> leading = List.of();
  private Optional<Plot.Role> plot = Optional.empty();
  private boolean isBulky;

  private Tabulation(String name, List<T> rows) {
    this.name = name;
    this.rows = rows;
  }

  /**
   * Starts a table with no column.
   *
   * @param name that of its file without {@code .csv}; it is spelt as an id is
   */
  public static <@NonNull T> Tabulation<T> of(String name, List<T> rows) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("'" + name + "' cannot be the name of a table");
    }
    return new Tabulation<>(name, rows);
  }

  /** Adds a column. A cell is a number (NaN is undefined), a flag or text. */
  public Tabulation<T> column(String heading, Function<T, Object> cell) {
    columns.add(heading);
    cells.add(cell);
    return this;
  }

  /** Names the columns that a screen shows, where they are there. The default is all. */
  public Tabulation<T> showing(String... headings) {
    leading = List.of(headings);
    return this;
  }

  /** Has the workstation draw the {@code measure} and {@code selector} of the chosen row. */
  public Tabulation<T> drawnAs(Plot.Role role) {
    plot = Optional.of(role);
    return this;
  }

  /** Keeps a very long table out of the common workbook. */
  public Tabulation<T> bulky() {
    isBulky = true;
    return this;
  }

  public String name() {
    return name;
  }

  public List<String> columns() {
    return List.copyOf(columns);
  }

  public int rowCount() {
    return rows.size();
  }

  public List<Object> row(int index) {
    T row = rows.get(index);
    List<Object> made = new ArrayList<>(cells.size());
    cells.forEach(cell -> made.add(cell.apply(row)));
    return made;
  }

  public List<String> shownColumns() {
    return leading.isEmpty() ? columns() : leading.stream().filter(columns::contains).toList();
  }

  public Optional<Plot.Role> plot() {
    return plot;
  }

  public boolean isBulky() {
    return isBulky;
  }
}
