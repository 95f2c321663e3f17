package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.statistics.Multiplicity;
import org.rhythmscape.statistics.internal.signs.Scores;
import org.rhythmscape.statistics.internal.signs.SubjectModel;

/**
 * Which groups or conditions differ in some values. Each pair gets the question's own test, with
 * its covariates, on the subjects of those two alone.
 */
final class Contrasts {
  /** Two categories by their indices. */
  record Pair(int higher, int lower, double z, boolean isShown) {}

  /** The clearest comes first. */
  private final List<Pair> pairs = new ArrayList<>();

  Contrasts(SubjectModel model, double[] values, double alpha, int seed) {
    List<Pair> tested = new ArrayList<>();
    DoubleStream.Builder p = DoubleStream.builder();
    for (int first = 0; first < model.tested().levels().size(); first++) {
      for (int second = first + 1; second < model.tested().levels().size(); second++) {
        Scores scores = model.between(first, second).fit(values).scores(values);
        double z = scores.z();
        if (!Double.isNaN(z)) {
          tested.add(
              z > 0 ? new Pair(first, second, z, false) : new Pair(second, first, -z, false));
          p.add(scores.p(seed));
        }
      }
    }
    double[] holm = Multiplicity.holm(p.build().toArray());
    long categories =
        IntStream.of(model.rows(values)).mapToDouble(model.tested()::number).distinct().count();
    for (Pair pair : tested) {
      // Of two categories, the family-wise test itself is that of their pair.
      pairs.add(
          new Pair(
              pair.higher(),
              pair.lower(),
              pair.z(),
              categories == 2 || holm[pairs.size()] <= alpha));
    }
    pairs.sort(
        Comparator.comparing((Pair pair) -> !pair.isShown())
            .thenComparingDouble(pair -> -pair.z()));
  }

  List<Pair> shown() {
    return pairs.stream().filter(Pair::isShown).toList();
  }

  List<Pair> all() {
    return List.copyOf(pairs);
  }
}
