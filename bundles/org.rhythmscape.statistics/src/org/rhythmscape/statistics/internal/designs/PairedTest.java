package org.rhythmscape.statistics.internal.designs;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.rhythmscape.api.Value;
import org.rhythmscape.statistics.RankSums;
import org.rhythmscape.statistics.Ranks;
import org.rhythmscape.statistics.Tails;
import org.rhythmscape.statistics.internal.models.Columns;

/** Wilcoxon's signed ranks for two conditions, and Friedman's test for more. */
record PairedTest(double statistic, Value p, double effect) {
  static PairedTest of(Pairs pairs, double[] values) {
    int conditions = pairs.conditions().size();
    double[] means = pairs.means(values);
    if (conditions < 2 || DoubleStream.of(means).allMatch(Double::isNaN)) {
      return undefined("no subject has a value in every one of at least two conditions");
    }
    return conditions == 2 ? signedRanks(pairs.changes(0, 1, means)) : friedman(means, conditions);
  }

  /** The effect is the rank-biserial correlation, which is positive if the second is higher. */
  static PairedTest signedRanks(double[] changes) {
    double[] moved = DoubleStream.of(changes).filter(change -> change != 0).toArray();
    Ranks sizes = new Ranks(DoubleStream.of(moved).map(Math::abs).toArray());
    double signed = 0;
    double all = 0;
    double squares = 0;
    for (int i = 0; i < moved.length; i++) {
      signed += Math.copySign(sizes.of(i), moved[i]);
      all += sizes.of(i);
      squares += sizes.of(i) * sizes.of(i);
    }
    return moved.length == 0
        ? undefined("no subject changes")
        : new PairedTest(signed * signed / squares, RankSums.signedRank(changes), signed / all);
  }

  private static PairedTest friedman(double[] means, int conditions) {
    double[] sums = new double[conditions];
    double squares = 0;
    for (int first = 0; first < means.length; first += conditions) {
      if (!Double.isNaN(means[first])) {
        double[] ranks = Columns.ranks(Arrays.copyOfRange(means, first, first + conditions));
        for (int c = 0; c < conditions; c++) {
          sums[c] += ranks[c];
          squares += ranks[c] * ranks[c];
        }
      }
    }
    double chiSquared =
        (conditions - 1) * DoubleStream.of(sums).map(sum -> sum * sum).sum() / squares;
    return squares == 0
        ? undefined("no subject changes")
        : new PairedTest(
            chiSquared, Value.of(Tails.chiSquared(chiSquared, conditions - 1)), Double.NaN);
  }

  private static PairedTest undefined(String reason) {
    return new PairedTest(Double.NaN, Value.undefined(reason), Double.NaN);
  }
}
