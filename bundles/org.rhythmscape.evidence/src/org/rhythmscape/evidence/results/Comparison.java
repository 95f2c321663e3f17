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

  /**
   * The tests of one measure.
   *
   * @param spread the plain test of how far the values lie from the median of all; only where
   *     groups are not shown to differ in level
   */
  public record Tested(
      String measure,
      Subjects subjects,
      double q,
      Confirmations verdicts,
      Optional<Spread> spread) {
    public boolean differsOnlyInSpread() {
      return spread.filter(own -> own.verdict().confirmed()).isPresent();
    }
  }

  /** The test of a measure's spread, with its direction if it is confirmed. */
  public record Spread(Confirmation verdict, String direction) {}

  public Optional<Tested> of(String measure) {
    return rows.stream().filter(row -> row.measure().equals(measure)).findFirst();
  }

  public List<String> measuresThat(Predicate<Confirmations> hold) {
    return rows.stream().filter(row -> hold.test(row.verdicts())).map(Tested::measure).toList();
  }
}
