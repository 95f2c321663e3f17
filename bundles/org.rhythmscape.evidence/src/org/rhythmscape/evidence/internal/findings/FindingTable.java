package org.rhythmscape.evidence.internal.findings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.evidence.results.Confirmation;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.evidence.results.Findings;
import org.rhythmscape.evidence.results.Stress;

/** The findings as a table. */
final class FindingTable {
  private static final Effect NO_EFFECT = Effect.of("", Double.NaN, Double.NaN, Double.NaN);

  private FindingTable() {}

  static Tabulation<Finding> of(Findings result, List<String> groups) {
    List<Finding> findings = result.findings();
    Tabulation<Finding> table =
        Tabulation.of(Findings.TABLE, findings)
            .column("finding", finding -> findings.indexOf(finding) + 1)
            .column("measure", finding -> finding.feature().measure())
            .column("selector", finding -> finding.feature().selector())
            .column(
                "size", finding -> finding.feature().isOfWindows() ? finding.feature().size() : "")
            .column("direction", finding -> FindingWords.direction(finding.readings().plain()))
            .column("p_family", finding -> finding.lead().verdicts().plain().pFamily())
            .column(
                "beyond_hr",
                finding ->
                    finding
                        .lead()
                        .verdicts()
                        .beyondHeartRate()
                        .map(Confirmation::cell)
                        .orElse(false))
            .column(
                "confirmed_adjusted",
                finding -> finding.lead().verdicts().adjusted().map(Confirmation::cell).orElse(""))
            .column("effect", finding -> effect(finding).name())
            .column("estimate", finding -> effect(finding).estimate())
            .column("estimate_low", finding -> effect(finding).low())
            .column("estimate_high", finding -> effect(finding).high())
            .column("unit", Finding::unit)
            .column(
                "whole_series",
                finding -> finding.wholeSeries().map(FindingTable::likeness).orElse(""))
            .column(
                "whole_measure",
                finding -> finding.wholeSeries().map(Finding.WholeSeries::shownBy).orElse(""))
            .column("reflects_grid", Finding::reflectsGrid)
            .column("pairs", finding -> finding.members().size())
            .column("pairs_adjusted", FindingTable::adjustedMembers);

    for (int g = 0; g < groups.size(); g++) {
      int group = g;
      table.column("median_" + groups.get(g), finding -> finding.medians().get(group));
    }
    boolean isScanned = findings.stream().anyMatch(finding -> finding.feature().isOfWindows());
    table.column("members", FindingTable::members);
    if (result.isStressed()) {
      addStress(table);
    }
    addHeldEffect(table, findings, "_hr", Finding.Readings::beyondHeartRate);
    addHeldEffect(table, findings, "_adjusted", Finding.Readings::adjusted);
    return table.showing(
        "finding", "measure", isScanned ? "selector" : "", "beyond_hr", "robust", "p_family");
  }

  private static void addStress(Tabulation<Finding> table) {
    table
        .column("robust", finding -> finding.stress().<Object>map(Stress::isRobust).orElse(""))
        .column(
            "standard_effect",
            finding ->
                finding.stress().map(stress -> stress.effect().estimate()).orElse(Double.NaN))
        .column(
            "corrected_effect",
            finding -> finding.stress().map(Stress::corrected).orElse(Double.NaN));
  }

  /** Adds the columns of a test with something held fixed, if any finding has an effect in it. */
  private static void addHeldEffect(
      Tabulation<Finding> table,
      List<Finding> findings,
      String ending,
      Function<Finding.Readings, Optional<Finding.Reading>> which) {
    Function<Finding, Effect> effect =
        finding ->
            which
                .apply(finding.readings())
                .flatMap(reading -> reading.effects().stream().findFirst())
                .orElse(NO_EFFECT);
    if (findings.stream().map(effect).allMatch(NO_EFFECT::equals)) {
      return;
    }
    table
        .column(
            "direction" + ending,
            finding -> which.apply(finding.readings()).map(Finding.Reading::direction).orElse(""))
        .column("effect" + ending, finding -> effect.apply(finding).name())
        .column("estimate" + ending, finding -> effect.apply(finding).estimate())
        .column("estimate_low" + ending, finding -> effect.apply(finding).low())
        .column("estimate_high" + ending, finding -> effect.apply(finding).high());
  }

  private static Effect effect(Finding finding) {
    return finding.readings().plain().effects().stream().findFirst().orElse(NO_EFFECT);
  }

  private static String likeness(Finding.WholeSeries whole) {
    return whole.likeness().name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static Object adjustedMembers(Finding finding) {
    long count =
        finding.members().stream().filter(member -> member.verdicts().holdsAdjusted()).count();
    return finding.lead().verdicts().adjusted().isPresent() ? count : "";
  }

  private static String members(Finding finding) {
    return finding.members().stream()
        .map(each -> (each.selector().isEmpty() ? "" : each.selector() + ":") + each.measure())
        .collect(Collectors.joining(" "));
  }
}
