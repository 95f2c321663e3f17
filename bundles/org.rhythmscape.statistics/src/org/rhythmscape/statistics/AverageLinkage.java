package org.rhythmscape.statistics;

import java.util.ArrayList;
import java.util.List;

/** Gathers columns of values that say the same, by their rank correlation. */
public final class AverageLinkage {
  private AverageLinkage() {}

  /**
   * Joins the two most alike clusters again and again, while the mean size of their members'
   * correlations reaches a limit. Returns the indices in each.
   */
  public static List<List<Integer>> clusters(List<RankProfile> profiles, double least) {
    int count = profiles.size();
    double[][] likeness = new double[count][count];
    List<List<Integer>> clusters = new ArrayList<>();
    for (int a = 0; a < count; a++) {
      clusters.add(new ArrayList<>(List.of(a)));
      for (int b = 0; b < a; b++) {
        likeness[a][b] = Math.abs(profiles.get(a).correlation(profiles.get(b)));
        likeness[b][a] = likeness[a][b];
      }
    }
    for (int[] pair = closest(likeness, least); pair.length > 0; pair = closest(likeness, least)) {
      List<Integer> kept = clusters.get(pair[0]);
      List<Integer> gone = clusters.get(pair[1]);
      for (int other = 0; other < count; other++) {
        double joined =
            (kept.size() * likeness[pair[0]][other] + gone.size() * likeness[pair[1]][other])
                / (kept.size() + gone.size());
        likeness[pair[0]][other] = joined;
        likeness[other][pair[0]] = joined;
        likeness[pair[1]][other] = Double.NaN;
        likeness[other][pair[1]] = Double.NaN;
      }
      kept.addAll(gone);
      gone.clear();
    }
    return clusters.stream().filter(cluster -> !cluster.isEmpty()).toList();
  }

  private static int[] closest(double[][] likeness, double least) {
    int[] pair = {};
    double most = Math.nextDown(least);
    for (int a = 0; a < likeness.length; a++) {
      for (int b = a + 1; b < likeness.length; b++) {
        if (likeness[a][b] > most) {
          most = likeness[a][b];
          pair = new int[] {a, b};
        }
      }
    }
    return pair;
  }
}
