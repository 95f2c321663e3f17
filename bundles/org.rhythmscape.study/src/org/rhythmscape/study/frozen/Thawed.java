package org.rhythmscape.study.frozen;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.repeat.ModelInput;
import org.rhythmscape.evidence.results.NamedFeature;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.input.FeatureValues;
import org.rhythmscape.study.result.ChoiceRecord;

/**
 * A frozen file with the plan that computes its features here.
 *
 * @param changes clauses on what this plan does otherwise than the first study did
 */
public record Thawed(FrozenFile file, Plan plan, List<String> changes) {
  /** Takes the user's choices on top of the frozen ones, and refuses if a plugin is missing. */
  public static Thawed of(Path path, Choices own, Catalogue catalogue)
      throws InputException, ChoiceException {
    FrozenFile file = FrozenFile.read(path);
    Plan frozen;
    try {
      StudyFile.requirePlugins(file.plugins(), catalogue);
      frozen = new Plan(file.choices(), catalogue);
    } catch (ChoiceException e) {
      throw e.asInput().in(path.toString());
    } catch (InputException e) {
      throw e.in(path.toString());
    }
    String design = file.frozen().design();
    String nameKey = DesignSettings.DECLARATION.keyOf(DesignSettings.NAME);
    if (!Set.of(design, "auto").contains(own.settings().getOrDefault(nameKey, design))) {
      throw new ChoiceException(
          "the findings were frozen in the design " + design + ", and can be tested in no other");
    }
    Map<String, String> settings = new TreeMap<>(file.choices().settings());
    // Another sheet's columns come with their own codes.
    if (own.settings().keySet().stream()
        .noneMatch(
            key ->
                file.question().containsKey(key)
                    && DesignSettings.isColumn(key, design, catalogue))) {
      settings.putAll(file.question());
    }
    Plan plan =
        new Plan(
            own.withSetting(nameKey, design)
                .withMeasures(List.of(Questions.MEAN_INTERVAL))
                .withScan("none", List.of())
                .over(file.choices().withSettings(settings)),
            catalogue);
    return new Thawed(file, plan, changes(file, frozen, plan));
  }

  /** Returns what turns a recording into the input of findings and models. */
  Measuring measuring(Feedback feedback) throws InputException {
    List<NamedFeature> features = file.frozen().features();
    FeatureValues meter = new FeatureValues(plan, features, feedback);
    return (series, columns) -> {
      double[] values = meter.of(series);
      Map<String, Double> named = new HashMap<>();
      IntStream.range(0, values.length)
          .forEach(f -> named.put(features.get(f).toString(), values[f]));
      return new ModelInput(series, named, columns);
    };
  }

  /** Measures one series. */
  interface Measuring {
    ModelInput of(Series series, Function<String, Optional<Variable>> columns);
  }

  private static List<String> changes(FrozenFile file, Plan frozen, Plan plan) {
    List<String> changes = new ArrayList<>();
    ChoiceRecord first = ChoiceRecord.of(frozen, Map.of(), List.of());
    ChoiceRecord here = ChoiceRecord.of(plan, Map.of(), List.of());
    Set<String> fixed = Freezer.fixedKeys(plan.catalogue());
    for (String key : first.differences(here, EnginePart.Reach.NUMBERS, plan)) {
      if ("protocol".equals(key)) {
        changes.add(
            plan.protocol().name().equals(frozen.protocol().name())
                ? "the protocol has other steps or settings"
                : "the protocol is "
                    + plan.protocol().name()
                    + ", not "
                    + frozen.protocol().name());
      } else if (fixed.contains(key) && first.settings().containsKey(key)) {
        changes.add(key + " is " + here.settings().get(key) + ", not " + first.settings().get(key));
      }
    }
    file.versions()
        .forEach(
            (id, version) ->
                plan.catalogue()
                    .find(Service.class, id)
                    .map(entry -> String.valueOf(entry.declaration().version()))
                    .filter(installed -> !installed.equals(version))
                    .ifPresent(
                        installed ->
                            changes.add(id + " has version " + installed + ", not " + version)));
    return changes;
  }
}
