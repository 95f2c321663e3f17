package org.rhythmscape.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rhythmscape.reference.cohorts.Distortion;
import org.rhythmscape.reference.cohorts.RepeatRates;
import org.rhythmscape.reference.cohorts.Shape;

/**
 * The bias of the corrected effect, the power of plans, and false replications, all in simulation.
 */
public final class Repeating {
  private static final int RUNS = 1000;

  private Repeating() {}

  public static void main(String[] arguments) {
    power();
    falseReplications();
    bias();
  }

  private static void bias() {
    System.out.println("\nMean excess of the first finding's AUC, of 45 columns:");
    for (String each :
        List.of(
            "54,27 1 0.6",
            "54,27 1 0.8",
            "54,27 1 1.0",
            "54,27 10 0.6",
            "34,8 1 1.3",
            "20,20 5 0.9",
            "54,27 0 0")) {
      String[] words = each.split(" ");
      RepeatRates.Bias bias =
          RepeatRates.bias(
              Shape.parse("groups:" + words[0]),
              Integer.parseInt(words[1]),
              Double.parseDouble(words[2]),
              RUNS / 2);
      System.out.printf(
          Locale.ROOT,
          "%s, %2s shifted by %s SD: plain %.3f, corrected %.3f, in %d studies%n",
          words[0],
          words[1],
          words[2],
          bias.plain(),
          bias.corrected(),
          bias.studies());
    }
  }

  private static void power() {
    System.out.println(
        "Percent replicated at the size that is planned for 80, at one-sided 0.05, 0.025 and"
            + " 0.005:");
    for (String each :
        List.of(
            "groups 0.15",
            "groups 0.25",
            "groups 0.35",
            "paired 0.4",
            "paired 0.7",
            "outcome 0.3",
            "outcome 0.6",
            "survival 0.5",
            "survival 1.2")) {
      String[] words = each.split(" ");
      System.out.printf("%-14s", each);
      DoubleStream.of(0.05, 0.025, 0.005)
          .forEach(
              tail ->
                  System.out.printf(
                      Locale.ROOT,
                      "%7.1f",
                      RepeatRates.power(words[0], Double.parseDouble(words[1]), tail, RUNS)));
      System.out.println();
    }
  }

  private static void falseReplications() {
    System.out.println(
        "\n"
            + "Percent of validations of five findings that replicate any where there is nothing;"
            + " alike, wider, visits:");
    for (String shape :
        List.of("groups:34,8", "groups:54,16", "paired:16,16", "outcome:42", "survival:70")) {
      System.out.printf("%-14s", shape);
      Stream.of(Distortion.NONE, Distortion.WIDER, Distortion.VISITS)
          .forEach(
              each ->
                  System.out.printf(
                      Locale.ROOT,
                      "%7.1f",
                      RepeatRates.falselyReplicated(Shape.parse(shape), each, 5, RUNS)));
      System.out.println();
    }
  }
}
