package org.rhythmscape.evidence.internal.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.evidence.internal.SearchWords;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Confirmation;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.Findings;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.ReaderNumbers;

/** What a study found, in a few statements. */
record Headline(
    Findings result, Comparison comparison, ScanTests scan, StudyFacts study, double alpha) {
  List<Statement> statements() {
    Statement whole = SearchWords.ofWholeSeries(comparison, alpha);
    List<Statement> statements = new ArrayList<>(List.of(isScanned() ? ofWindows() : whole));
    if (searched().stream().anyMatch(verdicts -> verdicts.plain().isTested())) {
      statements.add(counts());
    } else {
      statements.add(Statement.describing(whyUntested(whole)));
    }
    if (!result.findings().isEmpty()) {
      statements.add(findings());
      statements.addAll(SearchWords.ofSpreads(comparison, alpha));
      return statements;
    }
    statements.addAll(onlyWhenHeldFixed());
    if (isScanned() && whole.basis().orElseThrow().verdict() == Basis.Verdict.SHOWN) {
      statements.add(whole);
      statements.addAll(SearchWords.confirmedMeasures(comparison));
    } else if (searched().stream().anyMatch(verdicts -> verdicts.plain().isTested())) {
      statements.add(
          Statement.describing(
              isOfGroups()
                  ? "that does not prove the groups alike"
                  : "that does not prove that there is nothing"));
      reach().map(Statement::describing).ifPresent(statements::add);
    }
    statements.addAll(SearchWords.ofSpreads(comparison, alpha));
    return statements;
  }

  /** The people are those of the strongest finding, and else of the whole series. */
  private Statement ofWindows() {
    double p =
        scan.pairs().stream()
            .mapToDouble(pair -> pair.verdicts().plain().pFamily())
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    Subjects subjects =
        result.findings().stream()
            .findFirst()
            .map(finding -> finding.readings().plain().subjects())
            .orElse(SearchWords.ofWholeSeries(comparison, alpha).subjects());
    return Statement.of(
        "measures in windows " + comparison.claim(),
        subjects,
        Basis.of("smallest " + SearchWords.FAMILY_WISE, p, alpha)
            .in(ScanTests.PAIRS_TABLE, "p_family"));
  }

  private String whyUntested(Statement whole) {
    if (whole.basis().orElseThrow().verdict() != Basis.Verdict.UNTESTED) {
      return "too few series have values in windows of these sizes";
    }
    return isOfGroups()
        ? "nothing was compared: that needs recordings in at least two groups, whose values are not"
            + " all equal"
        : "nothing was tested: too few recordings have every value that the design needs";
  }

  private Statement counts() {
    long confirmed = searched().stream().filter(verdicts -> verdicts.plain().confirmed()).count();
    return Statement.describing(
        "of "
            + NumberText.count(searched().size(), isScanned() ? "selector-measure pair" : "measure")
            + ", "
            + SearchWords.soManyAre(confirmed)
            + " confirmed");
  }

  private Statement findings() {
    List<Confirmations> leads =
        result.findings().stream().map(finding -> finding.lead().verdicts()).toList();
    String clause = "that comes down to " + NumberText.count(leads.size(), "finding");
    if (leads.stream()
        .flatMap(lead -> lead.beyondHeartRate().stream())
        .anyMatch(Confirmation::isTested)) {
      clause +=
          ", of which "
              + SearchWords.soManyAre(
                  leads.stream().filter(Confirmations::holdsBeyondHeartRate).count())
              + " also confirmed beyond heart rate";
    }
    long fragile =
        result.findings().stream()
            .flatMap(finding -> finding.stress().stream())
            .filter(stress -> !stress.isRobust())
            .count();
    return Statement.describing(
        clause + (fragile == 0 ? "" : "; " + SearchWords.soManyAre(fragile) + " fragile"));
  }

  private List<Statement> onlyWhenHeldFixed() {
    List<Statement> statements = new ArrayList<>();
    long beyond = searched().stream().filter(Confirmations::holdsBeyondHeartRate).count();
    long adjusted = searched().stream().filter(Confirmations::holdsAdjusted).count();
    if (beyond > 0) {
      statements.add(
          Statement.describing(
              "beyond heart rate, " + SearchWords.soManyAre(beyond) + " confirmed"));
    }
    if (adjusted > 0) {
      statements.add(
          Statement.describing(
              SearchWords.adjusted(comparison)
                  + ", "
                  + SearchWords.soManyAre(adjusted)
                  + " confirmed"));
    }
    return statements;
  }

  /** Says what the study could have confirmed. */
  private Optional<String> reach() {
    double smallest = result.smallestP();
    if (smallest > alpha) {
      return Optional.of(
          "with so few subjects nothing could be confirmed: the clearest result has a p of "
              + ReaderNumbers.p(smallest));
    }
    return result
        .detectable()
        .map(effect -> "at a power of 80\u00a0%, this cohort could have confirmed " + effect);
  }

  private List<Confirmations> searched() {
    return isScanned()
        ? scan.pairs().stream().map(ScanTests.Pair::verdicts).toList()
        : comparison.rows().stream().map(Comparison.Tested::verdicts).toList();
  }

  private boolean isScanned() {
    return !scan.sizes().isEmpty();
  }

  private boolean isOfGroups() {
    return study.groupRole() == StudyDesign.GroupRole.INDEPENDENT;
  }
}
