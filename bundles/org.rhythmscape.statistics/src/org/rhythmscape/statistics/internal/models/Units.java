package org.rhythmscape.statistics.internal.models;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;

/** The rows that count as one: those of a subject, or of a subject in one group. */
public final class Units {
  private final int size;
  private final List<int[]> rowsOfUnit;

  private Units(int size, List<int[]> rowsOfUnit) {
    this.size = size;
    this.rowsOfUnit = rowsOfUnit;
  }

  public static Units ofSubjects(DataSet data) {
    int[] subjectOf = data.firstRowsOfSubjects();
    return gathered(data.size(), row -> subjectOf[row]);
  }

  public static Units inGroups(DataSet data) {
    int[] subjectOf = data.firstRowsOfSubjects();
    return gathered(data.size(), row -> List.of(subjectOf[row], data.group(row)));
  }

  private static Units gathered(int size, IntFunction<Object> key) {
    Map<Object, IntStream.Builder> rows = new LinkedHashMap<>();
    for (int row = 0; row < size; row++) {
      rows.computeIfAbsent(key.apply(row), absent -> IntStream.builder()).add(row);
    }
    return new Units(size, rows.values().stream().map(own -> own.build().toArray()).toList());
  }

  /** Returns the units with only some of their rows. Those left with none go. */
  public Units keeping(UnaryOperator<int[]> choice) {
    return new Units(size, rowsOfUnit.stream().map(choice).filter(own -> own.length > 0).toList());
  }

  /** Returns the units with only those of their rows that have some variables. */
  public Units having(List<Variable> variables) {
    return keeping(
        own ->
            IntStream.of(own)
                .filter(row -> variables.stream().noneMatch(variable -> variable.isMissing(row)))
                .toArray());
  }

  /** Returns the rows of each unit. */
  public List<int[]> rows() {
    return rowsOfUnit;
  }

  public boolean anyRepeats() {
    return rowsOfUnit.stream().anyMatch(own -> own.length > 1);
  }

  /** Returns each unit's mean of its defined values in its first row, and NaN in all others. */
  public double[] means(double[] values) {
    double[] means = new double[size];
    Arrays.fill(means, Double.NaN);
    for (int[] own : rowsOfUnit) {
      double sum = 0;
      int count = 0;
      for (int row : own) {
        if (!Double.isNaN(values[row])) {
          sum += values[row];
          count++;
        }
      }
      means[own[0]] = sum / count;
    }
    return means;
  }

  /** Returns a variable as {@link #means} does; of categories, each unit has its commonest. */
  public Variable merged(Variable variable) {
    if (variable.isNumeric()) {
      return Variable.numeric(variable.name(), means(variable.numbers()));
    }
    int[] sources = IntStream.range(0, size).toArray();
    for (int[] own : rowsOfUnit) {
      sources[own[0]] = commonest(variable, own);
    }
    return variable.in(sources);
  }

  public List<Variable> merged(List<Variable> variables) {
    return variables.stream().map(this::merged).toList();
  }

  /** Gives all rows of each unit the value of its first, and other rows NaN. */
  public double[] spread(double[] ofFirstRows) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NaN);
    for (int[] own : rowsOfUnit) {
      IntStream.of(own).forEach(row -> values[row] = ofFirstRows[own[0]]);
    }
    return values;
  }

  /** Of equally common categories it takes the first in the alphabet. */
  private static int commonest(Variable variable, int[] rows) {
    return IntStream.of(rows)
        .boxed()
        .min(
            Comparator.<Integer>comparingLong(
                    row ->
                        -IntStream.of(rows)
                            .filter(other -> variable.number(other) == variable.number(row))
                            .count())
                .thenComparingDouble(variable::number))
        .orElseThrow();
  }
}
