package org.rhythmscape.evidence.repeat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.evidence.internal.SearchWords;
import org.rhythmscape.evidence.results.EffectWords;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.ReaderNumbers;

/** A validation for a reader. */
public record ValidationChapter(Validated result) {
  public void write(Chapter chapter) {
    chapter.save(ValidationTables.ofFindings(result));
    chapter.save(ValidationTables.ofModels(result));
    chapter.summary(headline());
    result.findings().forEach(trial -> chapter.summary(statements(trial)));
    List<Validated.ModelTrial> tried =
        result.models().stream().filter(trial -> !Double.isNaN(trial.auc().estimate())).toList();
    // The fullest model speaks for its group, as to pick the best would flatter it.
    Map<String, Validated.ModelTrial> fullest = new LinkedHashMap<>();
    tried.forEach(trial -> fullest.put(trial.model().group(), trial));
    fullest.values().forEach(trial -> chapter.summary(List.of(statement(trial))));
    models(tried, chapter);
    cohorts(chapter);
    chapter.methods(
        "The findings and models of the frozen file "
            + result.frozenId()
            + " were tested as they stood. A finding was replicated if its one-sided test, by"
            + " random signs of each subject's share of the rank statistic, passed at "
            + NumberText.exact(result.frozen().alpha())
            + " with Holm's adjustment for all "
            + NumberText.count(result.findings().size(), "frozen finding")
            + ". Otherwise it was refuted if the 95 % interval of its effect stayed below half the"
            + " frozen effect, and else inconclusive. Nothing was held fixed.");
  }

  private List<Statement> headline() {
    List<String> counts =
        Stream.of(Replication.Verdict.values())
            .map(
                verdict ->
                    SearchWords.soManyAre(
                            result.findings().stream()
                                .filter(trial -> trial.result().verdict() == verdict)
                                .count())
                        + " "
                        + verdict.word())
            .toList();
    List<Statement> statements = new ArrayList<>();
    statements.add(
        Statement.describing(
            result.findings().isEmpty()
                ? "only models were frozen"
                : "of "
                    + NumberText.count(result.findings().size(), "frozen finding")
                    + ", "
                    + Names.series(counts)));
    if (!result.changes().isEmpty()) {
      statements.add(
          Statement.describing("this is no exact repeat: " + String.join("; ", result.changes())));
    }
    List<String> unlike =
        result.facts().stream().filter(this::differs).map(CohortFact::name).toList();
    if (!unlike.isEmpty()) {
      statements.add(Statement.describing("the cohorts differ in " + Names.series(unlike)));
    }
    return statements;
  }

  private List<Statement> statements(Validated.Trial trial) {
    Frozen.Claim claim = trial.claim();
    String what =
        trial.sides().isEmpty()
            ? claim.direction()
            : "is higher in " + trial.sides().get(0) + " than in " + trial.sides().get(1);
    String finding =
        "finding "
            + (result.findings().indexOf(trial) + 1)
            + " is "
            + trial.result().verdict().word();
    String effects =
        EffectWords.name(claim.effect().name())
            + " "
            + EffectWords.withInterval(trial.result().effect())
            + " here, and "
            + EffectWords.withInterval(claim.effect())
            + " in the first cohort";
    return List.of(
        Statement.describing(finding)
            .noting(trial.obstacle().isEmpty() ? effects : trial.obstacle()),
        Statement.of(
                claim.feature() + " " + what,
                trial.subjects(),
                Basis.of("one-sided p after Holm", trial.result().holm(), result.frozen().alpha())
                    .in(Validated.TABLE, "p_holm"))
            .about(claim.feature().asFeature()));
  }

  private static Statement statement(Validated.ModelTrial trial) {
    int subjects = trial.subjects() + trial.otherSubjects();
    return Statement.of(
        "the frozen model "
            + trial.model().name()
            + " tells "
            + trial.model().group()
            + " from the others here",
        new Subjects(subjects, subjects, List.of()),
        Basis.rule(
                "AUC "
                    + EffectWords.withInterval(trial.auc())
                    + ", and "
                    + ReaderNumbers.hundredths(trial.model().auc())
                    + " in the first cohort",
                trial.auc().low() > 0.5)
            .in(Validated.MODELS_TABLE, "auc_low"));
  }

  private static void models(List<Validated.ModelTrial> tried, Chapter chapter) {
    if (tried.isEmpty()) {
      return;
    }
    chapter.section("The frozen models");
    chapter.table(
        List.of(
            "Group",
            "Model",
            "Subjects",
            "AUC at first",
            "AUC here",
            "Calibration slope",
            "Intercept",
            "Brier score"),
        tried.stream()
            .map(
                trial ->
                    List.of(
                        trial.model().group(),
                        trial.model().name(),
                        trial.subjects() + " against " + trial.otherSubjects(),
                        ReaderNumbers.hundredths(trial.model().auc()),
                        EffectWords.withInterval(trial.auc()),
                        EffectWords.withInterval(trial.calibration().slope().asEffect("")),
                        EffectWords.withInterval(trial.calibration().intercept().asEffect("")),
                        EffectWords.withInterval(trial.calibration().brier().asEffect(""))))
            .toList());
    chapter.note(
        "Brackets hold 95 % intervals. A model whose probabilities come true has the slope 1 and"
            + " the intercept 0; the intercept also moves where the group is more or less common"
            + " than at first.");
  }

  private void cohorts(Chapter chapter) {
    chapter.section("How the cohorts differ");
    List<String> names =
        Stream.concat(result.frozen().facts().stream(), result.facts().stream())
            .map(CohortFact::name)
            .distinct()
            .toList();
    chapter.table(
        List.of("", "First cohort", "This cohort"),
        names.stream()
            .map(
                name ->
                    List.of(
                        name,
                        inWords(result.frozen().facts(), name),
                        inWords(result.facts(), name)))
            .toList(),
        row -> named(result.facts(), names.get(row)).filter(this::differs).isPresent());
    chapter.note(
        "Mean ± SD. Bold rows lie over half a standard deviation apart. Any of them may be why a"
            + " finding fails, or seems to hold.");
  }

  private boolean differs(CohortFact fact) {
    return named(result.frozen().facts(), fact.name()).filter(fact::differsFrom).isPresent();
  }

  private static String inWords(List<CohortFact> facts, String name) {
    return named(facts, name).map(CohortFact::inWords).orElse("unknown");
  }

  private static Optional<CohortFact> named(List<CohortFact> facts, String name) {
    return facts.stream().filter(fact -> fact.name().equals(name)).findFirst();
  }
}
