package org.rhythmscape.evidence.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.numerics.Quantiles;

/** The rows of each group of a study, the tested groups first. */
public record GroupRows(List<String> groups, List<int[]> rows) {
  public static GroupRows of(DataSet data) {
    List<String> groups =
        Stream.concat(data.groups().stream(), data.shownGroups().stream()).toList();
    List<int[]> rows = new ArrayList<>();
    for (String group : groups) {
      rows.add(
          IntStream.range(0, data.size()).filter(row -> data.group(row).equals(group)).toArray());
    }
    return new GroupRows(groups, rows);
  }

  /** Returns each group's quantiles of a value that every row has. */
  public List<Quantiles> quantiles(IntToDoubleFunction valueOfRow) {
    List<Quantiles> quantiles = new ArrayList<>();
    for (int[] own : rows) {
      double[] values = new double[own.length];
      Arrays.setAll(values, i -> valueOfRow.applyAsDouble(own[i]));
      quantiles.add(new Quantiles(values));
    }
    return quantiles;
  }
}
