package org.rhythmscape.statistics.internal.signs;

import java.util.Arrays;
import org.rhythmscape.statistics.Tails;

/** Turns centred ranks into the normal values that would have them. */
final class NormalScores {
  private final double count;

  /** Where all ranks are whole or half numbers, their scores by twice the rank; else nothing. */
  private final double[] table;

  NormalScores(double count, boolean areHalves) {
    this.count = count;
    table = new double[areHalves ? 2 * (int) count : 0];
    Arrays.fill(table, Double.NaN);
  }

  double[] of(double[] centredRanks) {
    double[] scores = new double[centredRanks.length];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = table.length == 0 ? score(centredRanks[i]) : lookUp(centredRanks[i]);
    }
    return scores;
  }

  private double lookUp(double centredRank) {
    int place = (int) Math.round(2 * centredRank + count);
    if (Double.isNaN(table[place])) {
      table[place] = score(centredRank);
    }
    return table[place];
  }

  private double score(double centredRank) {
    return Tails.normalQuantile(0.5 + centredRank / count);
  }
}
