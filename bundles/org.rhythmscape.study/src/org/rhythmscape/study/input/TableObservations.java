package org.rhythmscape.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.cohort.columns.ColumnCells;
import org.rhythmscape.cohort.columns.ColumnNames;
import org.rhythmscape.cohort.columns.FirstRows;
import org.rhythmscape.cohort.columns.SheetColumns;
import org.rhythmscape.cohort.columns.SheetSettings;
import org.rhythmscape.cohort.columns.VisitUnit;
import org.rhythmscape.cohort.privacy.Codes;
import org.rhythmscape.cohort.privacy.PrivacySettings;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Sheet;

/**
 * Reads observations from any table: each numeric column is a measure.
 *
 * @param timeColumn empty if time plays no part
 */
public record TableObservations(String timeColumn, Optional<VisitUnit> timeUnit) {
  /**
   * Reads a table. {@code onlyMeasures} names columns, or is empty for all. Faults name the file.
   */
  public Observations read(Path file, List<String> onlyMeasures, Plan plan, Feedback feedback)
      throws InputException {
    Sheet written = Sheets.open(file, keyColumn(plan), plan.choices());
    Consumer<Problem> warnings = warning -> feedback.warn(warning.in(file.toString()));
    try {
      SheetColumns columns = SheetColumns.of(written, plan);
      Sheet sheet = new FirstRows(written, columns).filledDown(plan);
      int time = timeColumn.isEmpty() ? -1 : sheet.require(timeColumn);
      List<Problem> unread = new ArrayList<>();
      Map<String, double[]> measures =
          onlyMeasures.isEmpty()
              ? numericColumns(sheet, columns, time, unread::add)
              : namedColumns(sheet, onlyMeasures, plan);
      Set<String> used = usedColumns(sheet, plan);
      sheet
          .warnings(
              column ->
                  onlyMeasures.isEmpty() || measures.containsKey(column) || used.contains(column))
          .forEach(warnings);
      columns.warnings().forEach(warnings);
      unread.forEach(warnings);
      double[] years = years(sheet, time, warnings);
      List<String> groups = groups(sheet, columns, plan, warnings);
      List<String> subjects = subjects(sheet, columns, plan);
      List<Observations.Observation> rows = new ArrayList<>();
      for (String group : groups) {
        int r = rows.size();
        rows.add(
            new Observations.Observation(
                group,
                subjects.get(r),
                years[r],
                measures.values().stream().mapToDouble(column -> column[r]).toArray()));
      }
      return new Observations(
          Grouping.of(plan.choices().groups(), groups, warnings),
          List.copyOf(measures.keySet()),
          rows,
          variables(sheet, columns, plan),
          time >= 0);
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  private boolean needsGroups(Plan plan) {
    return plan.usesGroups() || !timeColumn.isEmpty();
  }

  /**
   * The header is found by a column that must be there: the groups', or one that the design names.
   */
  private String keyColumn(Plan plan) {
    Stream<String> named =
        needsGroups(plan) ? Stream.empty() : DesignSettings.ownTexts(plan).values().stream();
    return named.findFirst().orElse(plan.choices().groups().columnOrDefault());
  }

  private Set<String> usedColumns(Sheet sheet, Plan plan) throws InputException {
    List<String> named = new ArrayList<>(DesignSettings.covariates(plan));
    named.addAll(DesignSettings.ownTexts(plan).values());
    named.addAll(List.of(timeColumn, Questions.MEAN_INTERVAL));
    Set<String> used = new HashSet<>();
    for (String name : named) {
      sheet.requireSingle(name);
      ColumnNames.meant(name, sheet.columns()).ifPresent(used::add);
    }
    return used;
  }

  private List<String> groups(
      Sheet sheet, SheetColumns columns, Plan plan, Consumer<Problem> warnings) {
    List<String> groups = sheet.names(columns.find(ColumnRole.GROUP));
    if (needsGroups(plan)) {
      Optional<Problem> ofAll = new FirstRows(sheet, columns).warningOfGroups();
      ofAll.ifPresent(warnings);
      for (int r = 0; ofAll.isEmpty() && r < groups.size(); r++) {
        if (groups.get(r).isEmpty()) {
          warnings.accept(
              Problem.input("the row has no group and is left out")
                  .atLine(sheet.rows().get(r).line()));
        }
      }
    }
    return groups;
  }

  private static List<String> subjects(Sheet sheet, SheetColumns columns, Plan plan) {
    List<String> names = sheet.names(columns.find(ColumnRole.SUBJECT));
    Map<String, String> codes =
        Codes.ofSubjects(
            names, plan.settings(PrivacySettings.DECLARATION).get(PrivacySettings.SITE));
    return plan.settings(PrivacySettings.DECLARATION).get(PrivacySettings.CODES)
        ? names.stream().map(name -> codes.getOrDefault(name, "")).toList()
        : names;
  }

  private static List<Variable> variables(Sheet sheet, SheetColumns columns, Plan plan) {
    SheetSettings.Dates order = plan.settings(SheetSettings.DECLARATION).get(SheetSettings.DATES);
    List<Variable> variables = new ArrayList<>();
    for (int c = 0; c < columns.all().size(); c++) {
      Column column = columns.all().get(c);
      // With no recording to pick a part of, a protocol is a fact like any other.
      if (!column.name().isEmpty()
          && (column.role().isAnalysed() || column.role() == ColumnRole.PROTOCOL)) {
        variables.add(ColumnCells.of(ColumnCells.carried(sheet, c)).asVariable(column, order));
      }
    }
    return variables;
  }

  /** Codes are tested too, unless the user has declared them to be something else. */
  private static Map<String, double[]> numericColumns(
      Sheet sheet, SheetColumns columns, int time, Consumer<Problem> warnings)
      throws InputException {
    Map<String, double[]> measures = new LinkedHashMap<>();
    for (int c = 0; c < columns.all().size(); c++) {
      Column column = columns.all().get(c);
      boolean isDeclaredOtherwise =
          columns.overruled().contains(column)
              && !(column.role().isAnalysed() && column.type() == Variable.Type.NUMBER);
      if (c == time
          || column.name().isEmpty()
          || column.role() == ColumnRole.GROUP
          || column.role() == ColumnRole.SUBJECT
          || isDeclaredOtherwise) {
        continue;
      }
      if (sheet.isMostlyNumeric(c)) {
        try {
          measures.put(column.name(), sheet.numbers(c));
        } catch (InputException e) {
          warnings.accept(e.problem().withCause(e.problem().cause() + "; the column is left out"));
        }
      } else if (sheet.categories(c).stream()
          .anyMatch(cell -> cell.matches("[-+]?[\\d.,]+\\h?%"))) {
        warnings.accept(
            Problem.input(
                "the column "
                    + Row.quote(column.name())
                    + " is left out; take the % signs from its cells to test it"));
      }
    }
    if (measures.isEmpty() || sheet.rows().isEmpty()) {
      throw new InputException("the table has no column of numbers to test");
    }
    return measures;
  }

  private static Map<String, double[]> namedColumns(Sheet sheet, List<String> names, Plan plan)
      throws InputException {
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : names) {
      List<String> inSet =
          plan.catalogue().measures().stream()
              .filter(measure -> "all".equals(name) || measure.sets().contains(name))
              .map(Measure::id)
              .filter(sheet.columns()::contains)
              .toList();
      for (String column : inSet.isEmpty() ? List.of(name) : inSet) {
        int index = sheet.require(column);
        columns.put(sheet.columns().get(index), sheet.numbers(index));
      }
    }
    return columns;
  }

  private double[] years(Sheet sheet, int column, Consumer<Problem> warnings)
      throws InputException {
    if (column < 0) {
      return sheet.rows().stream().mapToDouble(row -> Double.NaN).toArray();
    }
    String name = sheet.columns().get(column);
    if (timeUnit.isEmpty() && VisitUnit.in(name).isEmpty()) {
      warnings.accept(
          Problem.input(
              "the column '" + name + "' is taken to be in months",
              Remedy.set("time-unit").withPurpose("to overrule that")));
    }
    return DoubleStream.of(sheet.numbers(column))
        .map(timeUnit.orElse(VisitUnit.of(name))::inYears)
        .toArray();
  }
}
