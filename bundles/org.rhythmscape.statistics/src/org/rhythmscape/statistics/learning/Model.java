package org.rhythmscape.statistics.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A penalised logistic model. All that it learns, it learns from the rows that it is trained on.
 */
public record Model(String name, List<Block> blocks) {
  private static final int HEAVIEST = 5;

  /**
   * Terms of which the model takes at most so many: those that tell the classes apart best, each by
   * itself.
   */
  public record Block(List<Term> terms, int most) {}

  /**
   * What a model says after training.
   *
   * @param logOdds for every row
   * @param heaviest the terms of its last block that weigh most, each with the sign of its weight
   */
  public record Trained(
      double[] logOdds, Map<String, Double> heaviest, Supplier<FittedModel> fitted) {}

  /** Trains on all rows. */
  public Trained train(Folds folds) {
    return train(
        IntStream.range(0, folds.labels().length).toArray(), folds.labels(), folds.weights());
  }

  private record Chosen(Term term, double[] scores, double merit) {}

  Trained train(int[] known, int[] labels, double[] weights) {
    List<Chosen> terms = new ArrayList<>();
    List<List<Chosen>> chosen = new ArrayList<>();
    double[][] rows = new double[labels.length][1];
    Stream.of(rows).forEach(row -> row[0] = 1);
    for (Block block : blocks) {
      terms = choose(block, known, labels, weights);
      chosen.add(terms);
      for (int row = 0; row < rows.length; row++) {
        rows[row] = extend(rows[row], terms, row);
      }
    }
    RidgeLogistic.Fit fit =
        new RidgeLogistic(
                IntStream.of(known).mapToObj(row -> rows[row]).toArray(double[][]::new),
                IntStream.of(known).map(row -> labels[row]).toArray(),
                IntStream.of(known).mapToDouble(row -> weights[row]).toArray())
            .tuned();
    double[] all = fit.coefficients();
    return new Trained(
        Stream.of(rows).mapToDouble(fit::logOdds).toArray(),
        heaviest(terms, Arrays.copyOfRange(all, all.length - terms.size(), all.length)),
        () -> fitted(chosen, all, known));
  }

  private static FittedModel fitted(List<List<Chosen>> blocks, double[] coefficients, int[] known) {
    List<FittedModel.Weighted> terms = new ArrayList<>();
    for (List<Chosen> block : blocks) {
      for (Chosen each : block) {
        Term.Scale scale = each.term().scale(known);
        terms.add(
            new FittedModel.Weighted(
                each.term().source(),
                each.term().isLogarithm(),
                scale.mean(),
                scale.sd(),
                coefficients[terms.size() + 1] / Math.sqrt(block.size())));
      }
    }
    return new FittedModel(
        coefficients[0], terms.stream().filter(term -> !Double.isNaN(term.sd())).toList());
  }

  /** Each block weighs the same as a whole, so that many measures do not drown a few covariates. */
  private static double[] extend(double[] cells, List<Chosen> terms, int row) {
    double[] longer = Arrays.copyOf(cells, cells.length + terms.size());
    for (int t = 0; t < terms.size(); t++) {
      longer[cells.length + t] = terms.get(t).scores()[row] / Math.sqrt(terms.size());
    }
    return longer;
  }

  private static List<Chosen> choose(Block block, int[] known, int[] labels, double[] weights) {
    double share =
        IntStream.of(known).mapToDouble(row -> weights[row] * labels[row]).sum()
            / IntStream.of(known).mapToDouble(row -> weights[row]).sum();
    List<Chosen> all = new ArrayList<>();
    for (Term term : block.terms()) {
      double[] scores = term.standardised(known);
      double covariance = 0;
      for (int row : known) {
        covariance += weights[row] * (labels[row] - share) * scores[row];
      }
      all.add(new Chosen(term, scores, Math.abs(covariance)));
    }
    all.sort(Comparator.comparingDouble(term -> -term.merit()));
    return all.subList(0, Math.min(block.most(), all.size()));
  }

  private static Map<String, Double> heaviest(List<Chosen> terms, double[] coefficients) {
    Map<String, Double> heaviest = new LinkedHashMap<>();
    IntStream.range(0, terms.size())
        .filter(t -> coefficients[t] != 0)
        .boxed()
        .sorted(Comparator.comparingDouble(t -> -Math.abs(coefficients[t])))
        .limit(HEAVIEST)
        .forEach(t -> heaviest.put(terms.get(t).term().name(), Math.signum(coefficients[t])));
    return heaviest;
  }
}
