package org.rhythmscape.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;

/**
 * An order of rows that follows from what they hold. Seeded draws that go by it come out the same
 * however a sheet is sorted.
 */
public final class RowOrder {
  private RowOrder() {}

  /** Returns all rows. Names come last, so that codes in their place change next to nothing. */
  public static int[] of(DataSet data) {
    List<Variable> variables =
        Stream.concat(data.measures().stream(), data.columns().stream()).toList();
    double[][] cells = new double[data.size()][];
    Arrays.setAll(
        cells, row -> variables.stream().mapToDouble(variable -> variable.number(row)).toArray());
    Comparator<Integer> byCells = (first, second) -> Arrays.compare(cells[first], cells[second]);
    return IntStream.range(0, data.size())
        .boxed()
        .sorted(byCells.thenComparing(data::group).thenComparing(data::subject))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
