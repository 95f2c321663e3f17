package org.rhythmscape.report.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.series.Binning;
import org.rhythmscape.numerics.Detrending;
import org.rhythmscape.pipeline.plan.DetrendSettings;
import org.rhythmscape.pipeline.plan.IntervalSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.plan.ScreenSettings;
import org.rhythmscape.scanning.MetricJob;
import org.rhythmscape.study.result.ProtocolUse;
import org.rhythmscape.tables.write.NumberText;

/** How a series was made and measured, from the settings that were used. */
final class MeasuringMethods {
  private static final Declaration SYMBOLS =
      Declaration.of("symbols", 1, "")
          .withSettings(Binning.BIN, Binning.RULE, Binning.SNAP, Binning.LOG_BASE);

  private final Plan plan;
  private final Citations citations;

  MeasuringMethods(Plan plan, Citations citations) {
    this.plan = plan;
    this.citations = citations;
  }

  /** Says it of a series that the plan's own protocol picked. */
  String inWords() {
    return inWords(
        () ->
            " The protocol "
                + protocol(plan.protocol().name(), ProtocolUse.stepsOf(plan.protocol()))
                + ".");
  }

  /** Names a protocol and says what it did, with the settings that are its steps' own. */
  String protocol(String name, List<ProtocolUse.UsedStep> steps) {
    String cited = name + citations.of(name);
    StringJoiner all =
        new StringJoiner("; ", " had these steps: ", "")
            .setEmptyValue(" kept every normal interval");
    for (ProtocolUse.UsedStep step : steps) {
      Map<String, String> own = new LinkedHashMap<>();
      step.settings()
          .forEach(
              (key, value) -> {
                if (key.startsWith(step.id() + ".")) {
                  own.put(key.substring(step.id().length() + 1), value);
                }
              });
      all.add(
          step.id()
              + ", which "
              + plan.describe(step.id())
              + values(own)
              + citations.of(step.id()));
    }
    return cited + all;
  }

  /**
   * Takes the sentences on the protocols, which are made in their turn so that citations are
   * numbered in order.
   */
  String inWords(Supplier<String> protocols) {
    Settings intervals = plan.settings(IntervalSettings.DECLARATION);
    Settings symbols = plan.settings(SYMBOLS);
    return "The analysis used Rhythmscape "
        + plan.catalogue().productVersion()
        + ". An interval counted as normal if both its beats were sinus beats, no artefact lay"
        + " between them and it lasted "
        + NumberText.exact(intervals.get(IntervalSettings.SHORTEST))
        + " to "
        + NumberText.exact(intervals.get(IntervalSettings.LONGEST))
        + " ms."
        + screening()
        + protocols.get()
        + detrending()
        + " No change or pattern spanned a break. Changes between successive intervals became"
        + " symbols at a bin of "
        + NumberText.exact(symbols.get(Binning.BIN))
        + " ms by the rule '"
        + Binning.RULE.format(symbols.get(Binning.RULE))
        + "'; within "
        + NumberText.rounded(100 * symbols.get(Binning.SNAP), 6)
        + " % of a whole number of samples, the bin snapped to it. Their entropies are "
        + (symbols.get(Binning.LOG_BASE).isPresent()
            ? "to the base " + Binning.LOG_BASE.format(symbols.get(Binning.LOG_BASE))
            : "in nats")
        + ". The "
        + NumberText.count(plan.measures().size(), "measure")
        + " came from: "
        + metrics()
        + ".";
  }

  private String metrics() {
    StringJoiner metrics = new StringJoiner("; ");
    for (MetricJob job : plan.jobs(plan.measures())) {
      Map<String, String> own = new LinkedHashMap<>(job.metric().settings().asText());
      own.keySet().removeIf(key -> key.startsWith("symbols."));
      metrics.add(plan.describe(job.metric().id()) + values(own) + citations.of(job.metric().id()));
    }
    return metrics.toString();
  }

  private String detrending() {
    Settings settings = plan.settings(DetrendSettings.DECLARATION);
    return settings.get(Detrending.METHOD) == Detrending.Method.NONE
        ? ""
        : " The smoothness-priors trend (λ "
            + NumberText.exact(settings.get(Detrending.LAMBDA))
            + ", at 4 Hz) was taken out for all measures but means and heart rates.";
  }

  private String screening() {
    if (!plan.screen().isOn()) {
      return " The rhythm was not screened, so fibrillation and missed beats may have counted as"
          + " normal.";
    }
    List<String> services =
        plan.screen().services().stream()
            .map(
                each ->
                    each.id()
                        + ", for "
                        + plan.describe(each.id())
                        + values(plan.settings(each.declaration()).asText())
                        + citations.of(each.id()))
            .toList();
    return " A screen then left out, without repair, every interval that touched an episode of"
        + " fibrillation, flutter, another ectopic rhythm, pacing or noise. Episodes came"
        + " from the file and the user, and were detected where the file stated no rhythms."
        + (services.isEmpty() ? "" : " The screen used " + String.join("; ", services) + ".")
        + " A recording with less than "
        + NumberText.exact(plan.screen().settings().get(ScreenSettings.LEAST_SINUS))
        + " % of its time outside episodes was excluded.";
  }

  private static String values(Map<String, String> settings) {
    return settings.isEmpty()
        ? ""
        : settings.entrySet().stream()
            .map(each -> each.getKey() + " " + each.getValue())
            .collect(Collectors.joining(", ", " (", ")"));
  }
}
