package org.rhythmscape.evidence.internal.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.evidence.results.EffectWords;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.evidence.results.Stress;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.write.ReaderNumbers;

/** What is said of the stress of findings. */
public final class StressWords {
  private StressWords() {}

  /** Returns the end of a fragile finding's first sentence, or nothing. */
  public static String hangingOn(Stress stress) {
    List<String> causes =
        stress.that(Stress.Outcome.FRAGILE).stream().map(Stress.Trial::hangsOn).distinct().toList();
    return causes.isEmpty()
        ? ""
        : ", but this is fragile: it hangs on " + String.join(", and on ", causes);
  }

  public static List<Statement> ofTrials(Stress stress) {
    List<String> clauses = new ArrayList<>();
    for (Stress.Trial trial : stress.that(Stress.Outcome.FRAGILE)) {
      double kept = trial.kept();
      clauses.add(
          (kept > 0 ? "only " + Math.round(100 * kept) + "\u00a0%" : "none")
              + " of its effect"
              + between(trial, stress)
              + " is left "
              + trial.words());
    }
    List<Stress.Trial> held = stress.that(Stress.Outcome.HOLDS);
    long stresses = held.stream().map(Stress.Trial::variant).distinct().count();
    if (stress.isRobust()) {
      double least = held.stream().mapToDouble(Stress.Trial::kept).min().orElseThrow();
      clauses.add(
          "it is robust: "
              + (least < 1 ? "at least " + (int) (100 * least) + "\u00a0%" : "all")
              + " of its effect is left under "
              + (stresses == 1
                  ? "the one stress that could be tried"
                  : "each of " + stresses + " stresses"));
    }
    stress
        .that(Stress.Outcome.TOO_FEW_SUBJECTS)
        .forEach(
            trial ->
                clauses.add(
                    "too few subjects are left to try it"
                        + between(trial, stress)
                        + " "
                        + trial.words()));
    return clauses.stream().map(Statement::describing).toList();
  }

  /** Gives the corrected effect on the scale that the finding's other numbers have. */
  public static Optional<Statement> ofCorrection(Stress stress) {
    return Double.isNaN(stress.corrected())
        ? Optional.empty()
        : Optional.of(
            Statement.describing(
                "corrected for the search: "
                    + EffectWords.name(stress.effect().name())
                    + " "
                    + EffectWords.value(stress.effect().name(), stress.corrected())));
  }

  private record Line(int number, Finding finding, Stress stress, Stress.Trial trial) {}

  /** Saves the table, and adds the section and the methods. */
  public static void present(List<Finding> findings, Chapter chapter) {
    List<Line> lines = new ArrayList<>();
    for (int f = 0; f < findings.size(); f++) {
      int number = f + 1;
      Finding finding = findings.get(f);
      finding
          .stress()
          .ifPresent(
              stress ->
                  stress
                      .trials()
                      .forEach(trial -> lines.add(new Line(number, finding, stress, trial))));
    }
    chapter.save(
        Tabulation.of(Stress.TABLE, lines)
            .column("finding", Line::number)
            .column("measure", line -> line.finding().feature().measure())
            .column("selector", line -> line.finding().feature().selector())
            .column("variant", line -> line.trial().variant())
            .column("higher", line -> line.trial().sides().stream().findFirst().orElse(""))
            .column("lower", line -> line.trial().sides().stream().skip(1).findFirst().orElse(""))
            .column("effect", line -> line.trial().effect())
            .column("plain_effect", line -> line.trial().plain())
            .column("kept", line -> line.trial().kept())
            .column("subjects", line -> line.trial().subjects())
            .column("verdict", line -> word(line.trial().outcome())));
    if (lines.isEmpty()) {
      return;
    }
    chapter.section("The findings under stress");
    chapter.table(
        List.of("Finding", "Computed again", "Subjects", "Share of the effect left", "Verdict"),
        lines.stream()
            .map(
                line ->
                    List.of(
                        String.valueOf(line.number()),
                        line.trial().words()
                            + between(line.trial(), line.stress()).replaceFirst("^ ", ", "),
                        String.valueOf(line.trial().subjects()),
                        ReaderNumbers.hundredths(line.trial().kept()),
                        word(line.trial().outcome())))
            .toList(),
        row -> lines.get(row).trial().outcome() == Stress.Outcome.FRAGILE);
    chapter.methods(
        "Each finding's effect was computed again "
            + Names.series(lines.stream().map(line -> line.trial().words()).distinct().toList())
            + ", and it was called fragile if any of these took away over half. To correct it for"
            + " the search, the search was repeated on "
            + SearchExcess.RESAMPLES
            + " sets of four fifths of the subjects, and the mean excess of the pick of its rank"
            + " over the subjects left out was taken off.");
  }

  private static String between(Stress.Trial trial, Stress stress) {
    return stress.hasSeveralSides() ? " between " + Names.series(trial.sides()) : "";
  }

  private static String word(Stress.Outcome outcome) {
    return outcome.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
