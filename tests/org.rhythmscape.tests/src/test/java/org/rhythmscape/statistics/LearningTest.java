package org.rhythmscape.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmscape.reference.NaiveLearning;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.statistics.learning.Clusters;
import org.rhythmscape.statistics.learning.Folds;
import org.rhythmscape.statistics.learning.Model;
import org.rhythmscape.statistics.learning.PrincipalComponents;
import org.rhythmscape.statistics.learning.RidgeLogistic;
import org.rhythmscape.statistics.learning.Term;
import org.rhythmscape.statistics.learning.Validation;

/** The parts of findings, prediction and clustering, on seeded random numbers. */
class LearningTest {
  private static double[] noise(Random random, int count) {
    return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
  }

  private static Model model(List<Term> terms, int most) {
    return new Model("m", List.of(new Model.Block(terms, most)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theRidgeFitAndItsEvidenceAreThoseOfTheDefinition(int seed) {
    Random random = new Random(seed);
    int[] labels = IntStream.range(0, 24).map(r -> r % 3 == 0 ? 1 : 0).toArray();
    // With the last seed, one term separates the classes.
    double[][] rows =
        IntStream.of(labels)
            .mapToObj(
                label ->
                    new double[] {
                      1,
                      random.nextGaussian() + seed * seed / 2.0 * (label - 0.5),
                      random.nextGaussian(),
                      random.nextGaussian()
                    })
            .toArray(double[][]::new);
    double[] weights = random.doubles(24, 0.3, 1).toArray();
    RidgeLogistic.Fit fit = new RidgeLogistic(rows, labels, weights).fit(2.0 / seed, new double[4]);
    assertThat(fit.coefficients())
        .containsExactly(
            NaiveLearning.ridgeLogistic(rows, labels, weights, 2.0 / seed), within(1e-6));
    assertThat(fit.evidence())
        .isCloseTo(NaiveLearning.evidence(rows, labels, weights, 2.0 / seed), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void familiesAreThoseOfAverageLinkage(int seed) {
    Random random = new Random(seed);
    List<double[]> sources = Stream.generate(() -> noise(random, 60)).limit(4).toList();
    List<double[]> columns =
        IntStream.range(0, 16)
            .mapToObj(
                c ->
                    DoubleStream.of(sources.get(c % 4))
                        .map(x -> (c % 3 == 0 ? -x : x) + c / 10.0 * random.nextGaussian())
                        .toArray())
            .toList();
    assertThat(
            AverageLinkage.clusters(columns.stream().map(RankProfile::of).toList(), 0.5).stream()
                .map(Set::copyOf))
        .containsExactlyInAnyOrderElementsOf(NaiveLearning.families(columns, 0.5))
        .hasSizeBetween(4, 14);
  }

  @Test
  void selectionAmongMuchNoiseAndRepeatedVisitsLeakNothing() {
    Random random = new Random(1);
    DoubleSummaryStatistics aucs = new DoubleSummaryStatistics();
    Folds folds =
        new Folds(
            IntStream.range(0, 60).map(r -> r / 2 % 2).toArray(),
            IntStream.range(0, 60).map(r -> r - r % 2).toArray());
    for (int deal = 0; deal < 40; deal++) {
      List<Term> terms =
          Stream.generate(() -> noise(random, 30))
              .limit(200)
              .map(own -> term("t", IntStream.range(0, 60).mapToDouble(r -> own[r / 2]).toArray()))
              .toList();
      aucs.accept(new Validation(model(terms, 10), folds, 2, deal).auc());
    }
    assertThat(aucs.getAverage()).isCloseTo(0.5, within(0.05));
  }

  @Test
  void aKnownShiftGivesItsAucItsTermAndTrueProbabilities() {
    Random random = new Random(2);
    int[] labels = IntStream.range(0, 600).map(r -> r % 3 == 0 ? 1 : 0).toArray();
    double[] shifted =
        IntStream.of(labels).mapToDouble(label -> random.nextGaussian() - 1.5 * label).toArray();
    Folds folds = new Folds(labels, IntStream.range(0, 600).toArray());
    Validation blind =
        new Validation(model(List.of(term("noise", noise(random, 600))), 1), folds, 2, 1);
    Validation seeing =
        new Validation(
            model(List.of(term("noise", noise(random, 600)), term("shifted", shifted)), 1),
            folds,
            2,
            1);
    double truth = 1 - Tails.normal(1.5 / Math.sqrt(2));
    assertThat(truth)
        .isBetween(seeing.estimate(0).low().orNaN(), seeing.estimate(0).high().orNaN());
    assertThat(seeing.estimate(0).high().orNaN() - seeing.estimate(0).low().orNaN())
        .isBetween(0.05, 0.09);
    assertThat(seeing.estimate(0.1).low().orNaN())
        .isLessThan(seeing.estimate(0).low().orNaN() - 0.05);
    assertThat(seeing.gainOver(blind).low().orNaN()).isGreaterThan(0.2);
    assertThat(seeing.favourites()).containsExactly(new Validation.Favourite("shifted", 1, false));
    assertThat(
            IntStream.range(0, 600)
                .mapToDouble(
                    r ->
                        Math.abs(
                            seeing.probability(r)
                                - 1 / (1 + 2 * Math.exp(1.5 * shifted[r] + 1.125))))
                .average()
                .orElseThrow())
        .isLessThan(0.03);
  }

  @Test
  void everyFoldHasBothClassesAndWholeSubjects() {
    Folds folds =
        new Folds(
            new int[] {0, 1, 0, 1, 0, 1, 0, 0, 1, 1}, new int[] {0, 0, 2, 2, 4, 4, 6, 7, 8, 9});
    Random random = new Random(3);
    for (int deal = 0; deal < 50; deal++) {
      int[] foldOf = folds.deal(random);
      assertThat(IntStream.range(0, 10).map(r -> 2 * foldOf[r] + folds.labels()[r]))
          .doesNotHaveDuplicates();
      assertThat(foldOf)
          .isEqualTo(IntStream.of(folds.subjectOf()).map(first -> foldOf[first]).toArray());
    }
  }

  @Test
  void principalComponentsOfTwoCorrelatedTermsAreKnown() {
    PrincipalComponents components =
        PrincipalComponents.of(
            List.of(
                term("a", new double[] {1, 2, 3, 4}),
                term("b", new double[] {1, 3, 2, 4}),
                term("flat", new double[] {5, 5, 5, 5})),
            5);
    assertThat(components.shares()).containsExactly(new double[] {0.9, 0.1}, within(1e-12));
    assertThat(components.correlations()[0][0]).isCloseTo(Math.sqrt(0.9), within(1e-12));
    assertThat(components.scores()[3][0]).isCloseTo(3 / Math.sqrt(2 * 5.0 / 3), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"round,0", "skewed,0", "stray,0", "two,2", "three,3"})
  void onlyCloudsThatLieApartAreClusters(String shape, int expected) throws IOException {
    Random random = new Random(4);
    IntToDoubleFunction along =
        r ->
            switch (shape) {
              case "skewed" -> 3 * Math.exp(0.6 * random.nextGaussian());
              case "stray" -> (r < 2 ? 40 : 0) + random.nextGaussian();
              default -> 2 * random.nextGaussian() + (expected == 0 ? 0 : 16 * (r % expected));
            };
    double[][] points =
        IntStream.range(0, 48)
            .mapToObj(r -> new double[] {along.applyAsDouble(r), random.nextGaussian()})
            .toArray(double[][]::new);
    Optional<Clusters> found = Clusters.best(Clusters.of(points, 1, 2, Feedback.NONE), 0.05);
    assertThat(found.map(Clusters::count).orElse(0)).isEqualTo(expected);
  }

  private static Term term(String name, double[] values) {
    return new Term(name, Term.Source.of(Term.Kind.COLUMN, name), false, values);
  }
}
