package org.rhythmscape.statistics.internal.designs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.statistics.CellTests;

/** Finds by simulation how large an effect must be to be confirmed four times in five. */
final class Power {
  private static final int TRIALS = 1000;
  private static final int RESAMPLES = 200;
  private static final double POWER = 0.8;
  private static final double LARGEST = 8;

  /** Makes the values of one study. */
  interface Trial {
    double[] values(double effect, Random random);
  }

  private Power() {}

  /**
   * Returns multiples of a pattern on top of standard normal noise.
   *
   * @param noiseOf rows with the same entry share their noise, as the recordings of one subject may
   */
  static Trial shifted(double[] pattern, int[] noiseOf) {
    return (effect, random) -> {
      double[] noise = DoubleStream.generate(random::nextGaussian).limit(pattern.length).toArray();
      return IntStream.range(0, pattern.length)
          .mapToDouble(row -> effect * pattern[row] + noise[noiseOf[row]])
          .toArray();
    };
  }

  /** Returns the least effect that suffices; nothing if none does. */
  static OptionalDouble effect(SignedQuestion question, Trial trial, double statistic) {
    if (power(question, trial, LARGEST, statistic) < POWER) {
      return OptionalDouble.empty();
    }
    double low = 0;
    double high = LARGEST;
    while (high - low > 0.02) {
      double middle = (low + high) / 2;
      if (power(question, trial, middle, statistic) < POWER) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return OptionalDouble.of(high);
  }

  static String decimals(double number, int count) {
    return String.format(Locale.ROOT, "%." + count + "f", number);
  }

  /**
   * An effect widens its own resamples, so its p is theirs on top of that of the other cells. The
   * latter is α at the critical statistic, and falls from there as the tail of a chi-squared does.
   */
  private static double power(
      SignedQuestion question, Trial trial, double effect, double statistic) {
    Random random = new Random(1);
    List<double[]> studies =
        Stream.generate(() -> trial.values(effect, random)).limit(TRIALS).toList();
    double[][] values = new double[studies.get(0).length][];
    Arrays.setAll(values, row -> studies.stream().mapToDouble(study -> study[row]).toArray());
    CellTests tests = question.test(values, TRIALS);
    int[] reaching = new int[TRIALS];
    double[] resampled = new double[TRIALS];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      tests.shuffled(question.shuffle(random), resampled);
      Arrays.setAll(
          reaching,
          study -> reaching[study] + (resampled[study] >= tests.statistic(study) ? 1 : 0));
    }
    return (double)
            IntStream.range(0, TRIALS)
                .filter(
                    study ->
                        (double) reaching[study] / RESAMPLES
                                + question.alpha()
                                    * Math.exp((statistic - tests.statistic(study)) / 2)
                            <= question.alpha())
                .count()
        / TRIALS;
  }
}
