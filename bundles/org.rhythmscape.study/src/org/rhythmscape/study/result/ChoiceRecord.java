package org.rhythmscape.study.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.api.series.StepCall;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.pipeline.plan.ImportProfile;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Configured;
import org.rhythmscape.runtime.Sha256;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.scanning.Selector;
import org.rhythmscape.scanning.Sizes;

/**
 * Every choice of a run as text, so that a result can tell whether it answers a later plan.
 *
 * @param choices those that are no settings, by fixed keys
 * @param settings the value of every setting that was installed, the defaults too
 */
public record ChoiceRecord(Map<String, String> choices, Map<String, String> settings) {
  private static final Set<String> OF_NUMBERS = Set.of("measures", "sizes", "selectors");

  public ChoiceRecord {
    choices = Collections.unmodifiableMap(new TreeMap<>(choices));
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** Records a plan, with the import profiles that its sheet names and its overruled columns. */
  public static ChoiceRecord of(
      Plan plan, Map<String, ImportProfile> profiles, List<Column> overruled) {
    Map<String, String> settings = new TreeMap<>();
    plan.catalogue()
        .declarations()
        .forEach(declaration -> settings.putAll(plan.settings(declaration).asText()));
    StringJoiner steps = new StringJoiner(", ");
    for (Configured<Step> step : plan.protocol().steps()) {
      steps.add(step.id() + new TreeMap<>(step.settings().asText()));
    }
    for (StepCall call : plan.protocol().calls()) {

      call.settings().keySet().forEach(name -> settings.remove(call.step() + "." + name));
    }
    GroupChoice groups = plan.choices().groups();
    // Digests, as paths and the names of profiles may name patients.
    List<String> edits = new ArrayList<>();
    plan.choices()
        .edits()
        .byRecording()
        .forEach((file, own) -> edits.add(file.getFileName() + " " + own));
    Collections.sort(edits);
    Map<String, String> choices = new TreeMap<>();
    choices.put("protocol", steps.toString());
    choices.put("measures", String.join(",", plan.measureIds()));
    choices.put("sizes", Sizes.format(plan.scan().sizes()));
    choices.put(
        "selectors",
        plan.scan().selectors().stream().map(Selector::name).collect(Collectors.joining(",")));
    choices.put("groups", groups.columnOrDefault() + " " + groups.test() + " " + groups.show());
    choices.put(
        ColumnDeclaration.KEY,
        overruled.stream()
            .map(column -> column.name() + " " + column.role() + " " + column.type())
            .collect(Collectors.joining(", ")));
    choices.put("edits", Sha256.of(edits.toString()));
    choices.put(
        "profiles",
        Sha256.of(profiles.values().stream().map(ImportProfile::settings).toList().toString()));
    return new ChoiceRecord(choices, settings);
  }

  /** Returns the keys of the choices in which another record differs, up to a reach. */
  public List<String> differences(ChoiceRecord other, EnginePart.Reach upTo, Plan plan) {
    List<String> keys = new ArrayList<>();
    for (Map.Entry<String, String> choice : choices.entrySet()) {
      boolean matters = upTo != EnginePart.Reach.SERIES || !OF_NUMBERS.contains(choice.getKey());
      if (matters && !choice.getValue().equals(other.choices.get(choice.getKey()))) {
        keys.add(choice.getKey());
      }
    }
    Map<String, String> defaults = new HashMap<>();
    plan.catalogue()
        .declarations()
        .forEach(declaration -> defaults.putAll(Settings.defaults(declaration).asText()));
    Set<String> reaching = SettingReach.keys(upTo, plan.catalogue(), plan.stepsOutsideProtocol());
    for (Map.Entry<String, String> setting : other.settings.entrySet()) {
      String key = setting.getKey();
      if (reaching.contains(key)
          && !setting.getValue().equals(settings.getOrDefault(key, defaults.get(key)))) {
        keys.add(key);
      }
    }
    return keys;
  }
}
