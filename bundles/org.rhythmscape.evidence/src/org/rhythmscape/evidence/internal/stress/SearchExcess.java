package org.rhythmscape.evidence.internal.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.internal.StudyFeedback;
import org.rhythmscape.evidence.results.NamedFeature;
import org.rhythmscape.evidence.results.ScanTests;

/**
 * By how much a search overstates what it picks. It is repeated on parts of the subjects, and the
 * pick of each rank is held against the subjects that were left out.
 *
 * @param rivals the findings, and every other result that comes near to being confirmed
 * @param critical the mean statistic that a result had to exceed
 */
public record SearchExcess(
    StudyInput study, Questions questions, List<Rival> rivals, double critical, int seed) {
  public static final int RESAMPLES = 100;

  private static final int PARTS = 5;

  /**
   * What may become a finding.
   *
   * @param members the simplest first, each as [tested row][size]
   */
  public record Rival(List<double[][]> members) {}

  private record Pick(double strength, double[] values) {}

  /** Returns the mean excess of the standard effect of so many findings, the strongest first. */
  public double[] ofFirst(int findings) throws InputException {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<boolean[]> leftOut = new ArrayList<>();
    while (leftOut.size() < RESAMPLES) {
      leftOut.addAll(deal(random));
    }
    List<double[]> excesses =
        new StudyFeedback(study)
            .inParallel(
                "stressing: the search", RESAMPLES, r -> excesses(leftOut.get(r), findings));
    return IntStream.range(0, findings)
        .mapToDouble(f -> NamedFeature.mean(excesses.stream().mapToDouble(own -> own[f])))
        .toArray();
  }

  /** Returns for each part the rows that it holds. Each gets its share of every group. */
  private List<boolean[]> deal(Random random) {
    DataSet tested = questions.tested();
    int[] subjectOf = tested.firstRowsOfSubjects();
    List<Integer> subjects = new ArrayList<>(IntStream.of(subjectOf).distinct().boxed().toList());
    Collections.shuffle(subjects, random);
    subjects.sort(Comparator.comparing(tested::group));
    List<boolean[]> parts =
        Stream.generate(() -> new boolean[subjectOf.length]).limit(PARTS).toList();
    for (int row = 0; row < subjectOf.length; row++) {
      parts.get(subjects.indexOf(subjectOf[row]) % PARTS)[row] = true;
    }
    return parts;
  }

  private double[] excesses(boolean[] leftOut, int findings) {
    List<Pick> picks =
        rivals.stream()
            .flatMap(rival -> pick(rival, leftOut).stream())
            .sorted(Comparator.comparingDouble(pick -> -pick.strength()))
            .toList();
    double[] excesses = new double[findings];
    Arrays.setAll(
        excesses,
        rank -> rank < picks.size() ? excess(picks.get(rank).values(), leftOut) : Double.NaN);
    return excesses;
  }

  /** All subjects' effect lies a fifth of the way to that of those left out, and is steadier. */
  private double excess(double[] values, boolean[] leftOut) {
    double[] kept =
        IntStream.range(0, values.length)
            .mapToDouble(row -> leftOut[row] ? Double.NaN : values[row])
            .toArray();
    List<String> sides = questions.plain().sides(kept);
    double effect = questions.plain().standardEffect(kept, sides);
    return Math.signum(effect) * (effect - questions.plain().standardEffect(values, sides)) * PARTS;
  }

  /** Picks as a study does: the simplest member that is confirmed, at its median size. */
  private Optional<Pick> pick(Rival rival, boolean[] leftOut) {
    // The same effect has a smaller statistic in fewer subjects.
    double needed = critical * (PARTS - 1) / PARTS;
    Optional<double[]> lead = Optional.empty();
    double strongest = 0;
    for (double[][] member : rival.members()) {
      int sizes = member[0].length;
      double[] undefined = DoubleStream.generate(() -> Double.NaN).limit(sizes).toArray();
      double[][] kept = new double[member.length][];
      Arrays.setAll(kept, row -> leftOut[row] ? undefined : member[row]);
      double[] statistics = questions.plain().statistics(kept, sizes);
      double strength = NamedFeature.mean(DoubleStream.of(statistics));
      strongest = strength > strongest ? strength : strongest;
      if (lead.isEmpty() && strength > needed) {
        int size = ScanTests.typicalSize(statistics);
        lead = Optional.of(Stream.of(member).mapToDouble(row -> row[size]).toArray());
      }
    }
    double strength = strongest;
    return lead.map(values -> new Pick(strength, values));
  }
}
