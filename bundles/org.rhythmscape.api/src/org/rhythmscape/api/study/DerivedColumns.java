package org.rhythmscape.api.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a {@link ColumnDeriver} adds to a sheet. It is immutable. */
public final class DerivedColumns {
  private final List<String> sources;
  private final String methods;
  private final Map<String, List<Object>> columns;
  private final String groupColumn;
  private final List<String> groups;

  private DerivedColumns(
      List<String> sources,
      String methods,
      Map<String, List<Object>> columns,
      String groupColumn,
      List<String> groups) {
    this.sources = List.copyOf(sources);
    this.methods = methods;
    this.columns = Collections.unmodifiableMap(columns);
    this.groupColumn = groupColumn;
    this.groups = List.copyOf(groups);
  }

  /**
   * Starts with no column.
   *
   * @param sources the sheet's columns that they follow from
   * @param methods a sentence or two for the methods of the report
   */
  public static DerivedColumns of(List<String> sources, String methods) {
    return new DerivedColumns(sources, methods, Map.of(), "", List.of());
  }

  /** Returns a copy with a number or a text for each row. NaN and empty text are missing. */
  public DerivedColumns with(String name, List<?> cells) {
    Map<String, List<Object>> more = new LinkedHashMap<>(columns);
    more.put(name, List.copyOf(cells));
    return new DerivedColumns(sources, methods, more, groupColumn, groups);
  }

  /** Returns a copy in which a new column gives a row without a group one of these. */
  public DerivedColumns givingGroups(String column, List<String> possible) {
    if (!columns.containsKey(column)) {
      throw new IllegalArgumentException("there is no new column " + column);
    }
    return new DerivedColumns(sources, methods, columns, column, possible);
  }

  public List<String> sources() {
    return sources;
  }

  public String methods() {
    return methods;
  }

  /** Returns the cells of each new column by its name. */
  public Map<String, List<Object>> columns() {
    return columns;
  }

  /** Returns the column that gives groups, or an empty string. */
  public String groupColumn() {
    return groupColumn;
  }

  /** Returns the groups that it can give. */
  public List<String> groups() {
    return groups;
  }
}
