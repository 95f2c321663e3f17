package org.rhythmscape.statistics.internal.groups;

import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.Group;
import org.rhythmscape.api.statistics.GroupTest;
import org.rhythmscape.api.statistics.Samples;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.statistics.RankedGroups;
import org.rhythmscape.statistics.Support;

/** The Kruskal-Wallis test with its support and effect size. */
@Component
public final class KruskalWallis implements GroupTest {
  @Override
  public Declaration declaration() {
    return Support.declare(
            Declaration.of(
                "kruskal-wallis", 1, "Kruskal-Wallis test with its support and epsilon squared"))
        .withOrder(10);
  }

  @Override
  public List<Statistic> test(Samples samples, Settings settings) {
    // By name, so that the draws of the support do not go by the order of the sheet.
    RankedGroups ranked =
        RankedGroups.of(
            samples.tested().stream().sorted(Comparator.comparing(Group::name)).toList());
    return List.of(
        Statistic.of("H", ranked.h()),
        Statistic.of("p_kw", ranked.p()),
        Statistic.of("support", new Support(settings, samples.tested().size()).of(ranked)),
        Statistic.of("epsilon2", ranked.h().map(h -> h / (ranked.ranks().count() - 1))));
  }
}
