package org.rhythmscape.statistics;

import java.util.stream.IntStream;

/** The ranks of a column less their mean, scaled to length 1. A missing value gets 0. */
public record RankProfile(double[] scores) {
  public static RankProfile of(double[] values) {
    int[] defined =
        IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row])).toArray();
    Ranks ranks = new Ranks(IntStream.of(defined).mapToDouble(row -> values[row]).toArray());
    double[] scores = new double[values.length];
    if (ranks.levels() > 1) {
      double length = Math.sqrt(ranks.variance() * (defined.length - 1));
      for (int i = 0; i < defined.length; i++) {
        scores[defined[i]] = ranks.centred(i) / length;
      }
    }
    return new RankProfile(scores);
  }

  /** Returns Spearman's correlation between the two columns. */
  public double correlation(RankProfile other) {
    double sum = 0;
    for (int row = 0; row < scores.length; row++) {
      sum += scores[row] * other.scores[row];
    }
    return sum;
  }
}
