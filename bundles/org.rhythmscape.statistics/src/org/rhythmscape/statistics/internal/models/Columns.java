package org.rhythmscape.statistics.internal.models;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.Ranks;

/** Turns variables into the columns of a model. */
public final class Columns {
  private Columns() {}

  /** Returns the rows, of so many, in which no variable is missing. */
  public static int[] complete(int rows, List<Variable> variables) {
    return IntStream.range(0, rows)
        .filter(row -> variables.stream().noneMatch(variable -> variable.isMissing(row)))
        .toArray();
  }

  /** Returns those of some rows that have a value. */
  public static int[] defined(int[] rows, double[] values) {
    int[] kept = new int[rows.length];
    int count = 0;
    for (int row : rows) {
      if (!Double.isNaN(values[row])) {
        kept[count++] = row;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  public static double[] in(int[] rows, double[] values) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }

  /** Returns one cell of values that are given as [row][cell]. */
  public static double[] cell(double[][] values, int cell) {
    double[] column = new double[values.length];
    for (int row = 0; row < column.length; row++) {
      column[row] = values[row][cell];
    }
    return column;
  }

  public static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Returns values as the one cell of [row][cell]. */
  public static double[][] asCell(double[] values) {
    return DoubleStream.of(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
  }

  public static double[] ranks(double[] values) {
    Ranks ranks = new Ranks(values);
    double[] centred = new double[values.length];
    for (int i = 0; i < centred.length; i++) {
      centred[i] = ranks.centred(i);
    }
    return centred;
  }

  /**
   * Returns a variable in some rows: its numbers or their ranks, or an indicator of each category
   * but the commonest.
   */
  public static List<double[]> of(Variable variable, int[] rows, boolean ranked) {
    double[] numbers = in(rows, variable.numbers());
    if (variable.isNumeric()) {
      return List.of(ranked ? ranks(numbers) : numbers);
    }
    int[] counts = new int[variable.levels().size()];
    for (double level : numbers) {
      counts[(int) level]++;
    }
    return IntStream.range(0, counts.length)
        .filter(level -> counts[level] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(level -> -counts[level]))
        .skip(1)
        .map(level -> DoubleStream.of(numbers).map(each -> each == level ? 1 : 0).toArray())
        .toList();
  }

  /** Returns the columns of variables, less those that are constant or follow from earlier ones. */
  public static List<double[]> independent(List<Variable> variables, int[] rows) {
    return independent(
        variables.stream().flatMap(variable -> of(variable, rows, false).stream()).toList());
  }

  /** Returns columns less those that are constant or follow from earlier ones. */
  public static List<double[]> independent(List<double[]> columns) {
    Basis basis = new Basis(new int[columns.isEmpty() ? 0 : columns.get(0).length]);
    return columns.stream().filter(basis::add).toList();
  }

  /** Tells whether a column adds anything to others and an intercept. */
  public static boolean adds(double[] column, List<double[]> others) {
    Basis basis = new Basis(new int[column.length]);
    others.forEach(basis::add);
    return basis.add(column);
  }
}
