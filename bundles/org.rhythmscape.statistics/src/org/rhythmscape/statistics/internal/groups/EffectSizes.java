package org.rhythmscape.statistics.internal.groups;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.Group;
import org.rhythmscape.api.statistics.GroupTest;
import org.rhythmscape.api.statistics.Samples;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.statistics.AreaUnderCurve;
import org.rhythmscape.statistics.HodgesLehmann;
import org.rhythmscape.statistics.SubjectMeans;

/**
 * How far apart each pair of groups lies: as an area under the ROC curve, and in the measure's
 * unit.
 */
@Component
public final class EffectSizes implements GroupTest {
  @Override
  public Declaration declaration() {
    return Declaration.of(
            "effect-sizes",
            1,
            "AUC with DeLong's interval, and the Hodges-Lehmann shift with its interval, for each"
                + " pair of groups")
        .withOrder(60);
  }

  @Override
  public List<Statistic> test(Samples samples, Settings settings) {
    List<Statistic> cells = new ArrayList<>();
    for (Groups.Pair pair : Groups.pairs(samples.tested())) {
      Group first = samples.tested().get(pair.first());
      Group second = samples.tested().get(pair.second());
      cells.addAll(AreaUnderCurve.of(first, second).cells("auc", "_" + pair.name()));
      cells.addAll(
          HodgesLehmann.shift(
                  SubjectMeans.of(first, first.values()), SubjectMeans.of(second, second.values()))
              .cells("shift", "_" + pair.name()));
    }
    return cells;
  }
}
