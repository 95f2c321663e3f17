package org.rhythmscape.study.surrogates;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.api.recording.Recording;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.api.series.StepInput;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.SoftSeries;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.tables.write.Table;

/**
 * A group with its seeded surrogates, each of which is made when it is first needed.
 *
 * @param kinds the ids of the steps that make them
 * @param surrogates a group for each kind, in which the surrogates of each recording follow each
 *     other
 */
public record SurrogateGroup(
    SeriesGroup cardiac, List<String> kinds, List<SeriesGroup> surrogates) {
  /** Gives each group the kinds that the plan asks for, which may be none. */
  public static List<SurrogateGroup> of(List<SeriesGroup> groups, Plan plan, Feedback feedback) {
    Feedback once = feedback.withoutRepeats();
    List<Entry<Step>> kinds = SurrogateSettings.kinds(plan);
    List<SurrogateGroup> all = new ArrayList<>();
    for (SeriesGroup group : groups) {
      all.add(
          new SurrogateGroup(
              group,
              kinds.stream().map(Entry::id).toList(),
              kinds.stream().map(kind -> surrogates(group, kind, plan, once)).toList()));
    }
    return all;
  }

  /** Returns the group followed by its surrogates of each kind. */
  public List<SeriesGroup> sideBySide() {
    return Table.join(List.of(cardiac), surrogates);
  }

  private static SeriesGroup surrogates(
      SeriesGroup group, Entry<Step> kind, Plan plan, Feedback feedback) {
    Settings settings = plan.settings(SurrogateSettings.DECLARATION);
    int[] seeds =
        new SplittableRandom(settings.get(SharedSettings.SEED))
            .ints(settings.get(SurrogateSettings.COUNT))
            .toArray();
    List<SoftSeries> members = new ArrayList<>();
    for (int r = 0; r < group.members().size(); r++) {
      int recording = r;
      for (int seed : seeds) {
        Settings seeded =
            Settings.of(
                kind.declaration(),
                plan.choices().withSetting("random.seed", String.valueOf(seed)).settings());
        members.add(new SoftSeries(() -> make(group, recording, kind, seeded, feedback)));
      }
    }
    return SoftSeries.group(group.name() + ", " + kind.id(), members);
  }

  /** A step that fails is named, and gives an empty series, whose measures are undefined. */
  private static Series make(
      SeriesGroup group, int recording, Entry<Step> kind, Settings settings, Feedback feedback) {
    StepInput input = StepInput.of(Recording.builder().build(), group.members().get(recording));
    try {
      Series made =
          PluginFault.guard("the step " + kind.id(), () -> kind.service().apply(input, settings))
              .withoutAbnormal();
      return input.series().start().map(made::withStart).orElse(made);
    } catch (PluginFault fault) {
      feedback.warn(fault.problem().in("surrogates of " + group.name() + " are missing"));
      return Series.of();
    }
  }
}
