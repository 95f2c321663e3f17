package org.rhythmscape.report.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.BeatOrigins;
import org.rhythmscape.report.figures.Gallery;
import org.rhythmscape.scanning.ScanPlan;
import org.rhythmscape.scanning.Selector;
import org.rhythmscape.scanning.Sizes;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.ProtocolUse;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.run.UsedServices;
import org.rhythmscape.tables.write.NumberText;

/**
 * The methods of a study. Each paragraph comes from what was done, and none from what the sheet
 * hints at.
 */
final class StudyMethods {
  private static final int NAMED_VARIANTS = 3;

  private final StudyResult result;
  private final Plan plan;
  private final Citations citations;
  private final MeasuringMethods measuring;

  StudyMethods(StudyResult result, Plan plan) {
    this.result = result;
    this.plan = plan;
    citations = new Citations(plan.catalogue());
    measuring = new MeasuringMethods(plan, citations);
  }

  void write(Page page, Gallery gallery) {
    page.section("Methods");
    page.paragraph(measuring.inWords(this::protocols) + automaticBeats());
    String sheet = ofTheSheet();
    if (!sheet.isBlank()) {
      page.paragraph(sheet.strip());
    }
    page.paragraph(scanning() + String.join(" ", result.design().methods()) + confirming());
    for (AnalysisResult analysis : result.analyses()) {
      if (!analysis.chapter().methods().isEmpty()) {
        page.paragraph(
            String.join(" ", analysis.chapter().methods())
                + citations.of(analysis.id())
                + citations.of(analysis.services()));
      }
    }
    citations.write(page, UsedServices.of(result, plan), gallery);
    page.subsection("The measures");
    page.table(
        List.of("Measure", "Meaning"),
        result.setup().measures().stream()
            .map(measure -> List.of(Names.withUnit(measure), measure.meaning()))
            .toList());
  }

  /** Protocols with the same steps, as clock ranges have, share a sentence. */
  private String protocols() {
    int usual =
        result.analysed().size() - result.protocols().stream().mapToInt(ProtocolUse::count).sum();
    StringBuilder text = new StringBuilder();
    if (usual > 0) {
      text.append(
          result.protocols().isEmpty()
              ? " The protocol "
              : " In " + NumberText.count(usual, "recording") + ", the protocol ");
      text.append(measuring.protocol(plan.protocol().name(), ProtocolUse.stepsOf(plan.protocol())))
          .append('.');
    }
    Map<List<String>, List<ProtocolUse>> alike = new LinkedHashMap<>();
    result
        .protocols()
        .forEach(
            use ->
                alike
                    .computeIfAbsent(
                        use.steps().stream().map(ProtocolUse.UsedStep::id).toList(),
                        absent -> new ArrayList<>())
                    .add(use));
    for (List<ProtocolUse> uses : alike.values()) {
      if (uses.stream().map(ProtocolUse::name).distinct().count() > NAMED_VARIANTS) {
        text.append(ownProtocol("that the sheet gives each", uses));
      } else {
        uses.stream()
            .collect(
                Collectors.groupingBy(ProtocolUse::name, LinkedHashMap::new, Collectors.toList()))
            .forEach((name, named) -> text.append(ownProtocol(name, named)));
      }
    }
    return text.toString();
  }

  /** Only the settings that all have in common are given. */
  private String ownProtocol(String name, List<ProtocolUse> uses) {
    List<ProtocolUse.UsedStep> steps = new ArrayList<>();
    for (ProtocolUse.UsedStep step : uses.get(0).steps()) {
      Map<String, String> common = new LinkedHashMap<>(step.settings());
      uses.forEach(
          use -> common.entrySet().retainAll(use.steps().get(steps.size()).settings().entrySet()));
      steps.add(new ProtocolUse.UsedStep(step.id(), common));
    }
    return " In "
        + NumberText.count(uses.stream().mapToInt(ProtocolUse::count).sum(), "recording")
        + ", the protocol "
        + measuring.protocol(name, steps)
        + ".";
  }

  private String ofTheSheet() {
    StringJoiner text = new StringJoiner(" ");
    for (Problem note : result.setup().sheetNotes()) {
      if (note.kind() == Problem.Kind.METHOD) {
        text.add("In the cohort, " + note.cause() + ".");
      }
    }
    result
        .setup()
        .derivations()
        .forEach((service, methods) -> text.add(methods + citations.of(service)));
    return text.toString();
  }

  /** Says in how many recordings the product made the beats or their labels, and how. */
  private String automaticBeats() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Outcome.Analysed each : result.analysed()) {
      if (each.quality().origin().isAutomatic()) {
        StringJoiner services = new StringJoiner(", ", " (", ")");
        each.beatServices().forEach(service -> services.add(service + citations.of(service)));
        counts.merge(BeatOrigins.sentence(each.quality().origin()) + services, 1, Integer::sum);
      }
    }
    StringBuilder text = new StringBuilder();
    counts.forEach(
        (how, count) ->
            text.append(" In " + NumberText.count(count, "recording") + ", " + how + "."));
    return text.toString();
  }

  private String scanning() {
    ScanPlan scan = plan.scan();
    if (scan.sizes().isEmpty()) {
      return "Each series was measured as a whole, with no scan of windows. ";
    }
    return "The scan cut each series into "
        + (scan.step().isPresent()
            ? "windows, " + scan.step().getAsInt() + " intervals apart at most,"
            : "successive windows")
        + " of "
        + Sizes.format(scan.sizes()).replace("..", " to ").replace(",", ", ")
        + " intervals, and reduced each measure's window values by the selectors "
        + Names.series(scan.selectors().stream().map(Selector::name).toList())
        + ". ";
  }

  private String confirming() {
    Settings settings = result.setup().settings(FamilyTest.DECLARATION);
    return " The level α was "
        + SharedSettings.ALPHA.format(settings.get(SharedSettings.ALPHA))
        + ". Family-wise p values came from "
        + settings.get(FamilyTest.SHUFFLES)
        + " resamples (seed "
        + settings.get(SharedSettings.SEED)
        + "). The q values are those of Benjamini and Hochberg.";
  }
}
