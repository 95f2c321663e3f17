package org.rhythmscape.tables.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.recording.Source;
import org.rhythmscape.tables.write.SpreadsheetText;

/** A table with a header: a cohort sheet, or a table of results. Faults do not name the file. */
public final class Sheet {
  private final List<String> columns;
  private final List<Row> rows;
  private final Dialect dialect;
  private final List<Problem> warnings;
  private final MissingValues missing;

  private final List<String> repeatedNames;
  private final Map<String, List<Problem>> doubts = new LinkedHashMap<>();

  private Sheet(
      List<String> columns,
      List<String> repeatedNames,
      List<Row> rows,
      Dialect dialect,
      List<Problem> warnings) {
    this.repeatedNames = repeatedNames;
    this.columns = List.copyOf(columns);
    this.rows = List.copyOf(rows);
    this.dialect = dialect;
    this.warnings = List.copyOf(warnings);
    missing = new MissingValues(dialect);
  }

  /**
   * Reads a sheet whose header is the first row that has the key column. Titles may stand above.
   */
  public static Sheet read(Source source, String keyColumn, Dialect dialect)
      throws IOException, InputException {
    Optional<ForeignFormat> foreign = ForeignFormat.of(source.head());
    if (foreign.isPresent()) {
      throw InputException.of(foreign.get().problem());
    }
    Cells cells =
        Cells.read(
            source,
            dialect,
            new Expectation(
                false,
                name -> Spelling.namesColumn(keyColumn, name),
                rows -> rows.stream().anyMatch(row -> Header.is(row, keyColumn))));
    if (cells.rows().size() > Limits.SHEET_ROWS) {
      throw Limits.tooManyRows(cells.rows().get(Limits.SHEET_ROWS).line(), Limits.SHEET_ROWS);
    }
    List<Problem> warnings = new ArrayList<>(cells.warnings());
    if (cells.codePageGuessed()) {
      warnings.add(
          Problem.input(
              "the file is not UTF-8 and was read as windows-1252",
              dialect
                  .remedy("encoding", "windows-1250")
                  .withPurpose("or another code page if letters look wrong")));
    }
    Sheet sheet = of(cells.rows(), keyColumn, cells.dialect(), warnings);
    sheet.findDoubts(new String(source.head(), StandardCharsets.ISO_8859_1).contains(";"));
    return sheet;
  }

  /** Returns a sheet of cells that are in memory. Its lines are its rows, from 1. */
  public static Sheet of(List<String> columns, List<List<String>> cells, Dialect dialect) {
    return new Sheet(
        columns,
        List.of(),
        IntStream.range(0, cells.size()).mapToObj(row -> Row.of(row + 1, cells.get(row))).toList(),
        dialect,
        List.of());
  }

  private static Sheet of(List<Row> all, String keyColumn, Dialect dialect, List<Problem> warnings)
      throws InputException {
    Row header = Header.among(all, keyColumn);
    List<String> columns = Header.names(header);
    Sheet headed = new Sheet(columns, Header.repeated(header), List.of(), dialect, List.of());
    try {
      headed.requireSingle(keyColumn);
    } catch (InputException e) {
      throw InputException.of(e.problem().atLine(header.line()), e);
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : all.subList(all.indexOf(header) + 1, all.size())) {
      if (row.cells().size() > columns.size()) {
        throw InputException.atLine(
            row.line(),
            "the row has "
                + row.cells().size()
                + " cells and the header "
                + columns.size()
                + "; name every column, and put a cell that holds the separator in quotes");
      }
      if (row.cells().equals(header.cells())) {
        warnings.add(
            Problem.input("the header is repeated and was passed over").atLine(row.line()));
      } else if (row.isComment() && row.cells().size() == 1 && columns.size() > 1) {
        warnings.add(Problem.input("a comment was passed over").atLine(row.line()));
      } else {
        rows.add(new Row(row.line(), row.cells().stream().map(SpreadsheetText::unguard).toList()));
      }
    }
    int key = headed.column(keyColumn).orElse(0);
    Set<Long> summaries = SummaryRows.in(rows, key);
    for (long line : new TreeSet<>(summaries)) {
      warnings.add(Problem.input("a row of totals or means was passed over").atLine(line));
    }
    rows.removeIf(row -> summaries.contains(row.line()));
    MissingValues.errors(rows).ifPresent(warnings::add);
    for (String name : headed.repeatedNames) {
      warnings.add(
          Problem.input(
                  "two columns are named "
                      + Row.quote(name)
                      + ", so each has its place in brackets after that name")
              .atLine(header.line()));
    }
    return new Sheet(columns, headed.repeatedNames, rows, dialect, warnings);
  }

  private void findDoubts(boolean hasSemicolons) {
    SheetNumbers numbers = new SheetNumbers(rows, dialect);
    for (int c = 0; c < columns.size(); c++) {
      List<Problem> own = new ArrayList<>();
      missing.suspectedCode(rows, c, columns.get(c)).ifPresent(own::add);
      Optional<Row> pointed = numbers.doubtfulPoint(c, hasSemicolons);
      if (pointed.isPresent()) {
        own.add(
            numbers.withRemedies(
                fault(
                        pointed.get(),
                        c,
                        "may have a decimal point or a thousands separator, and is taken for a"
                            + " decimal")
                    .problem()));
      }
      doubts.put(columns.get(c), own);
    }
  }

  /** Returns the sheet with other cells in its rows. */
  public Sheet withRows(List<Row> others) {
    Sheet sheet = new Sheet(columns, repeatedNames, others, dialect, warnings);
    sheet.doubts.putAll(doubts);
    return sheet;
  }

  /** Returns the names of the columns. That of an index column may be empty. */
  public List<String> columns() {
    return columns;
  }

  public List<Row> rows() {
    return rows;
  }

  /** Returns the warnings on the sheet, and those on every column. */
  public List<Problem> warnings() {
    return warnings(column -> true);
  }

  /** Returns the warnings on the sheet, and those on the cells of some columns. */
  public List<Problem> warnings(Predicate<String> ofColumn) {
    List<Problem> all = new ArrayList<>(warnings);
    columns.stream().filter(ofColumn).distinct().forEach(column -> all.addAll(doubtsOf(column)));
    return all;
  }

  /** Returns the warnings that quote a cell of a column. */
  public List<Problem> doubtsOf(String column) {
    return doubts.getOrDefault(column, List.of());
  }

  /**
   * Finds a column by its exact name, else whatever its case, blanks and underscores, else as the
   * only one that has this name and a unit.
   */
  public OptionalInt column(String name) {
    if (columns.contains(name)) {
      return OptionalInt.of(columns.indexOf(name));
    }
    OptionalInt alike =
        IntStream.range(0, columns.size())
            .filter(c -> Spelling.sameName(columns.get(c), name))
            .findFirst();
    int[] withUnit =
        IntStream.range(0, columns.size())
            .filter(c -> Spelling.namesColumn(name, columns.get(c)))
            .toArray();
    return alike.isPresent() || withUnit.length != 1 ? alike : OptionalInt.of(withUnit[0]);
  }

  /** Finds a column that must be there. */
  public int require(String name) throws InputException {
    requireSingle(name);
    return column(name)
        .orElseThrow(() -> new InputException("no column is named " + Row.quote(name)));
  }

  /** Returns the names that several columns of the file have. */
  public List<String> repeatedNames() {
    return repeatedNames;
  }

  /** Refuses a name that could mean either of two columns. */
  public void requireSingle(String name) throws InputException {
    if (repeatedNames.stream().anyMatch(repeated -> Spelling.namesColumn(name, repeated))) {
      throw new InputException("two columns are named " + Row.quote(name) + "; rename one");
    }
  }

  /**
   * Returns the cells of a column of groups or subjects. Names that differ only in Unicode form
   * come out as one, and a missing one as empty.
   */
  public List<String> names(OptionalInt column) {
    Map<String, String> firstSpellings = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String cell :
        column.isPresent() ? categories(column.getAsInt()) : Collections.nCopies(rows.size(), "")) {
      names.add(
          firstSpellings.computeIfAbsent(
              Spelling.key(cell), key -> Normalizer.normalize(cell, Normalizer.Form.NFC)));
    }
    return names;
  }

  /** Returns the cells of a column of words, with an empty one for each that is missing. */
  public List<String> categories(int column) {
    boolean hasPlus = cells(column).anyMatch(cell -> cell.matches("\\++"));
    return cells(column)
        .map(cell -> missing.includesAmongCategories(cell, hasPlus) ? "" : cell)
        .toList();
  }

  /** Tells whether a cell is empty, an error, or a word or code for a missing value. */
  public boolean isMissing(String cell) {
    return missing.includes(cell);
  }

  /** Tells whether at least half of a column's filled cells are numbers, or all are missing. */
  public boolean isMostlyNumeric(int column) {
    List<String> filled = cells(column).filter(cell -> !isMissing(cell)).toList();
    return filled.stream().filter(Numbers::isNumber).count() * 2 >= filled.size();
  }

  /** Returns the numbers of a column, with NaN for missing ones. Any other text is a fault. */
  public double[] numbers(int column) throws InputException {
    Numbers reader = reader(column);
    double[] numbers = new double[rows.size()];
    for (int r = 0; r < numbers.length; r++) {
      Row row = rows.get(r);
      String cell = row.cell(column);
      numbers[r] =
          isMissing(cell)
              ? Double.NaN
              : reader
                  .parse(cell)
                  .orElseThrow(
                      () ->
                          fault(
                              row,
                              column,
                              "is not a number like the others; correct or empty the cell"))
                  .doubleValue();
    }
    return numbers;
  }

  /** Returns a fault that names a cell and continues with the given words. */
  public InputException fault(Row row, int column, String problem) {
    return InputException.atLine(
        row.line(),
        Row.quote(row.cell(column))
            + " in column "
            + Row.quote(columns.get(column))
            + " "
            + problem);
  }

  private Numbers reader(int column) throws InputException {
    SheetNumbers numbers = new SheetNumbers(rows, dialect);
    Optional<Numbers> reader = numbers.readerOf(column);
    Optional<Row> withComma =
        rows.stream().filter(row -> row.cell(column).contains(",")).findFirst();
    if (reader.isEmpty() && withComma.isPresent()) {
      throw InputException.of(
          numbers.withRemedies(
              fault(withComma.get(), column, "may have a decimal comma or a thousands separator")
                  .problem()));
    }
    return reader.orElse(Numbers.withPoint());
  }

  private Stream<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column));
  }

  /**
   * Returns a column as numbers, if it holds nothing else and only its sheet tells what they mean:
   * they have commas, or points that part the thousands.
   */
  public Optional<double[]> numbersInOwnSpelling(int column) {
    try {
      boolean hasCommas = cells(column).anyMatch(cell -> cell.contains(",") && !isMissing(cell));
      boolean hasPoints =
          cells(column).anyMatch(cell -> cell.contains(".") && Numbers.isNumber(cell));
      return hasCommas || (hasPoints && reader(column) == Numbers.withComma())
          ? Optional.of(numbers(column))
          : Optional.empty();
    } catch (InputException notNumeric) {
      return Optional.empty();
    }
  }
}
