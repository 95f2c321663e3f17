package org.rhythmscape.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.reference.NaiveDesigns;
import org.rhythmscape.reference.NaiveRankTests;
import org.rhythmscape.support.Agreement;
import org.rhythmscape.support.Designs;
import org.rhythmscape.support.Engine;

/** The fast rank statistics against ranking afresh. */
class RankTwinTest {
  private static Settings settings(String... given) {
    return Engine.plan(Choices.NONE, given).settings(FamilyTest.DECLARATION);
  }

  private static double[] values(Random random, int[] groups, int levels) {
    double shift = random.nextDouble();
    return IntStream.of(groups)
        .mapToDouble(group -> Math.rint(levels * (random.nextDouble() + shift * group)))
        .toArray();
  }

  @Property(seed = "1", tries = 300)
  void supportAgrees(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 28) int n,
      @ForAll @IntRange(min = 2, max = 4) int k,
      @ForAll @IntRange(min = 1, max = 40) int levels) {
    Random random = new Random(seed);
    int[] groups = random.ints(n, 0, k).toArray();
    double[] values = values(random, groups, levels);
    RankedGroups ranked = new RankedGroups(values, groups, k);
    double h = NaiveRankTests.h(values, groups);
    Agreement.check("H", ranked.h().orNaN(), h);
    Agreement.check(
        "support",
        new Support(settings(), k).of(ranked).orNaN(),
        Double.isNaN(h) ? h : NaiveRankTests.support(values, groups, 0.05));
  }

  @Property(seed = "2", tries = 20)
  void familyWisePAgrees(@ForAll long seed, @ForAll boolean holes) {
    Random random = new Random(seed);
    int[] groups = random.ints(17, 0, 3).toArray();
    double[][] cells =
        Stream.generate(() -> values(random, groups, 6)).limit(12).toArray(double[][]::new);
    for (int hole = 0; holes && hole < 60; hole++) {
      cells[random.nextInt(5)][random.nextInt(17)] = Double.NaN;
    }
    Question question =
        Designs.ask("groups", Designs.rows(3, groups, IntStream.range(0, 17).toArray()), List.of());
    FamilyTest family = new FamilyTest(question, settings("statistics.shuffles=60"));
    List<BlockResult> results =
        family.conclude(
            IntStream.range(0, 3)
                .mapToObj(b -> family.test(block(cells, b), 4, FamilyTest.Detail.P))
                .toList());
    Random draws = new Random(new SplittableRandom(1).nextLong());
    List<double[]> shuffled =
        Stream.generate(() -> resample(cells, groups, question.shuffle(draws))).limit(60).toList();
    double[] observed = allH(cells, groups);
    for (int cell = 0; cell < 12; cell++) {
      if (Double.isFinite(NaiveRankTests.h(cells[cell], groups))) {
        Agreement.check(
            "cell",
            results.get(cell / 4).pFamily()[cell % 4],
            share(shuffled, h -> DoubleStream.of(h).max().orElseThrow(), observed[cell]));
        Agreement.check(
            "block",
            results.get(cell / 4).verdict().pFamily(),
            share(
                shuffled,
                h -> IntStream.range(0, 3).mapToDouble(b -> mean(h, b)).max().orElseThrow(),
                mean(observed, cell / 4)));
      }
    }
  }

  private static double[] resample(double[][] cells, int[] groups, int[] turned) {
    double[] statistics = new double[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      double[] values = cells[cell];
      int[] rows = IntStream.range(0, 17).filter(row -> !Double.isNaN(values[row])).toArray();
      List<double[]> tested =
          IntStream.of(rows)
              .map(row -> groups[row])
              .distinct()
              .skip(1)
              .mapToObj(
                  group ->
                      IntStream.of(rows).mapToDouble(row -> groups[row] == group ? 1 : 0).toArray())
              .toList();
      double[] ones = IntStream.of(rows).mapToDouble(row -> 1).toArray();
      if (Double.isFinite(NaiveRankTests.h(values, groups))) {
        statistics[cell] =
            new NaiveDesigns.Model(List.of(ones), 1, tested, ones, rows)
                .statistic(
                    IntStream.of(rows).mapToDouble(row -> values[row]).toArray(),
                    Optional.of(row -> Arrays.binarySearch(turned, row) < 0 ? 1 : -1));
      }
    }
    return statistics;
  }

  private static int[][] shuffles(int[] groupOf, int[] subjectOf) {
    Random random = new Random(1);
    return Stream.generate(() -> new Design(2, groupOf, subjectOf).shuffle(random))
        .limit(50)
        .toArray(int[][]::new);
  }

  private static double[][] block(double[][] cells, int block) {
    return IntStream.range(0, 17)
        .mapToObj(r -> IntStream.range(0, 4).mapToDouble(c -> cells[4 * block + c][r]).toArray())
        .toArray(double[][]::new);
  }

  private static double[] allH(double[][] cells, int[] labels) {
    return Stream.of(cells)
        .mapToDouble(cell -> NaiveRankTests.h(cell, labels))
        .map(h -> Double.isNaN(h) ? 0 : h)
        .toArray();
  }

  private static double mean(double[] h, int block) {
    return Arrays.stream(h, 4 * block, 4 * block + 4).sum() / 4;
  }

  private static double share(
      List<double[]> shuffled, ToDoubleFunction<double[]> largest, double observed) {
    return (1.0
            + shuffled.stream().filter(h -> largest.applyAsDouble(h) >= observed - 1e-9).count())
        / (1 + shuffled.size());
  }

  @Test
  void drawnSupportIsNearTheExact() {
    int[] groups = IntStream.range(0, 120).map(i -> i % 2).toArray();
    RankedGroups ranked =
        new RankedGroups(
            IntStream.range(0, 120).mapToDouble(i -> i + 13.5 * (i % 2)).toArray(), groups, 2);
    double exact = new Support(settings("statistics.exact-support=120"), 2).of(ranked).orNaN();
    assertThat(exact).isStrictlyBetween(0.1, 0.99);
    assertThat(new Support(settings(), 2).of(ranked).orNaN())
        .isCloseTo(exact, within(0.04))
        .isNotEqualTo(exact);
  }

  @Test
  void manyTiesDoNotOverflow() {
    double[] values = IntStream.range(0, 1400).mapToDouble(i -> i < 1300 ? 5 : i).toArray();
    int[] groups = IntStream.range(0, 1400).map(i -> i % 7 == 0 || i > 1370 ? 0 : 1).toArray();
    Agreement.check(
        "H", new RankedGroups(values, groups, 2).h().orNaN(), NaiveRankTests.h(values, groups));
  }

  @Test
  void valuesThatDifferByRoundingShareARank() {
    assertThat(new Ranks(new double[] {0.1 + 0.2, 0.3, 1}).of(0)).isEqualTo(1.5);
  }

  @Test
  void shufflesKeepASubjectsRecordingsTogether() {
    int[][] shuffles = shuffles(new int[] {0, 0, 0, 1, 1, 1}, new int[] {0, 0, 0, 1, 2, 2});
    assertThat(Stream.of(shuffles).map(Arrays::toString).distinct())
        .containsExactlyInAnyOrder(
            "[0, 0, 0, 1, 1, 1]", "[1, 1, 1, 0, 1, 1]", "[1, 1, 1, 1, 0, 0]");
  }

  @Test
  void labelsThatDifferWithinSubjectsAreShuffledWithinThem() {
    int[][] shuffles = shuffles(new int[] {0, 1, 0, 1}, new int[] {0, 0, 1, 1});
    assertThat(Stream.of(shuffles).map(Arrays::toString).distinct())
        .containsExactlyInAnyOrder("[0, 1, 0, 1]", "[1, 0, 0, 1]", "[0, 1, 1, 0]", "[1, 0, 1, 0]");
  }
}
