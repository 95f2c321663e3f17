package org.rhythmscape.statistics.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rhythmscape.api.Cancellation;
import org.rhythmscape.api.Value;
import org.rhythmscape.statistics.AreaUnderCurve;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.Tails;

/**
 * How a model does under repeated cross-validation. Models with the same seed meet the same folds.
 */
public final class Validation {
  private final Folds folds;
  private final List<HeldOutAuc> rounds = new ArrayList<>();
  private final double[] probabilities;
  private final Map<String, DoubleSummaryStatistics> signs = new TreeMap<>();

  /**
   * A term that was among a model's heaviest.
   *
   * @param share of the folds in which it was
   * @param isHigher whether higher values mostly spoke for class 1
   */
  public record Favourite(String term, double share, boolean isHigher) {}

  /** Validates a model. Each class needs {@link Folds#COUNT} subjects. */
  public Validation(Model model, Folds folds, int repeats, long seed) {
    this.folds = folds;
    Random random = new Random(seed);
    double[] weights = folds.weights();
    probabilities = new double[weights.length];
    for (int repeat = 0; repeat < repeats; repeat++) {
      Cancellation.check();
      int[] foldOf = folds.deal(random);
      List<Model.Trained> trained = new ArrayList<>();
      for (int f = 0; f < Folds.COUNT; f++) {
        int fold = f;
        trained.add(
            model.train(
                IntStream.range(0, foldOf.length).filter(row -> foldOf[row] != fold).toArray(),
                folds.labels(),
                weights));
        trained
            .get(fold)
            .heaviest()
            .forEach(
                (term, sign) ->
                    signs
                        .computeIfAbsent(term, absent -> new DoubleSummaryStatistics())
                        .accept(sign));
      }
      double[] scores =
          IntStream.range(0, foldOf.length)
              .mapToDouble(row -> trained.get(foldOf[row]).logOdds()[row])
              .toArray();
      Arrays.setAll(
          probabilities, row -> probabilities[row] + 1 / (1 + Math.exp(-scores[row])) / repeats);
      rounds.add(HeldOutAuc.of(scores, foldOf, folds));
    }
  }

  /** Returns the mean AUC of the folds. */
  public double auc() {
    return mean(rounds, HeldOutAuc::value);
  }

  /**
   * Returns it with the interval of all values that it does not reject, which exists at 1 too.
   * Their variance is Hanley and McNeil's, scaled up where the subjects show more, or the shuffles
   * do: those also carry the luck of the training.
   *
   * @param shuffledSd the standard deviation of the AUC under shuffled labels
   */
  public Estimate estimate(double shuffledSd) {
    double auc = auc();
    double ofSubjects =
        usualVariance(auc) > 1e-12 ? mean(rounds, HeldOutAuc::variance) / usualVariance(auc) : 1;
    double scale = Math.max(Math.max(1, ofSubjects), shuffledSd * shuffledSd / usualVariance(0.5));
    return AreaUnderCurve.byUsualVariance(auc, folds.subjects(1), folds.subjects(0), scale);
  }

  /** Returns by how much the AUC exceeds that of another model in the same folds. */
  public Estimate gainOver(Validation other) {
    List<HeldOutAuc> gains =
        IntStream.range(0, rounds.size())
            .mapToObj(r -> rounds.get(r).less(other.rounds.get(r)))
            .toList();
    double gain = mean(gains, HeldOutAuc::value);
    double error = Math.sqrt(mean(gains, HeldOutAuc::variance));
    Value reach =
        error > 0 ? Value.of(Tails.Z_95 * error) : Value.undefined("both models rank all alike");
    return new Estimate(
        Value.of(gain), reach.map(half -> gain - half), reach.map(half -> gain + half));
  }

  /**
   * Returns a recording's mean probability of class 1, from models that did not know its subject.
   */
  public double probability(int row) {
    return probabilities[row];
  }

  /** Returns the terms that were among the heaviest, the most frequent first. */
  public List<Favourite> favourites() {
    List<Favourite> all = new ArrayList<>();
    signs.forEach(
        (term, seen) ->
            all.add(
                new Favourite(
                    term,
                    (double) seen.getCount() / rounds.size() / Folds.COUNT,
                    seen.getSum() > 0)));
    all.sort(Comparator.comparingDouble(favourite -> -favourite.share()));
    return all;
  }

  private double usualVariance(double area) {
    return AreaUnderCurve.usualVariance(area, folds.subjects(1), folds.subjects(0));
  }

  private static double mean(List<HeldOutAuc> rounds, ToDoubleFunction<HeldOutAuc> part) {
    return rounds.stream().mapToDouble(part).average().orElseThrow();
  }
}
