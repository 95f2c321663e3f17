package org.rhythmscape.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.support.Agreement;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Product;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** The product against the values of a separate, literal implementation, on public recordings. */
@Slow
class ExpectedValuesTest {
  @Test
  void measuresAgree() throws IOException {
    List<Csv.Line> all = Csv.read(Places.shared("expected/measures.csv"));
    assertThat(all).isNotEmpty();
    for (Csv.Line expected : all) {
      Path file = Places.shared("data/" + expected.text("file"));
      Csv.Line actual =
          Run.of("metrics", file, "--protocol", expected.text("protocol"), "--screen", "none")
              .row();
      assertThat(actual.columns().subList(2, 47)).isEqualTo(expected.columns().subList(6, 51));
      actual.columns().stream()
          .skip(1)
          .forEach(
              column ->
                  Agreement.check(
                      file + " " + column, actual.number(column), expected.number(column)));
      List<Csv.Line> series =
          Run.of("intervals", file, "--protocol", expected.text("protocol"), "--screen", "none")
              .rows();
      Agreement.check(
          "first time", series.get(0).number("time_s"), expected.number("first_time_s"));
      Agreement.check(
          "repaired",
          series.stream().filter(row -> "true".equals(row.cells().get("repaired"))).count(),
          expected.number("repaired"));
      Agreement.check(
          "breaks",
          series.stream().skip(1).filter(row -> "false".equals(row.cells().get("joined"))).count(),
          expected.number("breaks"));
    }
  }

  @ParameterizedTest
  @CsvSource({"nsr2db,nsr001", "chf2db,chf201"})
  void scansAgree(String folder, String record) throws IOException {
    List<Csv.Line> actual =
        Run.of(
                "scan",
                Places.shared("data/" + folder + "/" + record + ".ecg"),
                "--protocol",
                "slowest-night",
                "--screen",
                "none")
            .rows();
    assertThat(actual).hasSize(6 * 430);
    for (Csv.Line expected : Csv.read(Places.shared("expected/scan-" + record + ".csv"))) {
      Csv.Line row =
          Csv.find(actual, "selector", expected.text("selector"), "size", expected.text("size"));
      expected.columns().stream()
          .skip(1)
          .forEach(
              column ->
                  Agreement.check(
                      row.text("selector") + " " + column,
                      row.number(column),
                      expected.number(column)));
    }
  }

  @Test
  void theBuiltProductStudiesTheCohortInAGigabyte(@TempDir Path out)
      throws IOException, InterruptedException {
    Run run =
        Product.run(
                out,
                Map.of("JAVA_OPTS", "-Xmx1g"),
                "study",
                Places.shared("data/cohort.csv"),
                "--screen",
                "none",
                "--out",
                ".")
            .succeeded();
    assertThat(run.out()).contains("81 of 83", "chf207", "chf214");
    assertThat(Csv.read(out.resolve("excluded.csv")))
        .extracting(row -> row.text("recording"))
        .containsExactly("chf2db/chf207.ecg", "chf2db/chf214.ecg");
    List<Csv.Line> comparison = Csv.read(out.resolve("comparison.csv"));
    for (Csv.Line expected : Csv.read(Places.shared("expected/cohort-comparison.csv"))) {
      Csv.Line row = Csv.find(comparison, "measure", expected.text("measure"));
      Stream.of("H", "p_kw", "support")
          .forEach(
              column ->
                  Agreement.check(
                      row.text("measure") + " " + column,
                      row.number(column),
                      expected.number(column)));
    }
    assertThat(Csv.read(Places.shared("expected/published-healthy.csv")))
        .hasSize(34)
        .allSatisfy(
            paper ->
                assertThat(
                        Csv.find(comparison, "measure", paper.text("measure"))
                            .number("median_healthy"))
                    .isBetween(paper.number("q1"), paper.number("q3")));
    assertThat(comparison)
        .filteredOn(row -> "true".equals(row.text("beyond_hr")))
        .extracting(row -> row.text("measure"))
        .containsExactly("relLF");
    List<Csv.Line> pairs = Csv.read(out.resolve("discriminators.csv"));
    assertThat(Csv.read(Places.shared("expected/cohort-discriminators.csv")))
        .hasSize(270)
        .allSatisfy(
            expected ->
                assertThat(
                        Csv.find(
                                pairs,
                                "selector",
                                expected.text("selector"),
                                "measure",
                                expected.text("measure"))
                            .number("significant_sizes"))
                    .isCloseTo(expected.number("significant_sizes"), within(2.0)));
    assertThat(pairs)
        .filteredOn(pair -> "true".equals(pair.text("confirmed")))
        .hasSizeGreaterThan(50);
    assertThat(pairs).extracting(pair -> pair.number("p_family")).isSorted();
  }
}
