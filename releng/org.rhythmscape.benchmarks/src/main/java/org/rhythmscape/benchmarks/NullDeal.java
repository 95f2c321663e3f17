package org.rhythmscape.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.statistics.Ranks;
import org.rhythmscape.study.input.Observations;

/**
 * Ways to deal healthy recordings so that there is nothing to find, or nothing but the heart rate.
 */
enum NullDeal {
  GROUPS("groups at random, adjusted for a random age and sex", Map.of("design.adjust", "age,sex")),
  GROUPS_BY_PULSE("groups that follow heart rate with noise", Map.of()),
  GROUPS_CUT_BY_PULSE("two groups cut at a heart rate near the median", Map.of()),
  VISITS("groups of subjects with one or two recordings", Map.of()),
  PAIRED("random pairs in two conditions", Map.of("design.name", "paired")),
  TRIPLED("random triples in three conditions", Map.of("design.name", "paired")),
  OUTCOME(
      "a random outcome, adjusted for a random age and sex",
      Map.of("outcome.column", "outcome", "design.adjust", "age,sex")),
  OUTCOME_BY_PULSE("an outcome that follows heart rate", Map.of("outcome.column", "outcome")),
  SURVIVAL(
      "random survival, adjusted for a random age and sex",
      Map.of("survival.time", "time", "survival.event", "event", "design.adjust", "age,sex")),
  SURVIVAL_BY_PULSE(
      "survival that follows heart rate",
      Map.of("survival.time", "time", "survival.event", "event"));

  private final String words;
  private final Map<String, String> settings;

  NullDeal(String words, Map<String, String> settings) {
    this.words = words;
    this.settings = settings;
  }

  String words() {
    return words;
  }

  Map<String, String> settings() {
    return settings;
  }

  /** Tells whether the plain test has something real to find. */
  boolean followsPulse() {
    return Set.of(GROUPS_BY_PULSE, GROUPS_CUT_BY_PULSE, OUTCOME_BY_PULSE, SURVIVAL_BY_PULSE)
        .contains(this);
  }

  Observations deal(ScannedCohort cohort, Random random) throws InputException {
    int count = cohort.scans().size();
    Moments pulse = Moments.of(cohort.meanIntervals());
    double[] drive =
        DoubleStream.of(cohort.meanIntervals())
            .map(interval -> followsPulse() ? (interval - pulse.mean()) / pulse.sampleSd() : 0)
            .toArray();
    double[] latent =
        DoubleStream.of(drive)
            .map(each -> each + (this == GROUPS_CUT_BY_PULSE ? 0 : 0.7 * random.nextGaussian()))
            .toArray();
    Ranks places = new Ranks(latent);
    List<String> labels = new ArrayList<>();
    List<String> subjects = new ArrayList<>();
    double cut = 0.3 + 0.4 * random.nextDouble();
    for (int r = 0; r < count; r++) {
      int place = (int) places.of(r) - 1;
      labels.add(label(place, count, cut));
      subjects.add(subject(place, count));
    }
    double[] toEvent =
        DoubleStream.of(drive)
            .map(each -> -Math.log(1 - random.nextDouble()) * Math.exp(each))
            .toArray();
    double[] followed = random.doubles(count, 0.2, 1.5).toArray();
    return cohort.labelled(
        labels,
        subjects,
        List.of(
            Variable.numeric("outcome", latent),
            Variable.numeric("age", random.doubles(count).toArray()),
            Variable.categorical(
                "sex", random.ints(count, 0, 2).mapToObj(sex -> sex == 0 ? "F" : "M").toList()),
            Variable.numeric(
                "time",
                IntStream.range(0, count)
                    .mapToDouble(r -> Math.min(toEvent[r], followed[r]))
                    .toArray()),
            Variable.numeric(
                "event",
                IntStream.range(0, count)
                    .mapToDouble(r -> toEvent[r] <= followed[r] ? 1 : 0)
                    .toArray())));
  }

  private String label(int place, int count, double cut) {
    return switch (this) {
      case PAIRED -> String.valueOf(place % 2);
      case TRIPLED -> String.valueOf(place % 3);
      case VISITS -> String.valueOf(Integer.parseInt(subject(place, count)) % 2);
      case GROUPS_CUT_BY_PULSE -> place < cut * count ? "A" : "B";
      default -> place < count * 12 / 42 ? "A" : place < count * 34 / 42 ? "B" : "C";
    };
  }

  private String subject(int place, int count) {
    return switch (this) {
      case PAIRED -> String.valueOf(place / 2);
      case TRIPLED -> String.valueOf(place / 3);
      case VISITS -> String.valueOf(place < count / 2 ? place / 2 : place);
      default -> "";
    };
  }
}
