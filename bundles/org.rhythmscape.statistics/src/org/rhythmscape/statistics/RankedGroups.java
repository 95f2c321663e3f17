package org.rhythmscape.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.Group;

/** The pooled ranks of groups, and the Kruskal-Wallis test on them. */
public final class RankedGroups {
  private final Ranks ranks;
  private final int[] groupOf;
  private final int[] sizes;
  private final double[] centredSums;

  /** Ranks finite values, each with its group from 0 up to {@code groups}. */
  public RankedGroups(double[] values, int[] groupOf, int groups) {
    this.groupOf = groupOf;
    ranks = new Ranks(values);
    sizes = new int[groups];
    centredSums = new double[groups];
    for (int i = 0; i < values.length; i++) {
      sizes[groupOf[i]]++;
      centredSums[groupOf[i]] += ranks.centred(i);
    }
  }

  /** Ranks those of some values that are not NaN. */
  public static RankedGroups ofDefined(double[] values, int[] groupOf, int groups) {
    double[] defined = new double[values.length];
    int[] own = new int[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        own[count] = groupOf[i];
        defined[count++] = values[i];
      }
    }
    return new RankedGroups(Arrays.copyOf(defined, count), own, groups);
  }

  public static RankedGroups of(List<Group> groups) {
    return new RankedGroups(
        groups.stream().flatMapToDouble(group -> DoubleStream.of(group.values())).toArray(),
        IntStream.range(0, groups.size())
            .flatMap(g -> IntStream.generate(() -> g).limit(groups.get(g).size()))
            .toArray(),
        groups.size());
  }

  /** Returns the tie-corrected H. */
  public Value h() {
    if (filledGroups() < 2) {
      return Value.undefined("fewer than two groups have values");
    }
    if (ranks.levels() < 2) {
      return Value.undefined("all values are equal");
    }
    double between = 0;
    for (int g = 0; g < sizes.length; g++) {
      between += sizes[g] == 0 ? 0 : centredSums[g] * centredSums[g] / sizes[g];
    }
    return Value.of(between / ranks.variance());
  }

  /** Returns the p of H by the chi-squared distribution. */
  public Value p() {
    return h().map(h -> Tails.chiSquared(h, filledGroups() - 1));
  }

  public Ranks ranks() {
    return ranks;
  }

  public int size(int group) {
    return sizes[group];
  }

  /** Returns a group's rank sum less the one expected by chance. */
  public double centredSum(int group) {
    return centredSums[group];
  }

  int groups() {
    return sizes.length;
  }

  int groupOf(int index) {
    return groupOf[index];
  }

  int filledGroups() {
    int filled = 0;
    for (int size : sizes) {
      filled += size > 0 ? 1 : 0;
    }
    return filled;
  }
}
