package org.rhythmscape.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.reference.cohorts.Coverage;
import org.rhythmscape.reference.cohorts.Distortion;
import org.rhythmscape.reference.cohorts.PromisedPower;
import org.rhythmscape.reference.cohorts.Rates;
import org.rhythmscape.reference.cohorts.Shape;
import org.rhythmscape.support.Slow;

/** A seeded share of the grid that {@code releng/scripts/benchmark level} runs in full. */
@Slow
class LevelTest {
  private static final int SHUFFLES = 199;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "groups:54,16|WIDER", "groups:54,16|VISITS", "groups:54,16|MISSING", "groups:54,16|KINK",
            "groups:54,16|SQUARE", "groups:54,16|CENTRES",
        "groups:12,22,8|WIDER", "groups:12,22,8|ALL", "paired:22,22,22|WIDER",
            "paired:22,22|SQUARE", "outcome:42|ALL", "survival:70|ALL"
      })
  void withNothingToFindAboutOneStudyInTwentyConfirmsAnything(String shape, Distortion distortion) {
    assertThat(Rates.falselyConfirmed(Shape.parse(shape), distortion, 15, 1000, SHUFFLES))
        .isBetween(2.0, 7.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"groups:34,8|1.6|0.75", "groups:54,27|0.85|0.9"})
  void withEqualSpreadsLittlePowerIsLost(String shape, double shift, double share) {
    double yardstick = Rates.power(Shape.parse(shape), shift, true, 400, SHUFFLES);
    assertThat(yardstick).isBetween(40.0, 80.0);
    assertThat(Rates.power(Shape.parse(shape), shift, false, 400, SHUFFLES))
        .isGreaterThan(share * yardstick);
  }

  @Test
  void thePowerThatSurvivalPromisesIsThere() {
    assertThat(PromisedPower.percent(Shape.parse("survival:120"), 300)).isBetween(76.0, 95.0);
  }

  @Test
  void intervalsHoldTheTruth() {
    assertThat(Coverage.cases())
        .filteredOn(
            each ->
                each.name()
                    .matches("AUC of 0.95.*|.*(54,16|outcome:42|survival:70), (wider|square)"))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            each -> assertThat(each.percent(1000)).as(each.name()).isGreaterThanOrEqualTo(92));
  }
}
