package org.rhythmscape.statistics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The tested recordings, each with its group and subject, both numbered from 0.
 *
 * @param groups the number of groups, of which some may be empty
 */
public record Design(int groups, int[] groupOf, int[] subjectOf) {
  /** Returns a design in which each recording is a subject of its own. */
  public static Design independent(int groups, int[] groupOf) {
    return new Design(groups, groupOf, IntStream.range(0, groupOf.length).toArray());
  }

  public int recordings() {
    return groupOf.length;
  }

  /** Tells whether any subject has recordings in more than one group. */
  public boolean subjectsCrossGroups() {
    return subjects().stream()
        .anyMatch(own -> own.stream().anyMatch(r -> groupOf[r] != groupOf[own.get(0)]));
  }

  /**
   * Returns the share of shuffles that give the real groups again, below which no p can truly be; 0
   * where subjects cross groups.
   */
  public double smallestP() {
    if (subjectsCrossGroups()) {
      return 0;
    }
    Map<Integer, Integer> seenOfGroup = new HashMap<>();
    double share = 1;
    int seen = 0;
    for (List<Integer> own : subjects()) {
      seen++;
      share *= (double) seenOfGroup.merge(groupOf[own.get(0)], 1, Integer::sum) / seen;
    }
    // Groups of one size can also swap their names.
    Map<Integer, Integer> groupsOfSize = new HashMap<>();
    for (int size : seenOfGroup.values()) {
      share *= groupsOfSize.merge(size, 1, Integer::sum);
    }
    return share;
  }

  /** Returns a shuffle of the group labels that keeps each subject's recordings together. */
  public int[] shuffle(Random random) {
    boolean crossing = subjectsCrossGroups();
    // Labels that differ within a subject can only go, as a set, to a subject with as many
    // recordings.
    Collection<List<List<Integer>>> pools =
        subjects().stream()
            .collect(
                Collectors.groupingBy(
                    own -> crossing ? own.size() : 0, TreeMap::new, Collectors.toList()))
            .values();
    int[] labels = new int[recordings()];
    for (List<List<Integer>> pool : pools) {
      List<List<Integer>> donors = new ArrayList<>(pool);
      Collections.shuffle(donors, random);
      for (int s = 0; s < pool.size(); s++) {
        List<Integer> donor = new ArrayList<>(donors.get(s));
        Collections.shuffle(donor, random);
        for (int visit = 0; visit < pool.get(s).size(); visit++) {
          labels[pool.get(s).get(visit)] = groupOf[donor.get(crossing ? visit : 0)];
        }
      }
    }
    return labels;
  }

  private Collection<List<Integer>> subjects() {
    return IntStream.range(0, recordings())
        .boxed()
        .collect(Collectors.groupingBy(r -> subjectOf[r], TreeMap::new, Collectors.toList()))
        .values();
  }
}
