package org.rhythmscape.evidence.internal.primary;

import java.util.ArrayList;
import java.util.List;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.evidence.internal.EffectText;
import org.rhythmscape.evidence.results.Primary;
import org.rhythmscape.statistics.Names;

/** The primary features for a reader, and as a table. */
record PrimarySection(Primary result, double alpha) {
  private static final Effect NO_EFFECT = Effect.of("", Double.NaN, Double.NaN, Double.NaN);

  void write(Chapter chapter) {
    chapter.save(
        Tabulation.of(Primary.TABLE, result.features())
            .column("measure", row -> row.feature().measure())
            .column("selector", row -> row.feature().selector())
            .column("sizes", row -> row.feature().sizesAsText())
            .column("subjects", row -> row.subjects().tested())
            .column("p", Primary.Tested::p)
            .column("p_holm", row -> row.holm().pFamily())
            .column("confirmed", row -> row.holm().confirmed())
            .column("direction", Primary.Tested::direction)
            .column("effect", row -> effect(row).name())
            .column("estimate", row -> effect(row).estimate())
            .column("estimate_low", row -> effect(row).low())
            .column("estimate_high", row -> effect(row).high())
            .column("unit", Primary.Tested::unit)
            .column("standard_effect", row -> row.standard().estimate()));
    List<Statement> statements = new ArrayList<>();
    for (Primary.Tested row : result.features()) {
      statements.add(claim(row));
      List<String> effects = EffectText.of(row.effects(), row.unit());
      if (!effects.isEmpty()) {
        statements.add(
            Statement.describing(String.join("; ", effects)).about(row.feature().asFeature()));
      }
    }
    statements.add(Statement.describing("all that follows is exploratory"));
    chapter.summary(statements);
    chapter.methods(
        Names.series(result.features().stream().map(row -> row.feature().toString()).toList())
            + (result.features().size() == 1
                ? " was named as the primary feature, and tested alone"
                : " were named as primary features, and each was tested alone, with Holm's"
                    + " adjustment,")
            + " by the resampling of the family-wise p. A feature of several sizes is the mean over"
            + " them. All else was exploratory.");
  }

  private Statement claim(Primary.Tested row) {
    String what =
        row.direction().isEmpty()
            ? "is among the measures that " + result.claim()
            : row.direction();
    return Statement.of(
            "the primary feature " + row.feature() + " " + what,
            row.subjects(),
            Basis.of(result.features().size() == 1 ? "p" : "Holm's p", row.holm().pFamily(), alpha)
                .in(Primary.TABLE, "p_holm"))
        .about(row.feature().asFeature());
  }

  private static Effect effect(Primary.Tested row) {
    return row.effects().stream().findFirst().orElse(NO_EFFECT);
  }
}
