package org.rhythmscape.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.GroupTest;
import org.rhythmscape.api.statistics.Samples;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.runtime.catalogue.ClassPathCatalogue;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** From confirmed pairs to findings, and the first page of the report. */
@Slow
class FindingsTest extends SimulatedStudies {
  private List<Csv.Line> findings() throws IOException {
    return Csv.read(folder.resolve("out/findings.csv"));
  }

  @Test
  void pairsThatSayTheSameAreOneFindingLedByTheSimplest() throws IOException {
    Path sheet =
        cohort("group,age", 24, r -> (r < 8 ? "low" : r < 16 ? "mid" : "high") + "," + r * 5 % 7);
    Files.writeString(sheet, "absent.txt,mid,3\n", StandardOpenOption.APPEND);
    Run run = study(sheet, "--test-groups", "high,low", "--adjust", "age").succeeded();
    Csv.Line first = findings().get(0);
    assertThat(first.cells())
        .containsEntry("measure", "SDNN")
        .containsEntry("direction", "is higher in high than in low")
        .containsEntry("beyond_hr", "true")
        .containsEntry("confirmed_adjusted", "true")
        .containsEntry("whole_series", "as well")
        .containsEntry("unit", "ms");
    assertThat(first.text("members"))
        .contains("maxSDNN:RMSSD", "std:SDNN")
        .startsWith(first.text("selector") + ":SDNN");
    assertThat(first.columns()).containsSubsequence("median_high", "median_low", "median_mid");
    assertThat(first.number("estimate"))
        .isStrictlyBetween(first.number("estimate_low"), first.number("estimate_high"));
    Csv.Line cell =
        Csv.find(
            Csv.read(folder.resolve("out/scan-tests.csv")),
            "selector",
            first.text("selector"),
            "measure",
            "SDNN",
            "size",
            first.text("size"));
    assertThat(first.text("median_high")).isEqualTo(cell.text("median_high"));
    assertThat(findings().stream().flatMap(row -> Stream.of(row.text("members").split(" "))))
        .containsExactlyInAnyOrderElementsOf(
            Csv.read(folder.resolve("out/discriminators.csv")).stream()
                .filter(row -> "true".equals(row.text("confirmed")))
                .map(row -> row.text("selector") + ":" + row.text("measure"))
                .toList());
    assertThat(run.out()).contains("1. Standard deviation of the intervals (SDNN), in the window");
    theFirstPageLeadsWithIt();
    Run.of("plot", "findings", folder.resolve("out"), "--out", folder.resolve("f.csv")).succeeded();
    double[] drawn =
        Csv.read(folder.resolve("f.csv")).stream()
            .filter(row -> row.text("panel").startsWith("1. SDNN") && row.text("x").equals("high"))
            .mapToDouble(row -> row.number("y"))
            .toArray();
    assertThat(new Quantiles(drawn).median()).isEqualTo(first.number("median_high"));
  }

  private void theFirstPageLeadsWithIt() throws IOException {
    String report = Files.readString(folder.resolve("out/report.html"));
    int from = 0;
    for (String part :
        List.of(
            "is higher in high than in low",
            "95\u00a0% CI",
            "This holds beyond heart rate",
            "This holds when adjusted for age",
            "<svg",
            "overestimates",
            "The patients",
            "25 in the sheet",
            "24 could be read",
            "mid: 1",
            "16 go to the tests",
            "Appendix",
            "href=\"#section-1\"",
            "id=\"section-1\"")) {
      from = report.indexOf(part, from);
      assertThat(from).as(part).isNotNegative();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--paired|rises from A to B|change from A to B|0",
        "--paired --test-groups B,A|falls from B to A|change from B to A|0",
        "--outcome EF|falls as EF rises|rank correlation|0",
        "--survival EF,died|is higher in those with a higher hazard of died|hazard ratio of the"
            + " upper quartile to the lower|1"
      })
  void eachDesignWordsItsDirectionAndEffect(
      String options, String direction, String effect, double none) throws IOException {
    Path sheet =
        cohort(
            "group,subject,EF,died",
            24,
            r ->
                (r < 12 ? "A" : "B")
                    + ","
                    + (options.contains("paired") ? r % 12 : r)
                    + ","
                    + (70 - r + 3 * (r % 3))
                    + ",1");
    study(sheet, (Object[]) options.split(" ")).succeeded();
    Csv.Line first = findings().get(0);
    assertThat(first.cells()).containsEntry("direction", direction).containsEntry("effect", effect);
    assertThat(Stream.of("estimate", "estimate_low", "estimate_high").map(first::number))
        .allMatch(value -> direction.startsWith("falls") ? value < none : value > none);
    assertThat(folder.resolve("out/figures/finding-1.svg")).exists();
  }

  @Test
  void withNoScanTheMeasuresOfTheWholeSeriesAreGathered() throws IOException {
    Path sheet = cohort("group,age", 24, r -> (r < 12 ? "low" : "high") + "," + r * 5 % 7);
    Run run =
        Run.of(
                "study",
                sheet,
                "--out",
                folder.resolve("out"),
                "--protocol",
                "whole",
                "--sizes",
                "none",
                "--measures",
                "RMSSD,SDNN,pNN20,p_a",
                "--adjust",
                "age")
            .succeeded();
    List<Csv.Line> comparison = Csv.read(folder.resolve("out/comparison.csv"));
    Csv.Line first = findings().get(0);
    assertThat(first.cells())
        .containsEntry("measure", "SDNN")
        .containsEntry("selector", "")
        .containsEntry("size", "")
        .containsEntry("direction", "is higher in high than in low");
    for (String column :
        List.of("p_family", "beyond_hr", "confirmed_adjusted", "median_low", "median_high")) {
      assertThat(first.text(column))
          .as(column)
          .isEqualTo(Csv.find(comparison, "measure", "SDNN").text(column));
    }
    assertThat(findings().stream().flatMap(row -> Stream.of(row.text("members").split(" "))))
        .contains("RMSSD")
        .containsExactlyInAnyOrderElementsOf(
            comparison.stream()
                .filter(row -> row.number("p_family") <= 0.05)
                .map(row -> row.text("measure"))
                .toList());
    assertThat(run.out())
        .contains(
            "Of 4 measures, 4 are confirmed",
            "1. Standard deviation of the intervals (SDNN) is higher in high")
        .doesNotContain("window", "pair");
    Run.of("plot", "findings", folder.resolve("out"), "--out", folder.resolve("f.csv")).succeeded();
    assertThat(Csv.read(folder.resolve("f.csv")).get(0).text("panel")).isEqualTo("1. SDNN");
  }

  @Test
  void withNothingConfirmedThereIsNoFindingToDraw() throws IOException {
    study(cohort("group", 8, r -> "" + r % 2)).succeeded();
    assertThat(findings()).isEmpty();
    Run.of("plot", "findings", folder.resolve("out"), "--out", folder.resolve("f.svg"))
        .failed(1, "nothing was confirmed");
  }

  @Test
  void theIntervalOfARankCorrelationIsFishers() throws IOException {
    Csv.Line row =
        Run.of("compare", table("x,y", 7, r -> r + "," + "0214365".charAt(r)), "--outcome", "y")
            .row();
    double rho = 1 - 6.0 * 6 / (7 * 48);
    double z = Math.log((1 + rho) / (1 - rho)) / 2;
    assertThat(row.number("rho_low"))
        .isCloseTo(Math.tanh(z - 1.959964 * Math.sqrt((1 + rho * rho / 2) / 4)), within(1e-6));
  }

  @Test
  void theMethodsNameAPluginWithItsVersion() throws IOException {
    Run.with(
            ClassPathCatalogue.load(new Smallest()),
            Lists.study(
                cohort("group", 8, r -> "" + r % 2), folder.resolve("out"), "--measures", "RMSSD"))
        .succeeded();
    assertThat(folder.resolve("out/report.html"))
        .content(UTF_8)
        .contains("FindingsTest$Smallest, version 0, supplied site.smallest");
  }

  private static final class Smallest implements GroupTest {
    @Override
    public Declaration declaration() {
      return Declaration.of("site.smallest", 1, "A test's test");
    }

    @Override
    public List<Statistic> test(Samples samples, Settings settings) {
      return List.of(Statistic.of("groups", samples.tested().size()));
    }
  }
}
