package org.rhythmscape.evidence.repeat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.rhythmscape.statistics.Tails;

/**
 * How many subjects it takes to show one effect, by normal approximations for normal values.
 *
 * @param effect the size of the design's standard effect
 * @param tail the one-sided level of the test
 * @param share for groups, that of the subjects in the first; for survival, that with an event
 */
public record SampleSize(String label, String design, double effect, double tail, double share) {
  public static final List<String> DESIGNS = List.of("groups", "paired", "outcome", "survival");

  private static final int MOST = 1_000_000;
  private static final int FEWEST = 6;

  /** What ranks keep of the information in normal values. */
  private static final double EFFICIENCY = 3 / Math.PI;

  /** Returns the least number of subjects with a power; nothing if there is none within reason. */
  public OptionalInt subjects(double power) {
    return IntStream.rangeClosed(FEWEST, effect > 0 ? MOST : 0)
        .filter(count -> power(count) >= power)
        .findFirst();
  }

  /** Returns how many of so many subjects are in the first group, or have an event. */
  public int inShare(int subjects) {
    return (int) Math.round(share * subjects);
  }

  public double power(int subjects) {
    double z = Tails.normalQuantile(1 - tail);
    // A test that finds its own error loses about so many subjects.
    double lost = z * z / 2;
    double reach =
        switch (design) {
          case "groups" -> {
            double first = inShare(subjects);
            double second = subjects - first;
            yield Math.min(first, second) < 2
                ? 0
                : shift(0.5 + effect)
                    * Math.sqrt(
                        2
                            * EFFICIENCY
                            * first
                            * second
                            / subjects
                            * Math.max(0, 1 - lost / subjects));
          }
          case "paired" ->
              shift(0.5 + effect / 2) * Math.sqrt(EFFICIENCY * Math.max(0, subjects - lost) / 2);
          case "outcome" ->
              Math.log((1 + effect) / (1 - effect))
                  / 2
                  * Math.sqrt((subjects - 3) / (1 + effect * effect / 2));
          // The ratio is that of half the ranks, which are √3 of their standard deviations.
          default -> effect / Math.sqrt(3) * Math.sqrt(Math.max(0, share * subjects - lost));
        };
    return 1 - Tails.normal(reach - z);
  }

  private static double shift(double chance) {
    return Tails.normalQuantile(Math.min(chance, 0.9999));
  }
}
