package org.rhythmscape.statistics.learning;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A model with all that it learnt, so that it can score a recording by itself. */
public record FittedModel(double intercept, List<Weighted> terms) {
  /** One term. Its value, or the logarithm, counts in standard deviations from the mean. */
  public record Weighted(
      Term.Source source, boolean isLogarithm, double mean, double sd, double weight) {
    /** Returns the standard deviations by which a value lies from the mean, or NaN. */
    public double deviations(double value) {
      return ((isLogarithm ? Math.log(Math.max(0, value)) : value) - mean) / sd;
    }
  }

  /** Takes the value of each source, with NaN for missing. */
  public double logOdds(ToDoubleFunction<Term.Source> values) {
    double sum = intercept;
    for (Weighted term : terms) {
      sum += term.weight() * Term.cut(term.deviations(values.applyAsDouble(term.source())));
    }
    return sum;
  }
}
