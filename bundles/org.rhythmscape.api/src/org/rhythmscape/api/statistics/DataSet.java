package org.rhythmscape.api.statistics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;

/**
 * Recordings row by row, with their groups, subjects, the columns of their sheet and the measures
 * of their whole series. It is immutable.
 *
 * @since 1.1
 */
public final class DataSet {
  private final List<String> groups;
  private final List<String> shownGroups;
  private final List<String> groupOfRow;
  private final List<String> subjectOfRow;
  private final List<Variable> columns;
  private final List<Variable> measures;

  private DataSet(
      List<String> groups,
      List<String> shownGroups,
      List<String> groupOfRow,
      List<String> subjectOfRow,
      List<Variable> columns,
      List<Variable> measures) {
    this.groups = List.copyOf(groups);
    this.shownGroups = List.copyOf(shownGroups);
    this.groupOfRow = List.copyOf(groupOfRow);
    this.subjectOfRow = List.copyOf(subjectOfRow);
    this.columns = List.copyOf(columns);
    this.measures = List.copyOf(measures);
  }

  /**
   * Returns rows with no variables yet.
   *
   * @param groups those that are tested
   * @param shownGroups those that are only described
   * @param groupOfRow empty for a row that has none
   * @param subjectOfRow empty for a row that is a subject of its own
   */
  public static DataSet of(
      List<String> groups,
      List<String> shownGroups,
      List<String> groupOfRow,
      List<String> subjectOfRow) {
    if (groupOfRow.size() != subjectOfRow.size()) {
      throw new IllegalArgumentException("each row needs one group and one subject");
    }
    return new DataSet(groups, shownGroups, groupOfRow, subjectOfRow, List.of(), List.of());
  }

  /** Returns a copy with these variables, each of which has a value for every row. */
  public DataSet with(List<Variable> sheetColumns, List<Variable> wholeSeries) {
    if (Stream.concat(sheetColumns.stream(), wholeSeries.stream())
        .anyMatch(variable -> variable.numbers().length != size())) {
      throw new IllegalArgumentException("a variable needs a value for each row");
    }
    return new DataSet(groups, shownGroups, groupOfRow, subjectOfRow, sheetColumns, wholeSeries);
  }

  /** Returns the data set in these rows, in their order. */
  public DataSet in(int[] rows) {
    return new DataSet(
        groups,
        shownGroups,
        IntStream.of(rows).mapToObj(groupOfRow::get).toList(),
        IntStream.of(rows).mapToObj(subjectOfRow::get).toList(),
        columns.stream().map(column -> column.in(rows)).toList(),
        measures.stream().map(measure -> measure.in(rows)).toList());
  }

  /** Returns the number of rows. */
  public int size() {
    return groupOfRow.size();
  }

  /** Returns the groups that are tested. Any may have no row. */
  public List<String> groups() {
    return groups;
  }

  public List<String> shownGroups() {
    return shownGroups;
  }

  /** Returns a row's group, or an empty string. */
  public String group(int row) {
    return groupOfRow.get(row);
  }

  /** Returns whose recording a row is, or an empty string if the sheet does not say. */
  public String subject(int row) {
    return subjectOfRow.get(row);
  }

  /** Returns for each row the first row of its subject, which is itself if it has no subject. */
  public int[] firstRowsOfSubjects() {
    Map<String, Integer> first = new HashMap<>();
    return IntStream.range(0, size())
        .map(
            row ->
                subject(row).isEmpty() ? row : first.computeIfAbsent(subject(row), absent -> row))
        .toArray();
  }

  /**
   * Returns one group's part of a value for each row, with its subjects.
   *
   * @since 1.2
   */
  public Group inGroup(String group, double[] values) {
    int[] subjectOf = firstRowsOfSubjects();
    int[] rows = IntStream.range(0, size()).filter(row -> group(row).equals(group)).toArray();
    return Group.ofSubjects(
        group,
        IntStream.of(rows).mapToDouble(row -> values[row]).toArray(),
        IntStream.of(rows).map(row -> subjectOf[row]).toArray());
  }

  /**
   * Returns the sheet's columns, but for those that identify a patient or say how to read a file.
   */
  public List<Variable> columns() {
    return columns;
  }

  public List<Variable> measures() {
    return measures;
  }

  /**
   * Returns a measure or a column by its name, or else whatever its case, or else without a unit in
   * brackets at its end.
   *
   * @throws InputException if there is none
   */
  public Variable variable(String name) throws InputException {
    List<Variable> all = Stream.concat(measures.stream(), columns.stream()).toList();
    Optional<Variable> found =
        all.stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .or(() -> all.stream().filter(each -> each.name().equalsIgnoreCase(name)).findFirst());
    List<Variable> withUnit =
        all.stream()
            .filter(
                each -> each.name().replaceFirst("\\s*\\([^()]*\\)$", "").equalsIgnoreCase(name))
            .toList();
    if (found.isEmpty() && withUnit.stream().map(Variable::name).distinct().count() == 1) {
      return withUnit.get(0);
    }
    if (found.isEmpty()) {
      String known =
          columns.isEmpty()
              ? ""
              : columns.stream()
                  .limit(30)
                  .map(Variable::name)
                  .collect(Collectors.joining(", ", "; the columns are ", ""));
      throw new InputException(
          "no column and none of the chosen measures is named '" + name + "'" + known);
    }
    return found.get();
  }
}
