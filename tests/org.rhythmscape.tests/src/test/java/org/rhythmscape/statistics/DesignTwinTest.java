package org.rhythmscape.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.reference.NaiveDesigns;
import org.rhythmscape.reference.NaiveRankTests;
import org.rhythmscape.support.Agreement;
import org.rhythmscape.support.Designs;

/** The fast resamples of the designs against sums over all pairs and hat matrices. */
class DesignTwinTest {
  private static final int CELLS = 3;

  @Property(seed = "1", tries = 60)
  void groupsAgree(@ForAll long seed, @ForAll boolean adjusts) {
    Random random = new Random(seed);
    int subjects = 30 + random.nextInt(10);
    int[] subjectOf =
        IntStream.range(0, subjects)
            .flatMap(
                subject ->
                    IntStream.generate(() -> subject)
                        .limit(subject % 3 == 0 ? 1 + random.nextInt(3) : 1))
            .toArray();
    int[] groupOf = IntStream.of(subjectOf).map(subject -> subject % 3).toArray();
    agree("groups", groupOf, subjectOf, adjusts, random);
  }

  @Property(seed = "1", tries = 40)
  void conditionsAgree(@ForAll long seed, @ForAll boolean adjusts) {
    Random random = new Random(seed);
    int conditions = 2 + random.nextInt(2);
    // The first condition is recorded twice.
    int rows = (21 + random.nextInt(4)) * (conditions + 1);
    agree(
        "paired",
        IntStream.range(0, rows).map(row -> row % (conditions + 1) % conditions).toArray(),
        IntStream.range(0, rows).map(row -> row / (conditions + 1)).toArray(),
        adjusts,
        random);
  }

  private static void agree(
      String design, int[] groupOf, int[] subjectOf, boolean adjusts, Random random) {
    int groups = IntStream.of(groupOf).max().orElseThrow() + 1;
    double[] age = random.doubles(groupOf.length).toArray();
    Question question =
        Designs.ask(
            design,
            Designs.rows(groups, groupOf, subjectOf),
            adjusts ? List.of(Variable.numeric("age", age)) : List.of());
    double[][] values =
        Stream.generate(() -> random.ints(CELLS, 0, 15).asDoubleStream().toArray())
            .limit(age.length)
            .toArray(double[][]::new);
    values[1][0] = Double.NaN;
    CellTests tests = question.test(values, CELLS);
    int[] turned = question.shuffle(random);
    double[] shuffled = new double[CELLS];
    tests.shuffled(turned, shuffled);
    boolean isPaired = "paired".equals(design);
    for (int cell = 0; cell < CELLS; cell++) {
      boolean hasHole = cell == 0;
      int[] rows =
          IntStream.range(0, age.length)
              .filter(row -> !hasHole || (isPaired ? subjectOf[row] != 0 : row != 1))
              .toArray();
      NaiveDesigns.Model model =
          model(
              isPaired,
              in(rows, groupOf),
              in(rows, subjectOf),
              adjusts
                  ? NaiveDesigns.spline(
                      IntStream.of(rows).mapToDouble(row -> age[row]).toArray(), 4)
                  : List.of());
      int column = cell;
      double[] own = IntStream.of(rows).mapToDouble(row -> values[row][column]).toArray();
      assertThat(tests.statistic(cell))
          .isCloseTo(model.statistic(own, Optional.empty()), within(1e-7));
      // The fast path sums in floats.
      assertThat(shuffled[cell])
          .isCloseTo(
              model.statistic(
                  own, Optional.of(subject -> Arrays.binarySearch(turned, subject) < 0 ? 1 : -1)),
              within(1e-3));
    }
  }

  private static NaiveDesigns.Model model(
      boolean isPaired, int[] groupOf, int[] subjectOf, List<double[]> curve) {
    List<double[]> intercepts = indicators(isPaired ? subjectOf : new int[groupOf.length]);
    List<double[]> groups = indicators(groupOf);
    double[] weights =
        IntStream.range(0, groupOf.length)
            .mapToDouble(
                i ->
                    1.0
                        / IntStream.range(0, groupOf.length)
                            .filter(j -> groupOf[j] == groupOf[i] && subjectOf[j] == subjectOf[i])
                            .count())
            .toArray();
    return new NaiveDesigns.Model(
        Stream.concat(intercepts.stream(), curve.stream()).toList(),
        intercepts.size(),
        groups.subList(1, groups.size()),
        weights,
        subjectOf);
  }

  private static List<double[]> indicators(int[] labels) {
    return IntStream.of(labels)
        .distinct()
        .mapToObj(label -> IntStream.of(labels).mapToDouble(own -> own == label ? 1 : 0).toArray())
        .toList();
  }

  private static int[] in(int[] rows, int[] numbers) {
    return IntStream.of(rows).map(row -> numbers[row]).toArray();
  }

  @Property(seed = "1", tries = 50)
  void ofSingleRecordingsTheStatisticIsHAndTheShiftThatOfHodgesAndLehmann(@ForAll long seed) {
    Random random = new Random(seed);
    int[] groupOf = IntStream.range(0, 12 + random.nextInt(20)).map(row -> row % 3 / 2).toArray();
    double[] values =
        IntStream.of(groupOf)
            .mapToDouble(group -> 3 * group + Math.rint(8 * random.nextGaussian()) / 8)
            .toArray();
    DataSet data = Designs.rows(2, groupOf, IntStream.range(0, groupOf.length).toArray());
    Question question = Designs.ask("groups", data, List.of());
    Agreement.check(
        "H",
        question
            .test(
                DoubleStream.of(values)
                    .mapToObj(value -> new double[] {value})
                    .toArray(double[][]::new),
                1)
            .statistic(0),
        NaiveRankTests.h(values, groupOf));
    Agreement.check(
        "shift",
        question.effects(values).get(0).estimate(),
        HodgesLehmann.shift(data.inGroup("1", values).values(), data.inGroup("0", values).values())
            .value()
            .orNaN());
  }
}
