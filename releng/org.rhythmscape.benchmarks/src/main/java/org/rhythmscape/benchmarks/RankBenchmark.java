package org.rhythmscape.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.reference.NaiveDesigns;
import org.rhythmscape.reference.NaiveRankTests;
import org.rhythmscape.runtime.catalogue.ClassPathCatalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.statistics.RankedGroups;
import org.rhythmscape.statistics.Support;

/** One selector and measure of 81 simulated recordings in three groups, on one core. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 30)
@Measurement(iterations = 15)
public class RankBenchmark {
  private static final int SIZES = 430;

  private final Settings settings = Settings.defaults(FamilyTest.DECLARATION);
  private final int[] groups =
      IntStream.range(0, 81).map(r -> r < 54 ? 0 : r < 70 ? 1 : 2).toArray();

  private final FamilyTest family = new FamilyTest(question(groups, List.of()), settings);
  private final Random random = new Random(1);
  private final Question adjusted =
      question(groups, List.of(Variable.numeric("pulse", random.doubles(groups.length).toArray())));
  private final FamilyTest adjustedFamily = new FamilyTest(adjusted, settings);
  private final double[][] byRecording =
      IntStream.of(groups)
          .mapToObj(group -> random.doubles(SIZES).map(x -> x + 0.12 * group).toArray())
          .toArray(double[][]::new);
  private final List<double[]> bySize =
      IntStream.range(0, SIZES)
          .mapToObj(size -> Stream.of(byRecording).mapToDouble(row -> row[size]).toArray())
          .toList();

  @Benchmark
  public Object shuffles() {
    return family.test(byRecording, SIZES, FamilyTest.Detail.P);
  }

  @Benchmark
  public Object adjustedShuffles() {
    return adjustedFamily.test(byRecording, SIZES, FamilyTest.Detail.STATISTIC);
  }

  /** All sizes would take the twin too long. */
  @Benchmark
  public Object eightSizes() {
    return family.test(byRecording, 8, FamilyTest.Detail.P);
  }

  private static Question question(int[] groups, List<Variable> covariates) {
    DataSet data =
        DataSet.of(
            List.of("0", "1", "2"),
            List.of(),
            IntStream.of(groups).mapToObj(String::valueOf).toList(),
            Collections.nCopies(groups.length, ""));
    Entry<StudyDesign> design =
        ClassPathCatalogue.load().find(StudyDesign.class, "groups").orElseThrow();
    try {
      return design.service().ask(data, covariates, Settings.defaults(design.declaration()));
    } catch (InputException e) {
      throw new IllegalStateException(e);
    }
  }

  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public double eightSizesNaive() {
    double[] ones = IntStream.of(groups).mapToDouble(group -> 1).toArray();
    List<double[]> tested =
        IntStream.of(1, 2)
            .mapToObj(
                group -> IntStream.of(groups).mapToDouble(own -> own == group ? 1 : 0).toArray())
            .toList();
    NaiveDesigns.Model model =
        new NaiveDesigns.Model(
            List.of(ones), 1, tested, ones, IntStream.range(0, groups.length).toArray());
    return Stream.generate(() -> random.ints(groups.length, 0, 2).toArray())
        .limit(1000)
        .flatMapToDouble(
            signs ->
                bySize.stream()
                    .limit(8)
                    .mapToDouble(
                        cell ->
                            model.statistic(cell, Optional.of(subject -> 2 * signs[subject] - 1))))
        .sum();
  }

  @Benchmark
  public double support() {
    Support support = new Support(settings, 3);
    return bySize.stream()
        .limit(50)
        .mapToDouble(cell -> support.of(new RankedGroups(cell, groups, 3)).orNaN())
        .sum();
  }

  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public double supportNaive() {
    return bySize.stream()
        .limit(50)
        .mapToDouble(cell -> NaiveRankTests.support(cell, groups, 0.05))
        .sum();
  }
}
