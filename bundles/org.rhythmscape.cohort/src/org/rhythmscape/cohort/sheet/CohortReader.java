package org.rhythmscape.cohort.sheet;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.cohort.columns.ColumnCells;
import org.rhythmscape.cohort.columns.FirstRows;
import org.rhythmscape.cohort.columns.SheetColumns;
import org.rhythmscape.cohort.columns.VisitUnit;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.tables.read.ClockTimes;
import org.rhythmscape.tables.read.Numbers;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Sheet;
import org.rhythmscape.tables.read.Timestamp;

/** Turns the rows of a sheet into members. */
final class CohortReader {
  private final Path file;
  private final Sheet sheet;
  private final SheetColumns columns;
  private final Plan plan;
  private final List<Problem> warnings;
  private final Map<String, RowProfile> profiles = new HashMap<>();

  CohortReader(Path file, Sheet written, Plan plan) throws InputException {
    this.file = file;
    this.plan = plan;
    columns = SheetColumns.of(written, plan);
    sheet = new FirstRows(written, columns).filledDown(plan);
    warnings = new ArrayList<>(sheet.warnings());
    warnings.addAll(columns.warnings());
  }

  Cohort read() throws InputException {
    if (sheet.rows().isEmpty()) {
      throw new InputException(
          "the sheet lists no recordings; add a row for each below the header");
    }
    int fileColumn =
        columns
            .find(ColumnRole.FILE)
            .orElseThrow(() -> new InputException("no column has the role file"));
    checkVisitTimes();
    List<Derivation> derivations = Derivation.allOf(sheet, plan, warnings::add);
    RowGroups rowGroups = new RowGroups(sheet, columns, derivations, plan, warnings::add);
    List<String> groups = rowGroups.ofRows();
    List<String> subjects = sheet.names(columns.find(ColumnRole.SUBJECT));
    Map<Column, List<Object>> carried = carried(derivations);
    RowProtocols protocols = new RowProtocols(sheet, columns, plan);
    List<Member> members = new ArrayList<>();
    for (Row row : sheet.rows()) {
      int r = members.size();
      List<Object> cells = carried.values().stream().map(column -> column.get(r)).toList();
      members.add(
          new Member(
              row.cell(fileColumn),
              row.line(),
              groups.get(r),
              subjects.get(r),
              start(row),
              profile(row),
              protocols.of(row),
              cells));
    }
    protocols.note().ifPresent(warnings::add);
    OptionalInt source = columns.find(ColumnRole.SOURCE);
    return new Cohort(
        file,
        sheet,
        columns,
        List.copyOf(carried.keySet()),
        members,
        derivations,
        rowGroups.definingColumns(groups),
        sheet.rows().stream().anyMatch(row -> "simulated".equalsIgnoreCase(row.cell(source))),
        warnings);
  }

  /** Returns the columns that go into the results with their cells, the derived ones last. */
  private Map<Column, List<Object>> carried(List<Derivation> derivations) {
    Map<String, List<Object>> derived = new LinkedHashMap<>();
    derivations.forEach(each -> each.derived().columns().forEach(derived::putIfAbsent));
    boolean groupsAreDerived =
        derivations.stream()
            .anyMatch(
                each ->
                    each.derived()
                        .groupColumn()
                        .equalsIgnoreCase(plan.choices().groups().columnOrDefault()));
    Map<Column, List<Object>> carried = new LinkedHashMap<>();
    for (int c = 0; c < columns.all().size(); c++) {
      Column column = columns.all().get(c);
      if (column.role() == ColumnRole.GROUP && groupsAreDerived) {
        column = column.playing(ColumnRole.DATA);
      }
      if (column.role() != ColumnRole.FILE
          && column.role() != ColumnRole.GROUP
          && !column.name().isEmpty()) {
        carried.put(
            derived.containsKey(column.name()) ? column.named("sheet_" + column.name()) : column,
            ColumnCells.carried(sheet, c));
      }
    }
    derived.forEach(
        (name, cells) ->
            carried.put(
                new Column(name, ColumnRole.DATA, ColumnCells.of(cells).suggestedType()), cells));
    return carried;
  }

  private void checkVisitTimes() throws InputException {
    OptionalInt column = columns.find(ColumnRole.VISIT_TIME);
    if (column.isPresent()) {
      sheet.numbers(column.getAsInt());
      String name = sheet.columns().get(column.getAsInt());
      if (VisitUnit.in(name).isEmpty()) {
        warnings.add(
            Problem.input(
                "the column "
                    + Row.quote(name)
                    + " is taken to be in months; else put days, weeks or years into its name"));
      }
    }
  }

  private Optional<LocalTime> start(Row row) throws InputException {
    OptionalInt column = columns.find(ColumnRole.START);
    Optional<LocalTime> start = ClockTimes.parse(row.cell(column));
    if (start.isEmpty() && !sheet.isMissing(row.cell(column))) {
      throw sheet.fault(row, column.getAsInt(), "is not a time of day; write it as 22:05");
    }
    if (Timestamp.parse(row.cell(column))
        .flatMap(Timestamp::offset)
        .filter(ZoneOffset.UTC::equals)
        .isPresent()) {
      warnings.add(
          Problem.input(
                  "the start is in UTC and was taken as the local time; write the time that the"
                      + " local clock showed")
              .atLine(row.line()));
    }
    return start;
  }

  private Optional<RowProfile> profile(Row row) throws InputException {
    String name = row.cell(columns.find(ColumnRole.PROFILE));
    if (Numbers.isMissing(name)) {
      return Optional.empty();
    }
    try {
      if (!profiles.containsKey(name)) {
        profiles.put(name, RowProfile.resolve(name, file, plan));
      }
      return Optional.ofNullable(profiles.get(name));
    } catch (InputException e) {
      throw InputException.of(e.problem().atLine(row.line()), e);
    }
  }
}
