package org.rhythmscape.workstation.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.columns.IdentifyingColumns;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.tables.read.DialectSettings;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Sheet;
import org.rhythmscape.tables.write.NumberText;

/**
 * Cells from elsewhere, such as a clinical sheet or the clipboard, that are to go into the cohort.
 *
 * @param rows without the header
 */
public record SheetJoin(List<String> columns, List<List<String>> rows, List<Problem> doubts) {
  /**
   * The cohort after a join.
   *
   * @param unmatched the recordings that found no row
   * @param unused the rows that no recording took
   * @param replaced the cells that had another value
   */
  public record Joined(CohortTable table, List<String> unmatched, int unused, int replaced) {}

  public static SheetJoin read(Path file) throws InputException {
    return of(Sheets.open(file, "", Choices.NONE));
  }

  /** Takes copied cells whose first row names the columns. */
  public static SheetJoin pasted(String text) throws InputException {
    List<List<String>> cells = cellsOf(text);
    if (cells.size() < 2) {
      throw new InputException("copy the cells in your spreadsheet first, with their headings");
    }
    return of(
        Sheet.of(cells.get(0), cells.subList(1, cells.size()), DialectSettings.SHEETS.detecting()));
  }

  /** Splits what a spreadsheet has copied. */
  public static List<List<String>> cellsOf(String text) throws InputException {
    try (CSVParser parser =
        CSVParser.parse(
            text,
            CSVFormat.TDF
                .builder()
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(false)
                .setLenientEof(true)
                .setTrailingData(true)
                .get())) {
      return parser.stream().map(row -> row.stream().map(String::strip).toList()).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("the copied cells cannot be told apart", e);
    }
  }

  private static SheetJoin of(Sheet sheet) {
    int[] named =
        IntStream.range(0, sheet.columns().size())
            .filter(c -> !sheet.columns().get(c).isEmpty())
            .toArray();
    List<List<String>> byColumn = IntStream.of(named).mapToObj(c -> withPoints(sheet, c)).toList();
    return new SheetJoin(
        IntStream.of(named).mapToObj(sheet.columns()::get).toList(),
        IntStream.range(0, sheet.rows().size())
            .mapToObj(r -> byColumn.stream().map(cells -> cells.get(r)).toList())
            .toList(),
        sheet.warnings());
  }

  private static List<String> withPoints(Sheet sheet, int column) {
    return sheet
        .numbersInOwnSpelling(column)
        .map(
            numbers ->
                DoubleStream.of(numbers)
                    .mapToObj(number -> Double.isNaN(number) ? "" : NumberText.exact(number))
                    .toList())
        .orElseGet(() -> sheet.rows().stream().map(row -> row.cell(column)).toList());
  }

  public List<String> identifyingColumns() {
    return IdentifyingColumns.among(columns, rows);
  }

  /**
   * Returns the pair of a cohort's column and one of these that matches most recordings, if any
   * does.
   */
  public Optional<Map.Entry<String, String>> likeliestKeys(CohortTable cohort) {
    ToLongFunction<Map.Entry<String, String>> matches =
        pair -> {
          Map<String, Long> counts =
              rows.stream()
                  .collect(
                      Collectors.groupingBy(
                          row -> key(row.get(columns.indexOf(pair.getValue())), pair.getKey()),
                          Collectors.counting()));
          return IntStream.range(0, cohort.rows().size())
              .mapToObj(row -> key(cohort.cell(row, pair.getKey()), pair.getKey()))
              .filter(key -> !key.isEmpty() && counts.getOrDefault(key, 0L) == 1)
              .count();
        };
    return cohort.columns().stream()
        .flatMap(own -> columns.stream().map(theirs -> Map.entry(own, theirs)))
        .filter(pair -> matches.applyAsLong(pair) > 0)
        .max(Comparator.comparingLong(matches));
  }

  /**
   * Gives each recording some cells of the row that has its key. An empty cell there changes
   * nothing.
   */
  public Joined into(CohortTable cohort, String ownKey, String theirKey, List<String> taken)
      throws InputException {
    Map<String, List<List<String>>> byKey =
        rows.stream()
            .collect(Collectors.groupingBy(row -> key(row.get(columns.indexOf(theirKey)), ownKey)));
    Set<String> unused = new HashSet<>(byKey.keySet());
    List<String> unmatched = new ArrayList<>();
    CohortTable table = cohort;
    int replaced = 0;
    for (int row = 0; row < cohort.rows().size(); row++) {
      String key = key(cohort.cell(row, ownKey), ownKey);
      List<List<String>> found = key.isEmpty() ? List.of() : byKey.getOrDefault(key, List.of());
      if (found.isEmpty()) {
        unmatched.add(String.valueOf(cohort.file(row).getFileName()));
        continue;
      }
      unused.remove(key);
      for (String column : taken) {
        String cell = onlyCell(found, column, theirKey);
        String old = cohort.cell(row, column);
        replaced += cell.isEmpty() || old.isEmpty() || old.equals(cell) ? 0 : 1;
        table = table.withColumn(column).with(row, column, cell.isEmpty() ? old : cell);
      }
    }
    return new Joined(
        table,
        unmatched,
        unused.stream().mapToInt(key -> byKey.getOrDefault(key, List.of()).size()).sum(),
        replaced);
  }

  private String onlyCell(List<List<String>> found, String column, String key)
      throws InputException {
    List<String> cells =
        found.stream().map(row -> row.get(columns.indexOf(column))).distinct().toList();
    if (cells.size() > 1) {
      throw new InputException(
          Row.quote(found.get(0).get(columns.indexOf(key)))
              + " has "
              + found.size()
              + " rows that differ in "
              + Row.quote(column)
              + "; choose a key that tells them apart, or leave that column out");
    }
    return cells.get(0);
  }

  /** A file goes by its name without folder and ending. */
  private static String key(String cell, String cohortColumn) {
    String text =
        "file".equals(cohortColumn)
            ? cell.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\p{L}\\w{0,4}$", "")
            : cell;
    return Normalizer.normalize(text.strip().toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }
}
