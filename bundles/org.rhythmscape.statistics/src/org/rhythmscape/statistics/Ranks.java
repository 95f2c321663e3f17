package org.rhythmscape.statistics;

import java.util.stream.IntStream;
import org.rhythmscape.api.Ties;
import org.rhythmscape.numerics.Order;

/** The midranks of finite values. Sorted neighbours that tie share a level. */
public final class Ranks {
  private final int[] levelOf;
  private final int[] sizes;
  private final double[] ranks;
  private final int levels;
  private final double ties;

  public Ranks(double[] values) {
    int[] order = Order.of(values);
    levelOf = new int[values.length];
    sizes = new int[values.length];
    ranks = new double[values.length];
    int level = 0;
    double tieSum = 0;
    int start = 0;
    for (int end = 1; end <= order.length; end++) {
      levelOf[order[end - 1]] = level;
      if (end == order.length || !Ties.equal(values[order[end - 1]], values[order[end]])) {
        sizes[level] = end - start;
        ranks[level++] = (start + end + 1) / 2.0;
        tieSum += cubeLessSelf(end - start);
        start = end;
      }
    }
    levels = level;
    ties = tieSum;
  }

  /** Returns how many ranks each value lies from the middle one. NaN stays NaN. */
  public static double[] distancesFromMiddle(double[] values) {
    int[] defined =
        IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
    Ranks ranks = new Ranks(IntStream.of(defined).mapToDouble(i -> values[i]).toArray());
    double[] distances = values.clone();
    for (int i = 0; i < defined.length; i++) {
      distances[defined[i]] = Math.abs(ranks.centred(i));
    }
    return distances;
  }

  /** Returns t^3 - t in floating point, as it overflows an int from t = 1291. */
  static double cubeLessSelf(double t) {
    return t * t * t - t;
  }

  public int count() {
    return levelOf.length;
  }

  /** Returns the rank of a value, from 1. */
  public double of(int index) {
    return ranks[levelOf[index]];
  }

  /** Returns the rank of a value less the mean rank. */
  public double centred(int index) {
    return of(index) - (count() + 1) / 2.0;
  }

  /**
   * Returns for each value half the weight of those below it, less half that of those above. With
   * weights of 1, that is its centred rank.
   */
  public double[] centred(double[] weights) {
    double[] ofLevel = new double[levels];
    double above = 0;
    for (int i = 0; i < levelOf.length; i++) {
      ofLevel[levelOf[i]] += weights[i];
      above += weights[i];
    }
    double below = 0;
    for (int level = 0; level < levels; level++) {
      double own = ofLevel[level];
      above -= own;
      ofLevel[level] = (below - above) / 2;
      below += own;
    }
    double[] centred = new double[levelOf.length];
    for (int i = 0; i < centred.length; i++) {
      centred[i] = ofLevel[levelOf[i]];
    }
    return centred;
  }

  /** Returns the number of distinct values. */
  public int levels() {
    return levels;
  }

  /** Returns the sum of t^3 - t over the levels, t being the number of values in one. */
  public double ties() {
    return ties;
  }

  /** Returns the sample variance of the ranks, which is what corrects for ties. */
  public double variance() {
    return variance(count(), ties);
  }

  static double variance(int count, double ties) {
    return (cubeLessSelf(count) - ties) / (12.0 * (count - 1));
  }

  int level(int index) {
    return levelOf[index];
  }

  int levelSize(int index) {
    return sizes[levelOf[index]];
  }
}
