package org.rhythmscape.reference.cohorts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.statistics.AreaUnderCurve;
import org.rhythmscape.statistics.Tails;

/**
 * An interval that reports print, in studies whose truth is known. Studies that give none do not
 * count.
 */
public record Coverage(String name, double truth, Function<Random, Effect> interval) {
  private static final int TRIES = 50;

  public static List<Coverage> cases() {
    List<Coverage> cases = new ArrayList<>();
    for (String shape : List.of("groups:34,8", "groups:54,16", "groups:12,12")) {
      for (double area : List.of(0.7, 0.95)) {
        cases.add(area(shape, Distortion.NONE, area));
        cases.add(area(shape, Distortion.WIDER, area));
      }
      cases.add(area(shape, Distortion.VISITS, 0.85));
    }
    for (String shape : List.of("groups:34,8", "groups:54,16", "paired:16,16")) {
      Stream.of(
              Distortion.NONE,
              Distortion.WIDER,
              Distortion.NARROWER,
              Distortion.VISITS,
              Distortion.KINK,
              Distortion.SQUARE,
              Distortion.CENTRES)
          .forEach(distortion -> cases.add(shift(shape, distortion)));
    }
    for (String shape : List.of("outcome:42", "survival:42", "survival:70")) {
      Stream.of(
              Distortion.NONE,
              Distortion.WIDER,
              Distortion.VISITS,
              Distortion.KINK,
              Distortion.SQUARE)
          .forEach(distortion -> cases.add(ofNothing(shape, distortion)));
    }
    cases.add(column("outcome", 20, 0.8, 6 / Math.PI * Math.asin(0.4), "rho"));
    cases.add(column("outcome", 70, 0.5, 6 / Math.PI * Math.asin(0.25), "rho"));
    cases.add(column("survival", 42, 2, 2, "hazard_ratio"));
    return cases;
  }

  public double percent(int runs) {
    return Rates.percent(
        runs,
        name.hashCode(),
        random -> {
          Effect effect =
              Stream.generate(() -> interval.apply(random))
                  .limit(TRIES)
                  .filter(each -> !Double.isNaN(each.low()))
                  .findFirst()
                  .orElseThrow();
          return effect.low() <= truth && truth <= effect.high();
        });
  }

  private static Coverage area(String shape, Distortion distortion, double area) {
    double shift = Tails.normalQuantile(area) * Math.hypot(1, distortion.spread(true));
    return new Coverage(
        name("AUC of " + area, shape, distortion),
        area,
        random -> {
          NullCohort cohort = cohort(shape, distortion, random);
          double[] values = cohort.shifted(0, shift);
          return AreaUnderCurve.forReaders(
                  cohort.data().inGroup("1", values), cohort.data().inGroup("0", values))
              .asEffect("AUC");
        });
  }

  private static Coverage shift(String shape, Distortion distortion) {
    return new Coverage(
        name("difference", shape, distortion),
        1,
        random -> {
          NullCohort cohort = cohort(shape, distortion, random);
          Effect effect = cohort.question().effects(cohort.shifted(0, 1)).get(0);
          return effect.name().endsWith("between 0 and 1")
              ? Effect.of("", -effect.estimate(), -effect.high(), -effect.low())
              : effect;
        });
  }

  private static Coverage ofNothing(String shape, Distortion distortion) {
    boolean isRatio = shape.startsWith("survival");
    return new Coverage(
        name(isRatio ? "hazard ratio of 1" : "correlation of 0", shape, distortion),
        isRatio ? 1 : 0,
        random -> {
          NullCohort cohort = cohort(shape, distortion, random);
          return cohort.question().effects(cohort.shifted(0, 0)).get(0);
        });
  }

  private static Coverage column(
      String design, int subjects, double effect, double truth, String column) {
    String stem = column.split("_")[0];
    return new Coverage(
        name(column + " near " + effect, design + ":" + subjects, Distortion.NONE),
        truth,
        random -> {
          double[] measure = NullCohort.Noise.independent(subjects).next(random);
          Map<String, Double> cells =
              NullCohort.ask(design, Outcomes.following(measure, design, effect, random), List.of())
                  .columns(measure)
                  .stream()
                  .collect(Collectors.toMap(Statistic::column, cell -> cell.value().orNaN()));
          return Effect.of(
              column, cells.get(column), cells.get(stem + "_low"), cells.get(stem + "_high"));
        });
  }

  private static NullCohort cohort(String shape, Distortion distortion, Random random) {
    return new NullCohort(Shape.parse(shape), distortion, NullCohort.Noise.independent(1), random);
  }

  private static String name(String what, String shape, Distortion distortion) {
    return what + ", " + shape + ", " + distortion.name().toLowerCase(Locale.ROOT);
  }
}
