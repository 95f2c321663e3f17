package org.rhythmscape.evidence.internal.scan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.internal.SearchWords;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.tables.write.NumberText;

/** Puts a study's questions to every selector, measure and size of its scan. */
@Component
public final class ScanAnalysis implements StudyAnalysis<ScanTests> {
  @Override
  public Declaration declaration() {
    return FamilyTest.declare(
            Declaration.of("study.scan", 1, "The tests of every selector, measure and window size"))
        .withOrder(30);
  }

  @Override
  public String title() {
    return "Pairs";
  }

  @Override
  public Class<ScanTests> resultType() {
    return ScanTests.class;
  }

  @Override
  public Optional<ScanTests> analyse(StudyInput study, Settings settings) throws InputException {
    return Optional.of(new PairTests(study, Questions.of(study), settings).run());
  }

  @Override
  public void present(ScanTests scan, StudyFacts study, Settings settings, Chapter chapter) {
    ScanTables tables =
        new ScanTables(scan, study.groupRole() == StudyDesign.GroupRole.INDEPENDENT);
    chapter.save(tables.pairs());
    chapter.save(tables.cells());
    if (scan.pairs().stream().noneMatch(pair -> pair.verdicts().plain().isTested())) {
      return;
    }
    chapter.section("The pairs of the scan");
    StringJoiner selectors = new StringJoiner("; ", ": ", ".");
    scan.selectors().forEach((name, words) -> selectors.add(name + " is " + words));
    chapter.note(
        "A pair is a measure and a selector, which turns the windows of a recording into one value"
            + selectors);
    list(
        scan,
        chapter,
        "Confirmed beyond heart rate, though not without it",
        verdicts -> verdicts.holdsBeyondHeartRate() && !verdicts.plain().confirmed());
    list(
        scan,
        chapter,
        "Confirmed when "
            + study.result(Comparison.class).map(SearchWords::adjusted).orElse("adjusted"),
        Confirmations::holdsAdjusted);
    String methods =
        "A selector–measure pair was confirmed if its mean statistic over the sizes stood out at α"
            + " from each resample's largest.";
    if (scan.canHaveCandidates()) {
      candidates(scan, chapter);
      methods +=
          " It was a candidate if significant at "
              + settings.get(FamilyTest.CANDIDATE)
              + " or more sizes.";
    }
    chapter.methods(methods);
  }

  private static void candidates(ScanTests scan, Chapter chapter) {
    long count =
        scan.pairs().stream()
            .filter(
                pair -> pair.tests().verdict().candidate() && !pair.verdicts().plain().confirmed())
            .count();
    chapter.subsection("Candidates");
    chapter.statements(
        List.of(
            Statement.describing(
                NumberText.count(count, "unconfirmed pair")
                    + (count == 1 ? " meets" : " meet")
                    + " the 2023 paper's rule for a candidate")));
    chapter.note(
        "Random groups of healthy people give dozens of candidates, so they prove nothing; at most"
            + " they suggest what to test in a new cohort.");
  }

  private static void list(
      ScanTests scan, Chapter chapter, String heading, Predicate<Confirmations> holds) {
    Map<String, StringJoiner> measures = new LinkedHashMap<>();
    for (ScanTests.Pair pair : scan.ranked()) {
      if (holds.test(pair.verdicts())) {
        measures
            .computeIfAbsent(pair.selector(), selector -> new StringJoiner(", "))
            .add(pair.measure());
      }
    }
    if (!measures.isEmpty()) {
      chapter.subsection(heading);
      chapter.table(
          List.of("Selector", "Measures"),
          measures.entrySet().stream()
              .map(each -> List.of(each.getKey(), each.getValue().toString()))
              .toList());
    }
  }
}
