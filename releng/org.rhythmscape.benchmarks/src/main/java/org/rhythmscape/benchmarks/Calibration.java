package org.rhythmscape.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;

/** Deals healthy recordings in ways that leave nothing to find, and counts the false findings. */
public final class Calibration {
  private static final int DEALS = 400;

  private Calibration() {}

  /**
   * Takes a cohort sheet with a group {@code healthy}, the step between window sizes, the number of
   * shuffles, and the names of any deals to run alone.
   */
  public static void main(String[] arguments) throws IOException, InputException, ChoiceException {
    String sizes =
        IntStream.iterate(21, size -> size <= 450, size -> size + Integer.parseInt(arguments[1]))
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(","));
    Choices choices =
        Choices.NONE.withScan(sizes, List.of()).withSetting("statistics.shuffles", arguments[2]);
    ScannedCohort cohort =
        ScannedCohort.of(
            Path.of(arguments[0]), member -> "healthy".equals(member.group()), choices);
    List<NullDeal> kinds =
        arguments.length > 3
            ? Stream.of(arguments).skip(3).map(NullDeal::valueOf).toList()
            : List.of(NullDeal.values());
    System.out.printf(
        Locale.ROOT,
        "Of %d deals of %d recordings, those that confirm any pair:%n%-56s %6s %9s %9s %11s%n",
        DEALS,
        cohort.scans().size(),
        "deal",
        "plain",
        "beyond hr",
        "adjusted",
        "candidates");
    for (NullDeal kind : kinds) {
      calibrate(kind, cohort);
    }
  }

  private static void calibrate(NullDeal kind, ScannedCohort cohort)
      throws IOException, InputException, ChoiceException {
    Plan plan =
        new Plan(
            Choices.NONE.withSettings(kind.settings()).over(cohort.plan().choices()),
            cohort.plan().catalogue());
    Random random = new Random(Long.getLong("seed", 1));
    double[] candidates = new double[DEALS];
    int plain = 0;
    int beyond = 0;
    int adjusted = 0;
    for (int deal = 0; deal < DEALS; deal++) {
      List<ScanTests.Pair> pairs =
          cohort
              .test(
                  kind.deal(cohort, random), plan, true, Runtime.getRuntime().availableProcessors())
              .pairs();
      candidates[deal] = pairs.stream().filter(pair -> pair.tests().verdict().candidate()).count();
      plain += pairs.stream().anyMatch(pair -> pair.verdicts().plain().confirmed()) ? 1 : 0;
      beyond += pairs.stream().anyMatch(pair -> pair.verdicts().holdsBeyondHeartRate()) ? 1 : 0;
      adjusted += pairs.stream().anyMatch(pair -> pair.verdicts().holdsAdjusted()) ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "%-56s %6s %9d %9s %11.0f%n",
        kind.words(),
        kind.followsPulse() ? "(" + plain + ")" : plain,
        beyond,
        DesignSettings.covariates(plan).isEmpty() ? "" : adjusted,
        new Quantiles(candidates).median());
  }
}
