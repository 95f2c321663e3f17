package org.rhythmscape.statistics.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.Group;
import org.rhythmscape.api.statistics.GroupTest;
import org.rhythmscape.api.statistics.Samples;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.statistics.Multiplicity;
import org.rhythmscape.statistics.RankedGroups;
import org.rhythmscape.statistics.Tails;

/** Dunn's two-sided test of each pair of groups on the pooled ranks, with Holm's adjustment. */
@Component
public final class Dunn implements GroupTest {
  @Override
  public Declaration declaration() {
    return Declaration.of(
            "dunn", 1, "Dunn's two-sided test of each pair of groups, with Holm's adjustment")
        .withOrder(40);
  }

  /** Its z is positive if the first of two groups ranks higher. */
  private record Contrast(Value z, double pHolm) {}

  @Override
  public List<Statistic> test(Samples samples, Settings settings) {
    List<Groups.Pair> pairs = Groups.pairs(samples.tested());
    List<Contrast> contrasts = contrasts(samples.tested());
    List<Statistic> cells = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      String name = pairs.get(i).name();
      Contrast contrast = contrasts.get(i);
      cells.add(Statistic.of("z_" + name, contrast.z()));
      cells.add(Statistic.of("p_dunn_" + name, contrast.z().map(Tails::normalTwoSided)));
      cells.add(Statistic.of("p_holm_" + name, contrast.z().map(defined -> contrast.pHolm())));
    }
    return cells;
  }

  private static List<Contrast> contrasts(List<Group> groups) {
    RankedGroups ranked = RankedGroups.of(groups);
    List<Groups.Pair> pairs = Groups.pairs(groups);
    List<Value> z = pairs.stream().map(pair -> z(ranked, groups, pair)).toList();
    double[] holm =
        Multiplicity.holm(
            z.stream().mapToDouble(each -> each.map(Tails::normalTwoSided).orNaN()).toArray());
    return IntStream.range(0, pairs.size()).mapToObj(i -> new Contrast(z.get(i), holm[i])).toList();
  }

  private static Value z(RankedGroups ranked, List<Group> groups, Groups.Pair pair) {
    int a = pair.first();
    int b = pair.second();
    if (ranked.size(a) == 0 || ranked.size(b) == 0) {
      return Groups.sizeIfAtLeast(groups.get(ranked.size(a) == 0 ? a : b), 1);
    }
    double difference =
        ranked.centredSum(a) / ranked.size(a) - ranked.centredSum(b) / ranked.size(b);
    return ranked
        .h()
        .map(
            h ->
                difference
                    / Math.sqrt(
                        ranked.ranks().variance() * (1.0 / ranked.size(a) + 1.0 / ranked.size(b))));
  }
}
