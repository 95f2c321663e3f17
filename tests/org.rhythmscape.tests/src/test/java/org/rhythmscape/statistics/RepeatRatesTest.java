package org.rhythmscape.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.evidence.repeat.Replication;
import org.rhythmscape.reference.cohorts.RepeatRates;
import org.rhythmscape.reference.cohorts.Shape;
import org.rhythmscape.statistics.learning.Calibration;
import org.rhythmscape.support.Agreement;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Slow;

/**
 * Pooling and calibration against R, and a seeded share of {@code releng/scripts/benchmark
 * repeats}.
 */
class RepeatRatesTest {
  private static double[] numbers(Csv.Line row, String column) {
    return Stream.of(row.text(column).split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void poolingAgreesWithMetafor() throws IOException {
    List<Csv.Line> cases = Csv.read(Places.fixture("statistics/pool-answers.csv"));
    assertThat(cases)
        .anyMatch(row -> row.number("tau2") == 0)
        .anyMatch(row -> row.number("I2") > 70);
    for (Csv.Line row : cases) {
      Pooled pooled =
          Pooled.of(
              numbers(row, "effects"),
              DoubleStream.of(numbers(row, "errors")).map(error -> error * error).toArray());
      Map.of(
              "estimate",
              pooled.estimate(),
              "se",
              pooled.error(),
              "low",
              pooled.low(),
              "high",
              pooled.high(),
              "p",
              pooled.p(),
              "tau2",
              pooled.tau2(),
              "I2",
              pooled.i2())
          .forEach(
              (column, value) ->
                  Agreement.check(row.text("effects") + " " + column, value, row.number(column)));
    }
  }

  @Test
  void calibrationAgreesWithR() throws IOException {
    Csv.Line row = Csv.read(Places.fixture("statistics/calibration-answers.csv")).get(0);
    Calibration calibration = Calibration.of(numbers(row, "inside"), numbers(row, "outside"));
    Stream.of(
            calibration.slope().cells("slope", ""),
            calibration.intercept().cells("intercept", ""),
            calibration.brier().cells("brier", "").subList(0, 1))
        .flatMap(List::stream)
        .forEach(
            cell ->
                Agreement.check(cell.column(), cell.value().orNaN(), row.number(cell.column())));
    assertThat(
            Calibration.of(new double[] {1, 2, 3}, new double[] {-1, -2})
                .slope()
                .value()
                .isDefined())
        .isFalse();
  }

  @Test
  void theVerdictsFollowTheirDefinitions() {
    List<StandardEffect> found =
        List.of(
            new StandardEffect(Effect.of("", -0.2, -0.3, -0.1), 0.02),
            new StandardEffect(Effect.of("", 0.2, 0.1, 0.3), 0.001),
            new StandardEffect(Effect.of("", 0.1, 0.01, 0.19), 0.04),
            new StandardEffect(Effect.of("", Double.NaN, Double.NaN, Double.NaN), Double.NaN));
    assertThat(Replication.of(new double[] {-0.3, -0.3, 0.3, 0.3}, found, 0.05))
        .extracting(own -> own.verdict().word())
        .containsExactly("replicated", "refuted", "inconclusive", "inconclusive");
  }

  @Slow
  @Test
  void theCorrectedEffectHasAtMostHalfTheBias() {
    RepeatRates.Bias bias = RepeatRates.bias(Shape.parse("groups:20,20"), 5, 0.9, 60);
    assertThat(bias.plain()).isGreaterThan(0.05);
    assertThat(Math.abs(bias.corrected())).isLessThan(bias.plain() / 2);
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"groups,0.25", "paired,0.5", "outcome,0.5", "survival,1.2"})
  void aPlanHasItsPower(String design, double effect) {
    assertThat(RepeatRates.power(design, effect, 0.025, 600)).isBetween(75.0, 88.0);
  }
}
