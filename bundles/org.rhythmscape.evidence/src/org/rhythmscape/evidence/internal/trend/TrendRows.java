package org.rhythmscape.evidence.internal.trend;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rhythmscape.evidence.results.StatisticTable;

/**
 * The rows of the product's own follow-up tests, which the released interface hands over as cells.
 */
record TrendRows(StatisticTable table) {
  record Slope(String measure, String group, double perYear, double error, double p) {}

  record Hypothesis(String name, String group, double meanDifference, String test, double p) {}

  /** So many of a group's visits are classified correctly. */
  record Hits(double all, double inSample, double leftOut) {}

  record Classifier(String measures, String groups, Hits first, Hits second, boolean separated) {
    double leftOutShares() {
      return first.leftOut / first.all + second.leftOut / second.all;
    }
  }

  List<Slope> slopes(String test) {
    return rows(
        test,
        r ->
            new Slope(
                measure(r),
                group(r),
                table.number(r, "slope_per_year"),
                table.number(r, "se"),
                table.number(r, "p")));
  }

  /** Returns the p of equal slopes by measure. */
  Map<String, Double> equalSlopes() {
    Map<String, Double> byMeasure = new HashMap<>();
    rows("ancova", r -> r).forEach(r -> byMeasure.put(measure(r), table.number(r, "p")));
    return byMeasure;
  }

  /** Returns the subjects behind each of the clustered slopes. */
  List<Double> clusteredSubjects() {
    return rows("slope-clustered", r -> table.number(r, "subjects"));
  }

  List<Hypothesis> hypotheses() {
    return rows(
        "dependence",
        r ->
            new Hypothesis(
                measure(r),
                group(r),
                table.number(r, "mean_difference"),
                table.text(r, "test"),
                table.number(r, "p")));
  }

  List<Classifier> classifiers() {
    return rows(
        "logistic",
        r ->
            new Classifier(
                measure(r),
                group(r),
                hits(r, "first"),
                hits(r, "second"),
                "true".equals(table.text(r, "separated"))));
  }

  private Hits hits(int row, String side) {
    return new Hits(
        table.number(row, "n_" + side),
        table.number(row, "correct_" + side),
        table.number(row, "correct_left_out_" + side));
  }

  private String measure(int row) {
    return table.text(row, "measure");
  }

  private String group(int row) {
    return table.text(row, "group");
  }

  private <T> List<T> rows(String test, IntFunction<T> typed) {
    return IntStream.range(0, table.rowCount())
        .filter(r -> table.text(r, "analysis").equals(test))
        .mapToObj(typed)
        .toList();
  }
}
