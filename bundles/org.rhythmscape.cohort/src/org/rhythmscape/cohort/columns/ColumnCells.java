package org.rhythmscape.cohort.columns;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.tables.read.ClockTimes;
import org.rhythmscape.tables.read.DateOrder;
import org.rhythmscape.tables.read.DialectSettings;
import org.rhythmscape.tables.read.Numbers;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Sheet;
import org.rhythmscape.tables.read.Spelling;
import org.rhythmscape.tables.read.Timestamp;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.Table;

/**
 * The cells of a column as the results carry them: numbers, or text that is empty where missing.
 */
public record ColumnCells(List<String> texts) {
  private static final int MOST_CODES = 6;
  private static final int MOST_CATEGORIES = 12;
  private static final Pattern NUMBER_LIKE = Pattern.compile("[-+<>~≤≥ ]*[\\d.,]*\\d.*");

  /** Returns a sheet's cells as they are, but for codes of missing values and decimal commas. */
  public static List<Object> carried(Sheet sheet, int column) {
    Optional<double[]> numbers = sheet.numbersInOwnSpelling(column);
    if (numbers.isPresent()) {
      return DoubleStream.of(numbers.get()).<Object>mapToObj(Double::valueOf).toList();
    }
    List<String> filled = sheet.categories(column);
    List<Object> cells = new ArrayList<>();
    for (Row row : sheet.rows()) {
      String cell = row.cell(column);
      boolean isCode =
          filled.get(cells.size()).isEmpty() && !Numbers.isMissing(cell) && !Numbers.isError(cell);
      cells.add(isCode ? "" : cell);
    }
    return cells;
  }

  /** Takes cells that were carried. */
  public static ColumnCells of(List<Object> cells) {
    List<List<String>> rows = cells.stream().map(cell -> List.of(text(cell))).toList();
    List<String> words =
        Sheet.of(List.of("cells"), rows, DialectSettings.SHEETS.detecting()).categories(0);
    // Among numbers or dates, "none" is no category but a missing value.
    List<String> strict = words.stream().map(word -> Numbers.isMissing(word) ? "" : word).toList();
    ColumnCells values = new ColumnCells(strict);
    return !values.filled().isEmpty() && (values.areNumbers() || values.areDates())
        ? values
        : new ColumnCells(words);
  }

  /** Returns the type that the cells suggest. */
  public Variable.Type suggestedType() {
    List<String> filled = filled();
    long kinds = filled.stream().distinct().count();
    boolean repeat = 2 * kinds <= filled.size();
    if (areDates()) {
      return Variable.Type.DATE;
    }
    if (areNumbers()) {
      boolean areWhole =
          filled.stream()
              .mapToDouble(ColumnCells::number)
              .allMatch(code -> code == Math.rint(code));
      return kinds > 0 && kinds <= MOST_CODES && repeat && areWhole
          ? Variable.Type.CATEGORY
          : Variable.Type.NUMBER;
    }
    if (filled.stream().allMatch(text -> ClockTimes.parse(text).isPresent())) {
      return Variable.Type.TIME;
    }
    // Numbers with stray text among them would pass as a category each.
    if (kinds > 5
        && 2 * filled.stream().distinct().filter(NUMBER_LIKE.asMatchPredicate()).count() > kinds) {
      return Variable.Type.NUMBER;
    }
    return kinds <= MOST_CATEGORIES || repeat ? Variable.Type.CATEGORY : Variable.Type.TEXT;
  }

  /** Returns the values of a column. Numbers with stray text stay text; see {@link #doubt}. */
  public Variable asVariable(Column column, SheetSettings.Dates order) {
    Variable values;
    if (column.type() == Variable.Type.DATE) {
      values = Variable.categorical(column.name(), isoDates(order).orElse(texts));
    } else if (areNumbers() && column.type() != Variable.Type.TEXT) {
      values =
          Variable.numeric(
              column.name(), texts.stream().mapToDouble(ColumnCells::number).toArray());
    } else {
      values = Variable.categorical(column.name(), inOneSpelling());
    }
    return values.ofType(column.type());
  }

  /** Tells why a variable cannot be used as what it is declared to be. */
  public static Optional<Problem> doubt(Variable variable) {
    String column = "the column " + Row.quote(variable.name());
    if (variable.type() == Variable.Type.DATE && !variable.decoded().isNumeric()) {
      Optional<String> other =
          variable.levels().stream().filter(level -> !DateOrder.isDate(dateIn(level))).findFirst();
      String key = SheetSettings.DECLARATION.keyOf(SheetSettings.DATES);
      return Optional.of(
          other.isPresent()
              ? Problem.of(
                  Problem.Kind.CAUTION,
                  column
                      + " should hold dates, but has "
                      + Row.quote(other.get())
                      + "; correct or empty such cells, or it cannot be used")
              : Problem.of(
                  Problem.Kind.CAUTION,
                  "the dates in " + column + " could have the day or the month first",
                  Remedy.set(key, "day-first"),
                  Remedy.set(key, "month-first")));
    }
    return variable.levels().stream()
        .filter(level -> variable.type() == Variable.Type.NUMBER && Double.isNaN(number(level)))
        .min(Comparator.comparing(Numbers::isNumber))
        .map(
            stray ->
                Problem.of(
                    Problem.Kind.CAUTION,
                    column
                        + " seems to hold numbers, but has "
                        + Row.quote(stray)
                        + "; correct or empty such cells, or it cannot be used",
                    Remedy.set("sheet.missing", stray).withPurpose("to take them as missing"),
                    ColumnDeclaration.remedy(variable.name(), Variable.Type.CATEGORY)));
  }

  List<String> filled() {
    return texts.stream().filter(text -> !text.isEmpty()).toList();
  }

  /** Returns the dates among the cells. Where their order is open, it is some order. */
  List<LocalDate> dates() {
    return filled().stream()
        .map(ColumnCells::dateIn)
        .flatMap(
            text ->
                DateOrder.DAY_FIRST
                    .parse(text)
                    .or(() -> DateOrder.MONTH_FIRST.parse(text))
                    .stream())
        .toList();
  }

  private boolean areNumbers() {
    return filled().stream().noneMatch(text -> Double.isNaN(number(text)));
  }

  private boolean areDates() {
    return !filled().isEmpty()
        && filled().stream().map(ColumnCells::dateIn).allMatch(DateOrder::isDate);
  }

  /** Returns the dates as 2024-05-06, if all the orders that can read them agree. */
  private Optional<List<String>> isoDates(SheetSettings.Dates allowed) {
    Set<List<String>> readings = new HashSet<>();
    for (DateOrder order : allowed.orders()) {
      List<String> read =
          texts.stream()
              .map(text -> order.parse(dateIn(text)).map(LocalDate::toString).orElse(""))
              .toList();
      if (Collections.frequency(read, "") == Collections.frequency(texts, "")) {
        readings.add(read);
      }
    }
    return readings.stream().findFirst().filter(only -> readings.size() == 1);
  }

  private static String dateIn(String text) {
    return Timestamp.parse(text).map(Timestamp::date).orElse(text);
  }

  /** F and female are one category, in a column that holds nothing but such words. */
  private List<String> inOneSpelling() {
    if (!Spelling.areSexOrYesAndNo(filled())) {
      return texts;
    }
    Map<Character, String> first = new HashMap<>();
    return texts.stream()
        .map(
            text ->
                text.isEmpty()
                    ? text
                    : first.computeIfAbsent(Character.toLowerCase(text.charAt(0)), initial -> text))
        .toList();
  }

  private static String text(Object cell) {
    OptionalDouble number = Table.number(cell);
    if (number.isEmpty()) {
      return cell.toString();
    }
    return Double.isNaN(number.getAsDouble()) ? "" : NumberText.exact(number.getAsDouble());
  }

  private static double number(String text) {
    return Numbers.withPoint().parse(text).map(BigDecimal::doubleValue).orElse(Double.NaN);
  }
}
