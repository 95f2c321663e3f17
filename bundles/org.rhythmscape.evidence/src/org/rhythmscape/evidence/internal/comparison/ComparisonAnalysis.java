package org.rhythmscape.evidence.internal.comparison;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.StatisticTable;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.statistics.Support;

/** Puts a study's questions, and any group tests, to every measure of the whole series. */
@Component
public final class ComparisonAnalysis implements StudyAnalysis<Comparison> {
  @Override
  public Declaration declaration() {
    return FamilyTest.declare(
            Declaration.of("study.comparison", 1, "The tests of the measures of the whole series"))
        .withOrder(40);
  }

  @Override
  public String title() {
    return "Comparison";
  }

  @Override
  public Class<Comparison> resultType() {
    return Comparison.class;
  }

  @Override
  public Optional<Comparison> analyse(StudyInput study, Settings settings) throws InputException {
    return Optional.of(new MeasureTests(study, Questions.of(study), settings).run());
  }

  @Override
  public void present(Comparison result, StudyFacts study, Settings settings, Chapter chapter) {
    chapter.save(table(result));
    new ComparisonSection(result, study, settings.get(SharedSettings.ALPHA)).write(chapter);
    if (result.rows().stream()
        .flatMap(row -> row.spread().stream())
        .anyMatch(spread -> spread.verdict().isTested())) {
      chapter.methods(
          "Measures of the whole series that were not confirmed were tested for a difference in"
              + " spread, as a family of their own, by the distance of each rank from the middle"
              + " one.");
    }
    if (result.contributed().has("p_kw")
        && result.rows().stream().anyMatch(row -> row.verdicts().plain().isTested())) {
      chapter.methods(
          "For the whole series, groups were also compared by one-way ANOVA where all passed the"
              + " Shapiro–Wilk test, and in pairs by Dunn's test with Holm's adjustment. A result"
              + " was stable if it stayed significant in a share of at least "
              + Support.STABLE.format(settings.get(Support.STABLE))
              + " of the ways to drop one recording and double another.");
    }
  }

  private static Tabulation<Integer> table(Comparison result) {
    StatisticTable cells = result.contributed();
    List<Comparison.Tested> rows = result.rows();
    Tabulation<Integer> table =
        Tabulation.of(Comparison.TABLE, cells.rows()).drawnAs(Plot.Role.WHOLE_SERIES);
    List<String> leading = MeasureTests.LEADING.stream().filter(cells::has).toList();
    leading.forEach(column -> table.column(column, row -> cells.cell(row, column)));
    table.column("q", row -> rows.get(row).q());
    table.column("p_family", row -> rows.get(row).verdicts().plain().pFamily());
    for (String column : cells.columns()) {
      if (!leading.contains(column)) {
        table.column(column, row -> cells.cell(row, column));
      }
    }
    Confirmations.addColumns(table, cells.rows(), row -> rows.get(row).verdicts());
    if (rows.stream().anyMatch(row -> row.spread().isPresent())) {
      table.column(
          "p_family_spread", row -> rows.get(row).spread().orElseThrow().verdict().pFamily());
    }
    return table;
  }
}
