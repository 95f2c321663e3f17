package org.rhythmscape.evidence.internal.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.internal.stress.SearchExcess;
import org.rhythmscape.evidence.internal.stress.StressWords;
import org.rhythmscape.evidence.internal.stress.Stressing;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.evidence.results.Findings;
import org.rhythmscape.evidence.results.Primary;
import org.rhythmscape.evidence.results.ScanTests;

/** Gathers the confirmed results that say the same, and tells what the study found. */
@Component
public final class FindingsAnalysis implements StudyAnalysis<Findings> {
  static final Setting<Double> CORRELATION =
      Setting.decimal(
              "correlation",
              0.5,
              0,
              1,
              "Least mean rank correlation between confirmed pairs that make one finding")
          .sharedIn("findings");

  private static final Setting<Boolean> STRESS =
      Setting.flag(
              "stress",
              true,
              "Compute each finding again under other cleaning, and correct it for the search")
          .sharedIn("findings");

  @Override
  public Declaration declaration() {
    return Declaration.of("study.findings", 1, "The findings: confirmed results that say the same")
        .withSettings(CORRELATION, STRESS, SharedSettings.ALPHA, SharedSettings.SEED)
        .withOrder(1);
  }

  @Override
  public String title() {
    return "Findings";
  }

  @Override
  public Class<Findings> resultType() {
    return Findings.class;
  }

  @Override
  public List<Class<? extends Record>> needs() {
    return List.of(Comparison.class, ScanTests.class, Primary.class);
  }

  @Override
  public Optional<Findings> analyse(StudyInput study, Settings settings) throws InputException {
    Questions questions = Questions.of(study);
    Comparison comparison = study.result(Comparison.class).orElseThrow();
    ScanTests scan = study.result(ScanTests.class).orElseThrow();
    FindingMaker maker = new FindingMaker(study, questions, comparison, settings.get(CORRELATION));
    boolean isScanned = !scan.sizes().isEmpty();
    List<Finding> findings =
        isScanned
            ? new ScanFindings(maker, scan).gather()
            : new WholeSeriesFindings(maker).gather();
    double critical = isScanned ? scan.criticalStatistic() : comparison.criticalStatistic();
    if (settings.get(STRESS) && !findings.isEmpty()) {
      SearchExcess search =
          new SearchExcess(
              study,
              questions,
              new Rivals(maker, scan).of(findings),
              critical,
              settings.get(SharedSettings.SEED));
      findings =
          new Stressing(study, questions).stressed(findings, search.ofFirst(findings.size()));
    }
    return Optional.of(
        new Findings(
            findings,
            findings.isEmpty() ? questions.plain().detectable(critical) : Optional.empty(),
            questions.plain().smallestP(),
            settings.get(STRESS)));
  }

  @Override
  public void present(Findings result, StudyFacts study, Settings settings, Chapter chapter) {
    Comparison comparison = study.result(Comparison.class).orElseThrow();
    ScanTests scan = study.result(ScanTests.class).orElseThrow();
    double alpha = settings.get(SharedSettings.ALPHA);
    chapter.save(FindingTable.of(result, scan.groups()));
    chapter.summary(new Headline(result, comparison, scan, study, alpha).statements());
    if (!result.findings().isEmpty()) {
      describe(result, study, settings, chapter);
    }
    if (result.isStressed()) {
      StressWords.present(result.findings(), chapter);
    }
  }

  private static void describe(
      Findings result, StudyFacts study, Settings settings, Chapter chapter) {
    Comparison comparison = study.result(Comparison.class).orElseThrow();
    ScanTests scan = study.result(ScanTests.class).orElseThrow();
    double alpha = settings.get(SharedSettings.ALPHA);
    result
        .findings()
        .forEach(
            finding ->
                chapter.highlight(
                    new FindingWords(finding, comparison, scan, study, alpha).highlight()));
    chapter.footnote(
        "Effects that a search has picked are overestimates: expect smaller ones in a new cohort."
            + " Their intervals do not allow for the search; the family-wise p does. What is not"
            + " shown to hold beyond heart rate may still do so, and is no artefact.");
    boolean isScanned = !scan.sizes().isEmpty();
    chapter.section("What each finding stands for");
    members(result.findings(), isScanned, chapter);
    chapter.methods(
        "Confirmed "
            + (isScanned ? "pairs" : "measures")
            + " with the same verdict beyond heart rate were gathered into findings by average"
            + " linkage, down to a mean absolute Spearman correlation of "
            + CORRELATION.format(settings.get(CORRELATION))
            + " across the recordings; the pulse itself was kept apart. Each finding is described"
            + " by its simplest "
            + (isScanned
                ? "pair, at the window size at which that has its median statistic."
                : "measure."));
  }

  private static void members(List<Finding> findings, boolean isScanned, Chapter chapter) {
    List<List<String>> rows = new ArrayList<>();
    for (int f = 0; f < findings.size(); f++) {
      Map<String, StringJoiner> measures = new LinkedHashMap<>();
      for (Finding.Member member : findings.get(f).members()) {
        measures
            .computeIfAbsent(member.selector(), selector -> new StringJoiner(", "))
            .add(member.measure());
      }
      String number = String.valueOf(f + 1);
      measures.forEach(
          (selector, names) ->
              rows.add(
                  List.of(number, isScanned ? selector : "the whole series", names.toString())));
    }
    chapter.table(List.of("Finding", isScanned ? "Selector" : "In", "Confirmed measures"), rows);
  }
}
