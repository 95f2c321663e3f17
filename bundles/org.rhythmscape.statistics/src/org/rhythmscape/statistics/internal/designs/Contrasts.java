package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
  record Pair(int higher, int lower, Scores scores) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final long categories;

  Contrasts(SubjectModel model, double[] values) {
    for (int first = 0; first < model.tested().levels().size(); first++) {
      for (int second = first + 1; second < model.tested().levels().size(); second++) {
        Scores scores = model.between(first, second).fit(values).scores(values);
        if (!Double.isNaN(scores.z())) {
          pairs.add(
              scores.z() > 0 ? new Pair(first, second, scores) : new Pair(second, first, scores));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -Math.abs(pair.scores().z())));
    categories =
        IntStream.of(model.rows(values)).mapToDouble(model.tested()::number).distinct().count();
  }

  /** Returns the pairs with the clearest first. */
  List<Pair> all() {
    return List.copyOf(pairs);
  }

  /** Of two categories, the family-wise test itself is that of their pair. */
  List<Pair> shown(double alpha, int seed) {
    double[] holm =
        Multiplicity.holm(pairs.stream().mapToDouble(pair -> pair.scores().p(seed)).toArray());
    return IntStream.range(0, holm.length)
        .filter(p -> categories == 2 || holm[p] <= alpha)
        .mapToObj(pairs::get)
        .toList();
  }
}
