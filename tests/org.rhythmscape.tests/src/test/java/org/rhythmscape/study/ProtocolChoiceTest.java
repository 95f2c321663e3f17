package org.rhythmscape.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Rhythms;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** Protocols by the clock and for short recordings, of a study or of its rows. */
@Slow
class ProtocolChoiceTest {
  @TempDir private Path folder;

  private Run study(Path sheet, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "study", sheet, "--out", folder.resolve("out"), "--measures", "meanRR,SDNN"),
                Stream.of(more))
            .toArray());
  }

  private List<Csv.Line> table(String name) throws IOException {
    return Csv.read(folder.resolve("out").resolve(name));
  }

  /** Eight rows of one simulated day from noon, with a beat each second. */
  private Path sheet(String columns, String... cells) throws IOException {
    Lists.write(
        folder.resolve("day.txt"),
        Series.of(IntStream.range(0, 90_000).mapToDouble(i -> 990 + i % 2 * 20).toArray()));
    return Files.write(
        folder.resolve("cohort.csv"),
        Stream.concat(
                Stream.of("file,group,start," + columns),
                IntStream.range(0, cells.length)
                    .mapToObj(r -> "day.txt," + "AB".charAt(r % 2) + ",12:00," + cells[r]))
            .toList());
  }

  @Test
  void rowsTakeTheirOwnProtocolRangeOrHours() throws IOException {
    study(
            sheet(
                "protocol,sleep,wake",
                ",,",
                "Day,,",
                "24h,,",
                "short,,",
                "01:00-03:00,,",
                ",23:00,05:00"),
            "--protocol",
            "night",
            "--sizes",
            "none")
        .succeeded();
    assertThat(table("measures.csv").stream().mapToDouble(row -> row.number("intervals")).toArray())
        .containsExactly(
            new double[] {8 * 3600, 17 * 3600, 24 * 3600, 300, 2 * 3600, 6 * 3600}, within(1.0));
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains(
            "In the cohort, the sheet gives the clock range 01:00 to 03:00",
            "the protocol day to 1 recording");
  }

  @Test
  void aColumnOfThatNameMayMeanSomethingElse() throws IOException {
    study(
            sheet("protocol,sleep", "tacrolimus,7", "ciclosporin,6.5"),
            "--protocol",
            "night",
            "--sizes",
            "none")
        .succeeded();
    assertThat(table("measures.csv"))
        .allSatisfy(row -> assertThat(row.number("intervals")).isCloseTo(8 * 3600, within(1.0)));
    study(sheet("protocol", "day", "nigth")).failed(1, "line 3", "nigth");
  }

  @Test
  void shortRecordingsAreToldOfTheirProtocol() throws IOException {
    Path sheet = Lists.cohort(folder, "A", "B");
    study(sheet).failed(1, "all recordings are excluded", "--protocol short");
    study(sheet, "--protocol", "short").succeeded();
    assertThat(table("scan-tests.csv"))
        .allMatch(row -> row.number("size") <= 100)
        .noneMatch(row -> row.text("selector").equals("maxHR") && row.text("H").isEmpty());
  }

  @Test
  void withoutSizesTheWholeSeriesAnswers() throws IOException {
    Run run =
        study(Lists.cohort(folder, "A", "B"), "--protocol", "whole", "--sizes", "none").succeeded();
    assertThat(run.out())
        .contains("measures of the whole series differ")
        .doesNotContain("selector");
    assertThat(table("discriminators.csv")).isEmpty();
    assertThat(table("comparison.csv")).hasSize(2).noneMatch(row -> row.text("p_family").isEmpty());
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("no scan of windows")
        .doesNotContain("candidate", "Not drawn: discriminators");
    Run.of("plot", "boxes", folder.resolve("out"), "--out", folder.resolve("b.svg")).succeeded();
    Run.of("plot", "medians", folder.resolve("out"), "--out", folder.resolve("m.svg"))
        .failed(1, "no windows");
  }

  @Test
  void underFiveSizesNothingSpeaksOfCandidates() throws IOException {
    assertThat(
            study(Lists.cohort(folder, "A", "B"), "--protocol", "whole", "--sizes", "21..24")
                .succeeded()
                .out())
        .contains("confirmed")
        .doesNotContain("candidate");
    assertThat(folder.resolve("out/report.html")).content().doesNotContainIgnoringCase("candidate");
  }

  @Test
  void theCleanestFiveMinutesAvoidTheArtefacts() throws IOException {
    Path file =
        new Rhythms(1)
            .sinus(200)
            .add(4000)
            .sinus(300)
            .add(4000)
            .breathing(400, 900, 20)
            .add(4000)
            .sinus(200)
            .write(folder.resolve("rr.txt"));
    Csv.Line row = Run.of("metrics", file, "--protocol", "short", "--measures", "meanRR").row();
    assertThat(row.number("meanRR")).isCloseTo(900, within(2.0));
    assertThat(row.number("intervals")).isCloseTo(333, within(1.0));
  }

  @Test
  void aSplineCarriesATrendThroughMarkedBeats() throws IOException {
    Path file = Lists.write(folder, "800 810 820 830 200 3500 860 870 880 890");
    assertThat(
            Run.of("intervals", file, "--protocol", "spline-repair", "--screen", "none")
                .rows()
                .stream()
                .mapToDouble(row -> row.number("rr_ms"))
                .toArray())
        .containsExactly(
            IntStream.range(0, 10).mapToDouble(i -> 800 + 10 * i).toArray(), within(1e-6));
  }
}
