package org.rhythmscape.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.reference.cohorts.Distortion;
import org.rhythmscape.reference.cohorts.NullCohort;
import org.rhythmscape.reference.cohorts.Rates;
import org.rhythmscape.reference.cohorts.Shape;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.statistics.Tails;

/**
 * The scans of healthy nights as the noise of simulated cohorts, drawn with replacement. They keep
 * the real dependence between measures, selectors and sizes, and their undefined cells.
 *
 * @param scores the normal score of each night in each cell. Ties are broken, as a wider group
 *     would move them to one side.
 */
record HealthyScans(double[][] scores, int sizes) implements NullCohort.Noise {
  static final List<Shape> SHAPES =
      Stream.of("groups:54,16", "groups:12,22,8", "paired:22,22", "outcome:42", "survival:54")
          .map(Shape::parse)
          .toList();

  private static final int SHUFFLES = 399;

  static HealthyScans of(Path sheet) throws IOException, InputException, ChoiceException {
    List<String> sizes =
        IntStream.iterate(21, size -> size <= 450, size -> size + 40)
            .mapToObj(String::valueOf)
            .toList();
    ScannedCohort cohort =
        ScannedCohort.of(
            sheet,
            member -> "healthy".equals(member.group()),
            Choices.NONE.withScan(String.join(",", sizes), List.of()));
    double[][] scores =
        cohort.scans().stream()
            .map(
                scan ->
                    cohort.plan().measures().stream()
                        .flatMapToDouble(measure -> DoubleStream.of(scan.of(measure).values()))
                        .toArray())
            .toArray(double[][]::new);
    Random random = new Random(1);
    for (int cell = 0; cell < scores[0].length; cell++) {
      int column = cell;
      List<double[]> defined =
          new ArrayList<>(Stream.of(scores).filter(night -> !Double.isNaN(night[column])).toList());
      Collections.shuffle(defined, random);
      defined.sort(Comparator.comparingDouble(night -> night[column]));
      for (int rank = 0; rank < defined.size(); rank++) {
        defined.get(rank)[cell] = Tails.normalQuantile((rank + 0.5) / defined.size());
      }
    }
    return new HealthyScans(scores, sizes.size());
  }

  double falselyConfirmed(Shape shape, Distortion distortion, int runs) {
    return Rates.percent(
        runs,
        (shape + " " + distortion).hashCode(),
        random -> confirms(new NullCohort(shape, distortion, this, random), random));
  }

  private boolean confirms(NullCohort cohort, Random random) {
    FamilyTest family = Rates.family(cohort.question(), SHUFFLES, random);
    double[][] values = cohort.values();
    List<FamilyTest.Block> blocks =
        IntStream.range(0, values[0].length / sizes)
            .mapToObj(
                pair ->
                    Stream.of(values)
                        .map(row -> Arrays.copyOfRange(row, pair * sizes, (pair + 1) * sizes))
                        .toArray(double[][]::new))
            .map(pair -> family.test(pair, sizes, FamilyTest.Detail.STATISTIC))
            .toList();
    return family.conclude(blocks).stream().anyMatch(pair -> pair.verdict().confirmed());
  }

  @Override
  public double[] next(Random random) {
    return scores[random.nextInt(scores.length)];
  }
}
