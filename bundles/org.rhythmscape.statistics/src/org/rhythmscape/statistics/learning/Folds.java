package org.rhythmscape.statistics.learning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.rhythmscape.statistics.Design;

/**
 * Two classes of recordings, and the ways to deal them into folds. A subject stays in one fold, and
 * each fold gets its share of both classes.
 *
 * @param labels 0 or 1 for each recording
 * @param subjectOf for each, the first recording of its subject
 */
public record Folds(int[] labels, int[] subjectOf) {
  /** The number of folds, and so the fewest subjects that a class may have. */
  public static final int COUNT = 5;

  /** Counts the subjects who have a recording in a class. */
  public int subjects(int label) {
    return (int)
        IntStream.range(0, labels.length)
            .filter(row -> labels[row] == label)
            .map(row -> subjectOf[row])
            .distinct()
            .count();
  }

  /** Returns the same recordings with their labels shuffled by subject. */
  public Folds shuffled(Random random) {
    return new Folds(new Design(2, labels, subjectOf).shuffle(random), subjectOf);
  }

  /** Returns a fold for each recording. */
  public int[] deal(Random random) {
    int[][] visits = visits();
    List<Integer> subjects = new ArrayList<>(IntStream.of(subjectOf).distinct().boxed().toList());
    Collections.shuffle(subjects, random);
    // Subjects in both classes come between the others, so that each class is dealt in one run.
    // That of the first row leads, so it does not matter which class is called 1.
    subjects.sort(
        Comparator.comparingInt(
            subject ->
                Integer.signum(visits[subject][1 - labels[0]])
                    - Integer.signum(visits[subject][labels[0]])));
    int[] foldOfSubject = new int[labels.length];
    for (int place = 0; place < subjects.size(); place++) {
      foldOfSubject[subjects.get(place)] = place % COUNT;
    }
    return IntStream.of(subjectOf).map(subject -> foldOfSubject[subject]).toArray();
  }

  /**
   * Returns weights by which a subject counts once in a class, however many recordings it has
   * there.
   */
  double[] weights() {
    int[][] visits = visits();
    return IntStream.range(0, labels.length)
        .mapToDouble(row -> 1.0 / visits[subjectOf[row]][labels[row]])
        .toArray();
  }

  private int[][] visits() {
    int[][] visits = new int[labels.length][2];
    for (int row = 0; row < labels.length; row++) {
      visits[subjectOf[row]][labels[row]]++;
    }
    return visits;
  }
}
