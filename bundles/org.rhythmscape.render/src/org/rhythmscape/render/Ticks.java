package org.rhythmscape.render;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.tables.write.NumberText;

/** The labelled places of axes. */
public final class Ticks {
  private static final double[] CLOCK_SECONDS = {
    1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400
  };

  private Ticks() {}

  /** Returns at most so many labels by their values. */
  static SortedMap<Double, String> of(Axis axis, Extent range, int most) {
    SortedMap<Double, String> ticks = new TreeMap<>();
    switch (axis.kind()) {
      case CATEGORIES ->
          axis.categoryNames().forEach(name -> ticks.put((double) ticks.size(), name));
      case LOGARITHMIC ->
          DoubleStream.of(roundValues(range, most))
              .forEach(value -> ticks.put(value, number(value)));
      case CLOCK -> {
        double span = (range.high() - range.low()) * 3600;
        double step =
            DoubleStream.of(CLOCK_SECONDS)
                .filter(seconds -> span / seconds <= (namesDays(range.high()) ? most / 2.0 : most))
                .findFirst()
                .orElse(86_400 * Math.ceil(2 * span / 86_400 / most));
        for (double seconds = Math.ceil(range.low() * 3600 / step) * step;
            seconds <= range.high() * 3600;
            seconds += step) {
          ticks.put(seconds / 3600, clock(seconds / 3600, step < 60, range.high()));
        }
      }
      default -> addEvenSteps(range, most, ticks);
    }
    return ticks;
  }

  /** Adds the multiples of 1, 2 or 5 times a power of ten. Decimals keep their labels exact. */
  private static void addEvenSteps(Extent range, int most, SortedMap<Double, String> ticks) {
    double least = (range.high() - range.low()) / most;
    if (!(least > 0 && Double.isFinite(least))) {
      return;
    }
    int power = (int) Math.floor(Math.log10(least));
    int factor =
        IntStream.of(1, 2, 5)
            .filter(each -> each * Math.pow(10, power) >= least * 0.999999)
            .findFirst()
            .orElse(10);
    BigDecimal step = BigDecimal.valueOf(factor).scaleByPowerOfTen(power).stripTrailingZeros();
    double slack = least * 1e-9;
    BigDecimal value =
        BigDecimal.valueOf(range.low() - slack)
            .divide(step, 0, RoundingMode.CEILING)
            .multiply(step);
    for (int count = 0; count <= most && value.doubleValue() <= range.high() + slack; count++) {
      boolean isExtreme = step.scale() > 6 || step.scale() < -6;
      ticks.put(
          value.doubleValue(),
          isExtreme
              ? number(value.doubleValue())
              : value.setScale(Math.max(0, step.scale())).toPlainString());
      value = value.add(step);
    }
  }

  /**
   * Writes a time in hours, with its day if the times that it stands among go beyond the second.
   */
  public static String clock(double hours, boolean withSeconds, double latest) {
    String day = "day " + (Math.floorDiv(Math.round(hours * 3600), 86_400) + 1) + " ";
    return (namesDays(latest) ? day : "") + timeOfDay(hours, withSeconds);
  }

  private static String timeOfDay(double hours, boolean withSeconds) {
    LocalTime time = LocalTime.MIDNIGHT.plusSeconds(Math.round(hours * 3600));
    return DateTimeFormatter.ofPattern(withSeconds ? "HH:mm:ss" : "HH:mm", Locale.ROOT)
        .format(time);
  }

  /** Returns whether times up to so many hours need their day; those of one Holter day do not. */
  public static boolean namesDays(double latest) {
    return latest >= 48;
  }

  /** Writes a number briefly, the very small and large with an exponent. */
  public static String number(double value) {
    double size = Math.abs(value);
    return value == 0 || (size >= 0.99e-4 && size < 1e7)
        ? NumberText.rounded(value, 6)
        : NumberText.scientific(value);
  }

  private static double[] roundValues(Extent range, int most) {
    int first = (int) Math.floor(Math.log10(range.low()));
    int last = (int) Math.ceil(Math.log10(range.high()));
    double[] values = {};
    for (double[] factors :
        List.of(
            new double[] {1, 1.5, 2, 3, 4, 5, 6, 8}, new double[] {1, 2, 5}, new double[] {1})) {
      int every = factors.length > 1 ? 1 : Math.max(1, (last - first - 1 + most - 1) / most);
      values =
          IntStream.rangeClosed(first, last)
              .filter(power -> power % every == 0)
              .asDoubleStream()
              .flatMap(
                  power -> DoubleStream.of(factors).map(factor -> factor * Math.pow(10, power)))
              .filter(value -> value >= range.low() * 0.999999 && value <= range.high() * 1.000001)
              .toArray();
      if (values.length <= most * (factors.length > 3 ? 0.7 : 1)) {
        break;
      }
    }
    return values.length > 1 ? values : new double[] {range.low(), range.high()};
  }
}
