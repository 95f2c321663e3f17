package org.rhythmscape.api.statistics;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A column of a {@link DataSet}: numbers, or categories such as M and F. It is immutable.
 *
 * @since 1.1
 */
public final class Variable {
  private final String name;
  private final double[] numbers;
  private final List<String> levels;

  private final Type type;

  private Variable(String name, double[] numbers, List<String> levels, Type type) {
    this.type = type;
    this.name = name;
    this.numbers = numbers;
    this.levels = levels;
  }

  /** Returns a variable of numbers, of which NaN is missing. */
  public static Variable numeric(String name, double... numbers) {
    return new Variable(name, numbers.clone(), List.of(), Type.NUMBER);
  }

  /** Returns a variable of categories, of which an empty one is missing. Case does not matter. */
  public static Variable categorical(String name, List<String> cells) {
    Set<String> distinct = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    cells.stream().filter(cell -> !cell.isEmpty()).forEach(distinct::add);
    List<String> levels = List.copyOf(distinct);
    double[] numbers = new double[cells.size()];
    Arrays.setAll(
        numbers,
        row ->
            cells.get(row).isEmpty()
                ? Double.NaN
                : Collections.binarySearch(levels, cells.get(row), String.CASE_INSENSITIVE_ORDER));
    return new Variable(name, numbers, levels, Type.CATEGORY);
  }

  public String name() {
    return name;
  }

  public boolean isNumeric() {
    return levels.isEmpty();
  }

  /** Returns the categories in alphabetical order; none for numbers. */
  public List<String> levels() {
    return levels;
  }

  /** Returns a row's number, or the index of its category; NaN if it is missing. */
  public double number(int row) {
    return numbers[row];
  }

  /** Returns {@link #number} of every row, as a copy. */
  public double[] numbers() {
    return numbers.clone();
  }

  public boolean isMissing(int row) {
    return Double.isNaN(numbers[row]);
  }

  /** Returns the variable in these rows, in their order. */
  public Variable in(int[] rows) {
    return new Variable(
        name, IntStream.of(rows).mapToDouble(row -> numbers[row]).toArray(), levels, type);
  }

  /**
   * Returns what the column is declared to hold. A category may be coded by numbers, which {@link
   * #number} then gives as they are.
   *
   * @since 1.2
   */
  public Type type() {
    return type;
  }

  /**
   * Returns a copy that is declared to hold something else. Its values stay.
   *
   * @since 1.2
   */
  public Variable ofType(Type declared) {
    return new Variable(name, numbers, levels, declared);
  }

  /**
   * Returns the variable as a model must take it: numbers that are codes become categories, and
   * dates the days since 1970.
   *
   * @since 1.2
   */
  public Variable decoded() {
    if (type == Type.DATE
        && levels.stream().allMatch(level -> level.matches("\\d{4}-\\d\\d-\\d\\d"))) {
      return numeric(
          name,
          DoubleStream.of(numbers)
              .map(
                  level ->
                      Double.isNaN(level)
                          ? level
                          : LocalDate.parse(levels.get((int) level)).toEpochDay())
              .toArray());
    }
    if (type != Type.CATEGORY || !isNumeric()) {
      return this;
    }
    return categorical(
        name,
        DoubleStream.of(numbers)
            .mapToObj(
                code ->
                    Double.isNaN(code)
                        ? ""
                        : BigDecimal.valueOf(code).stripTrailingZeros().toPlainString())
            .toList());
  }

  /**
   * What a column holds. More may come.
   *
   * @since 1.2
   */
  public enum Type {
    NUMBER,
    /** A few kinds, as words or as codes. */
    CATEGORY,
    /** Notes and names, which no test takes unasked. */
    TEXT,
    /** Its levels are written as 2024-05-06 wherever the order of day and month is known. */
    DATE,
    /** A time of day. */
    TIME
  }
}
