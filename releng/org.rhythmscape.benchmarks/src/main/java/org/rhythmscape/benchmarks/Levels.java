package org.rhythmscape.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.reference.cohorts.Coverage;
import org.rhythmscape.reference.cohorts.Distortion;
import org.rhythmscape.reference.cohorts.PromisedPower;
import org.rhythmscape.reference.cohorts.Rates;
import org.rhythmscape.reference.cohorts.Shape;
import org.rhythmscape.runtime.ChoiceException;

/** The grid of null cohorts, the power, and the coverage of the intervals. */
public final class Levels {
  private static final int SHUFFLES = 1000;

  private Levels() {}

  /**
   * Takes a cohort sheet with a group {@code healthy}, a part or "all", the runs, and any shapes.
   */
  public static void main(String[] arguments) throws IOException, InputException, ChoiceException {
    Predicate<String> isWanted = part -> "all".equals(arguments[1]) || part.equals(arguments[1]);
    int runs = Integer.parseInt(arguments[2]);
    List<Shape> shapes = Stream.of(arguments).skip(3).map(Shape::parse).toList();
    if (isWanted.test("tables")) {
      int columns = Integer.getInteger("columns", Rates.COLUMNS);
      grid(
          "simulated tables",
          runs,
          shapes.isEmpty() ? Shape.GRID : shapes,
          (shape, distortion) ->
              Rates.falselyConfirmed(shape, distortion, columns, runs, SHUFFLES));
    }
    if (isWanted.test("power")) {
      power(runs);
    }
    if (isWanted.test("intervals")) {
      System.out.println(
          "\nPercent of " + runs + " simulated studies whose interval holds the truth:");
      Coverage.cases()
          .forEach(
              each ->
                  System.out.printf(Locale.ROOT, "%-72s %5.1f%n", each.name(), each.percent(runs)));
    }
    if (isWanted.test("scans")) {
      HealthyScans scans = HealthyScans.of(Path.of(arguments[0]));
      grid(
          "healthy scans, distorted",
          runs / 5,
          shapes.isEmpty() ? HealthyScans.SHAPES : shapes,
          (shape, distortion) -> scans.falselyConfirmed(shape, distortion, runs / 5));
    }
  }

  private static void grid(
      String what, int runs, List<Shape> shapes, ToDoubleBiFunction<Shape, Distortion> rate) {
    System.out.printf(
        Locale.ROOT,
        "%nPercent of %d %s, with nothing to find, that confirm anything:%n%-18s",
        runs,
        what,
        "");
    Stream.of(Distortion.values())
        .forEach(each -> System.out.printf("%9s", each.name().toLowerCase(Locale.ROOT)));
    for (Shape shape : shapes) {
      System.out.printf("%n%-18s", shape);
      Stream.of(Distortion.values())
          .forEach(
              each -> System.out.printf(Locale.ROOT, "%9.1f", rate.applyAsDouble(shape, each)));
    }
    System.out.println();
  }

  private static void power(int runs) {
    System.out.println(
        "\nPercent of " + runs + " simulated tables whose one shifted column is confirmed:");
    for (Map.Entry<String, Double> each :
        List.of(
            Map.entry("groups:34,8", 1.2),
            Map.entry("groups:34,8", 1.6),
            Map.entry("groups:54,27", 0.6),
            Map.entry("groups:54,27", 0.85))) {
      Shape shape = Shape.parse(each.getKey());
      System.out.printf(
          Locale.ROOT,
          "%-14s %4.2f SD: %5.1f, and %5.1f by shuffled labels%n",
          shape,
          each.getValue(),
          Rates.power(shape, each.getValue(), false, runs, SHUFFLES),
          Rates.power(shape, each.getValue(), true, runs, SHUFFLES));
    }
    System.out.println(
        "\nPercent that confirm the effect which the product names for a power of 80 %:");
    for (String shape :
        List.of(
            "groups:34,8",
            "groups:54,27",
            "paired:16,16",
            "outcome:42",
            "survival:42",
            "survival:200")) {
      System.out.printf(
          Locale.ROOT, "%-14s %5.1f%n", shape, PromisedPower.percent(Shape.parse(shape), runs));
    }
  }
}
