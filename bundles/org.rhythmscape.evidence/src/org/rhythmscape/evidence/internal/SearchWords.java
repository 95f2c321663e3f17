package org.rhythmscape.evidence.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Feature;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Confirmation;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.statistics.Names;

/** Statements on a whole family of tests. */
public final class SearchWords {
  public static final String FAMILY_WISE = "family-wise p";

  private static final int TOLD_SPREADS = 2;

  private SearchWords() {}

  /** Says whether any measure of the whole series does what the design asks. */
  public static Statement ofWholeSeries(Comparison comparison, double alpha) {
    Optional<Comparison.Tested> clearest =
        comparison.rows().stream()
            .min(Comparator.comparingDouble(row -> row.verdicts().plain().pFamily()));
    double p = clearest.map(row -> row.verdicts().plain().pFamily()).orElse(Double.NaN);
    return Statement.of(
        "measures of the whole series " + comparison.claim(),
        clearest.map(Comparison.Tested::subjects).orElse(Subjects.UNKNOWN),
        Basis.of("smallest " + FAMILY_WISE, p, alpha).in(Comparison.TABLE, "p_family"));
  }

  /** Names the measures of the whole series that are confirmed in each of its tests. */
  public static List<Statement> confirmedMeasures(Comparison comparison) {
    List<Statement> lists = new ArrayList<>();
    List<Confirmations> all = comparison.rows().stream().map(Comparison.Tested::verdicts).toList();
    if (all.stream().anyMatch(verdicts -> verdicts.plain().isTested())) {
      String family =
          all.size() == 1 ? "" : ", allowing for the search among " + all.size() + " measures";
      lists.add(
          listing(
              "confirmed" + family,
              comparison.measuresThat(verdicts -> verdicts.plain().confirmed())));
    }
    if (all.stream()
        .flatMap(verdicts -> verdicts.beyondHeartRate().stream())
        .anyMatch(Confirmation::isTested)) {
      lists.add(
          listing(
              "confirmed beyond heart rate",
              comparison.measuresThat(Confirmations::holdsBeyondHeartRate)));
    }
    if (all.stream()
        .flatMap(verdicts -> verdicts.adjusted().stream())
        .anyMatch(Confirmation::isTested)) {
      lists.add(
          listing(
              "confirmed when " + adjusted(comparison),
              comparison.measuresThat(Confirmations::holdsAdjusted)));
    }
    return lists;
  }

  /**
   * Says of the clearest few measures that only their spread is shown to differ, and names the
   * rest.
   */
  public static List<Statement> ofSpreads(Comparison comparison, double alpha) {
    List<Comparison.Tested> rows =
        comparison.rows().stream()
            .filter(Comparison.Tested::differsOnlyInSpread)
            .sorted(
                Comparator.comparingDouble(row -> row.spread().orElseThrow().verdict().pFamily()))
            .toList();
    List<Statement> statements = new ArrayList<>();
    for (Comparison.Tested row : rows.stream().limit(TOLD_SPREADS).toList()) {
      Comparison.Spread spread = row.spread().orElseThrow();
      statements.add(
          Statement.of(
                  "over the whole series, "
                      + row.measure()
                      + " differs in spread, with no difference in level shown: its distance from"
                      + " the overall median "
                      + spread.direction(),
                  row.subjects(),
                  Basis.of(FAMILY_WISE, spread.verdict().pFamily(), alpha)
                      .in(Comparison.TABLE, "p_family_spread"))
              .about(Feature.of(row.measure())));
    }
    if (rows.size() > TOLD_SPREADS) {
      statements.add(
          listing(
              "only the spread is confirmed to differ in these too",
              rows.stream().skip(TOLD_SPREADS).map(Comparison.Tested::measure).toList()));
    }
    return statements;
  }

  public static String adjusted(Comparison comparison) {
    return "adjusted for " + Names.series(comparison.covariates());
  }

  /** Writes "none is", "1 is" or "2 are". */
  public static String soManyAre(long count) {
    return count == 0 ? "none is" : count + (count == 1 ? " is" : " are");
  }

  private static Statement listing(String lead, List<String> names) {
    return Statement.describing(lead + ": " + (names.isEmpty() ? "none" : Names.series(names)));
  }
}
