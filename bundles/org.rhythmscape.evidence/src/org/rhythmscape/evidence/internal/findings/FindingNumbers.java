package org.rhythmscape.evidence.internal.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.evidence.internal.EffectText;
import org.rhythmscape.evidence.internal.stress.StressWords;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.tables.write.ReaderNumbers;

/** The medians and the effects of a finding, for a reader. */
record FindingNumbers(Finding finding, List<String> groups, StudyFacts study) {
  List<Statement> statements() {
    String where =
        finding.feature().isOfWindows()
            ? "in windows of " + finding.feature().size() + " intervals"
            : "in the whole series";
    List<String> parts = new ArrayList<>();
    medians().ifPresent(parts::add);
    parts.addAll(effects(finding.readings().plain()));
    List<Statement> statements = new ArrayList<>();
    statements.add(
        Statement.describing(
                parts.isEmpty()
                    ? "the figure has its values " + where
                    : where + ": " + String.join("; ", parts))
            .about(finding.feature()));
    finding.stress().flatMap(StressWords::ofCorrection).ifPresent(statements::add);
    held("beyond heart rate", finding.readings().beyondHeartRate()).ifPresent(statements::add);
    held("adjusted", finding.readings().adjusted()).ifPresent(statements::add);
    return statements;
  }

  private Optional<Statement> held(String lead, Optional<Finding.Reading> reading) {
    return reading
        .map(this::effects)
        .filter(effects -> !effects.isEmpty())
        .map(
            effects ->
                Statement.describing(lead + ": " + String.join("; ", effects))
                    .about(finding.feature()));
  }

  private Optional<String> medians() {
    List<String> medians = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      if (!Double.isNaN(finding.medians().get(g))) {
        medians.add(
            ReaderNumbers.number(finding.medians().get(g)) + unit() + " in " + groups.get(g));
      }
    }
    return medians.isEmpty() || study.groupRole() == StudyDesign.GroupRole.UNUSED
        ? Optional.empty()
        : Optional.of("medians " + String.join(", ", medians));
  }

  private List<String> effects(Finding.Reading reading) {
    return EffectText.of(reading.effects(), finding.unit());
  }

  private String unit() {
    return finding.unit().isEmpty() ? "" : "\u00a0" + finding.unit();
  }
}
