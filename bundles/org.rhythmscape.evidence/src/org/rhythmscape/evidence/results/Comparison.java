package org.rhythmscape.evidence.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.rhythmscape.api.study.Subjects;

/**
 * The tests of every measure of the whole series.
 *
 * @param claim what confirmed measures do, such as "differ between A and B"
 * @param contributed the cells of the design and the group tests, with a row for each of the rows
 * @param headings those of the design's columns that a report shows
 * @param criticalStatistic what a measure had to exceed, which may be infinite; NaN if none was
 *     tested
 */
public record Comparison(
    String claim,
    List<String> covariates,
    List<Tested> rows,
    StatisticTable contributed,
    Map<String, String> headings,
    double criticalStatistic) {
  public static final String TABLE = "comparison";

  /** The tests of one measure. */
  public record Tested(String measure, Subjects subjects, double q, Confirmations verdicts) {}

  public Optional<Tested> of(String measure) {
    return rows.stream().filter(row -> row.measure().equals(measure)).findFirst();
  }

  public List<String> measuresThat(Predicate<Confirmations> hold) {
    return rows.stream().filter(row -> hold.test(row.verdicts())).map(Tested::measure).toList();
  }
}
