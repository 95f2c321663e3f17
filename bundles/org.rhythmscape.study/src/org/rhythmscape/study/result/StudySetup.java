package org.rhythmscape.study.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.cohort.columns.ColumnCells;
import org.rhythmscape.cohort.columns.SheetSettings;
import org.rhythmscape.cohort.columns.VisitUnit;
import org.rhythmscape.cohort.privacy.PublishedRow;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.ScreenSettings;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.study.input.Observations;

/**
 * What a study was asked.
 *
 * @param sheet the name of the cohort sheet's file
 * @param columns the sheet's, as the results show them
 * @param sheetNotes what was doubtful in the sheet
 * @param derivations the methods of each service that added columns, by its id
 */
public record StudySetup(
    String sheet,
    String sheetDigest,
    boolean simulated,
    List<Column> columns,
    Grouping grouping,
    List<Measure> measures,
    ChoiceRecord choices,
    List<Problem> sheetNotes,
    Map<String, String> derivations) {
  public StudySetup {
    columns = List.copyOf(columns);
    measures = List.copyOf(measures);
    sheetNotes = List.copyOf(sheetNotes);
  }

  public List<String> measureIds() {
    return measures.stream().map(Measure::id).toList();
  }

  public Measure measure(String id) {
    return measures.get(measureIds().indexOf(id));
  }

  /** Returns the settings that the study ran with. */
  public Settings settings(Declaration declaration) {
    return Settings.of(declaration, choices.settings());
  }

  public boolean isScreened() {
    return settings(ScreenSettings.DECLARATION).get(ScreenSettings.LEVEL)
        == ScreenSettings.Level.STANDARD;
  }

  public double alpha() {
    return settings(FamilyTest.DECLARATION).get(SharedSettings.ALPHA);
  }

  /** Returns a row for each analysed recording. */
  public Observations observationsOf(List<Outcome> outcomes) {
    List<Outcome.Analysed> analysed = Outcome.only(Outcome.Analysed.class, outcomes);
    return observations(
        analysed.stream().map(Outcome::row).toList(),
        analysed.stream()
            .map(each -> each.values().stream().mapToDouble(Value::orNaN).toArray())
            .toList());
  }

  /** Returns rows of the sheet, each with the values of its measures. */
  public Observations observations(List<PublishedRow> sheetRows, List<double[]> values) {
    SheetSettings.Dates order = settings(SheetSettings.DECLARATION).get(SheetSettings.DATES);
    List<Variable> variables = new ArrayList<>();
    double[] years = sheetRows.stream().mapToDouble(row -> Double.NaN).toArray();
    for (int c = 0; c < columns.size(); c++) {
      int index = c;
      Column column = columns.get(c);
      if (column.role().isAnalysed()) {
        Variable cells =
            ColumnCells.of(sheetRows.stream().map(row -> row.cells().get(index)).toList())
                .asVariable(column, order);
        variables.add(cells);
        if (column.role() == ColumnRole.VISIT_TIME && cells.isNumeric()) {
          Arrays.setAll(years, row -> VisitUnit.of(column.name()).inYears(cells.number(row)));
        }
      }
    }
    List<Observations.Observation> rows = new ArrayList<>();
    for (PublishedRow row : sheetRows) {
      rows.add(
          new Observations.Observation(
              row.group(), row.subject(), years[rows.size()], values.get(rows.size())));
    }
    boolean hasVisits =
        rows.stream().anyMatch(row -> !row.subject().isEmpty() && !Double.isNaN(row.years()));
    return new Observations(grouping, measureIds(), List.copyOf(rows), variables, hasVisits);
  }
}
