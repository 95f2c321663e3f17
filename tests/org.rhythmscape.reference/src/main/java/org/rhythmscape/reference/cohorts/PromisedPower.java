package org.rhythmscape.reference.cohorts;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.statistics.FamilyTest;

/**
 * Holds the effect that a question says it would confirm four times in five against new studies.
 */
public final class PromisedPower {
  private static final int SHUFFLES = 399;

  private PromisedPower() {}

  public static double percent(Shape shape, int runs) {
    double effect = promised(shape);
    return Rates.percent(
        runs,
        2,
        random -> {
          NullCohort cohort = cohort(shape, random);
          double[][] values = cohort.values();
          double[] noise = cohort.shifted(0, 0);
          if (shape.hasGroups()) {
            double[] first = cohort.shifted(0, shape.isPaired() ? effect * Math.sqrt(0.8) : effect);
            IntStream.range(0, first.length).forEach(row -> values[row][0] = first[row]);
          }
          return Rates.pFamily(
                  question(shape, cohort, noise, effect, random), values, SHUFFLES, random)[0]
              <= 0.05;
        });
  }

  /** Returns the median promise of some studies in which there is nothing. */
  private static double promised(Shape shape) {
    Random random = new Random(1);
    double[] effects = new double[5];
    for (int study = 0; study < effects.length; study++) {
      NullCohort cohort = cohort(shape, random);
      Question question =
          question(
              shape,
              cohort,
              cohort.shifted(0, 0),
              "survival".equals(shape.design()) ? 1 : 0,
              random);
      FamilyTest family = Rates.family(question, SHUFFLES, random);
      double critical =
          family.criticalOfCell(
              family.test(cohort.values(), Rates.COLUMNS, FamilyTest.Detail.STATISTIC));
      effects[study] =
          Double.parseDouble(
              question
                  .detectable(critical)
                  .orElseThrow()
                  .replaceFirst(".*? about ([\\d.]+).*", "$1"));
    }
    return new Quantiles(effects).median();
  }

  private static NullCohort cohort(Shape shape, Random random) {
    return new NullCohort(
        shape, Distortion.NONE, NullCohort.Noise.independent(Rates.COLUMNS), random);
  }

  private static Question question(
      Shape shape, NullCohort cohort, double[] measure, double effect, Random random) {
    return shape.hasGroups()
        ? cohort.question()
        : NullCohort.ask(
            shape.design(),
            Outcomes.following(
                measure,
                shape.design(),
                "outcome".equals(shape.design()) ? 2 * Math.sin(Math.PI * effect / 6) : effect,
                random),
            List.of());
  }
}
