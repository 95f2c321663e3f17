package org.rhythmscape.cohort.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Sheet;

/** Exports such as REDCap's give what holds for a subject only in the first of its rows. */
public record FirstRows(Sheet sheet, SheetColumns columns) {
  /**
   * Returns the sheet with such cells repeated in each subject's other rows, if that is asked for.
   */
  public Sheet filledDown(Plan plan) {
    if (!plan.settings(SheetSettings.DECLARATION).get(SheetSettings.FILL_DOWN)) {
      return sheet;
    }
    int[] first = firstRows();
    List<Integer> sparse =
        IntStream.range(0, columns.all().size())
            .filter(c -> isOnlyInFirstRows(c, first))
            .boxed()
            .toList();
    List<Row> rows = new ArrayList<>();
    for (Row row : sheet.rows()) {
      Row source = sheet.rows().get(first[rows.size()]);
      rows.add(
          Row.of(
              row.line(),
              IntStream.range(0, columns.all().size())
                  .mapToObj(c -> (sparse.contains(c) ? source : row).cell(c))
                  .toList()));
    }
    return sheet.withRows(rows);
  }

  /** Returns one warning for all rows that have no group, if their subjects' first rows have it. */
  public Optional<Problem> warningOfGroups() {
    OptionalInt column = columns.find(ColumnRole.GROUP);
    int[] first = firstRows();
    List<String> groups = sheet.names(column);
    long lacking =
        IntStream.range(0, first.length)
            .filter(r -> groups.get(r).isEmpty() && !groups.get(first[r]).isEmpty())
            .count();
    if (lacking == 0 || !isOnlyInFirstRows(column.getAsInt(), first)) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.input(
            "only each subject's first row has a group, so "
                + lacking
                + " of "
                + first.length
                + " rows are not compared",
            Remedy.set(SheetSettings.DECLARATION.keyOf(SheetSettings.FILL_DOWN), "true")
                .withPurpose("to let it hold for the subject's other rows")));
  }

  private boolean isOnlyInFirstRows(int column, int[] first) {
    ColumnRole role = columns.all().get(column).role();
    boolean mayHoldForSubject = role == ColumnRole.GROUP || !role.isSingle();
    List<String> cells = sheet.categories(column);
    return mayHoldForSubject
        && IntStream.range(0, first.length).allMatch(r -> first[r] == r || cells.get(r).isEmpty());
  }

  private int[] firstRows() {
    List<String> subjects = sheet.names(columns.find(ColumnRole.SUBJECT));
    return DataSet.of(List.of(), List.of(), subjects, subjects).firstRowsOfSubjects();
  }
}
