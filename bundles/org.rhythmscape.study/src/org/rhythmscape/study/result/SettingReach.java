package org.rhythmscape.study.result;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.measure.Metric;
import org.rhythmscape.api.measure.PickingSelector;
import org.rhythmscape.api.measure.SummarisingSelector;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.api.statistics.DataSetAnalysis;
import org.rhythmscape.api.statistics.FollowUpTest;
import org.rhythmscape.api.statistics.GroupTest;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.runtime.catalogue.Entry;

/** Tells how early in the flow of data a setting takes effect. */
public final class SettingReach {
  private SettingReach() {}

  /**
   * Returns the keys of the settings that take effect at a reach, or earlier.
   *
   * @param laterSteps the ids of the steps that run on finished series
   */
  public static Set<String> keys(
      EnginePart.Reach upTo, Catalogue catalogue, List<String> laterSteps) {
    Set<String> keys = new HashSet<>();
    for (EnginePart part : catalogue.parts()) {
      if (part.reach().compareTo(upTo) <= 0) {
        keys.addAll(Settings.defaults(part.declaration()).asText().keySet());
      }
    }
    for (Entry<Service> entry : catalogue.all(Service.class)) {
      EnginePart.Reach reach =
          laterSteps.contains(entry.id()) ? EnginePart.Reach.DISPLAY : reachOf(entry.service());
      for (Setting<?> setting : entry.declaration().settings()) {
        // Steps that make surrogates share the seed; in a protocol, it is part of that choice.
        boolean isSeed = setting == SharedSettings.SEED && entry.service() instanceof Step;
        if (reach.compareTo(upTo) <= 0 && !isSeed) {
          keys.add(entry.declaration().keyOf(setting));
        }
      }
    }
    return keys;
  }

  private static EnginePart.Reach reachOf(Service service) {
    if (service instanceof Plot) {
      return EnginePart.Reach.DISPLAY;
    }
    boolean takesSeries =
        Stream.of(
                Metric.class,
                PickingSelector.class,
                SummarisingSelector.class,
                GroupTest.class,
                FollowUpTest.class,
                StudyDesign.class,
                StudyAnalysis.class,
                DataSetAnalysis.class)
            .anyMatch(kind -> kind.isInstance(service));
    return takesSeries ? EnginePart.Reach.NUMBERS : EnginePart.Reach.SERIES;
  }
}
