package org.rhythmscape.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** Stressed findings, primary features, and what a second run says. */
@Slow
class StressTest extends SimulatedStudies {
  private Csv.Line first(String table) throws IOException {
    return Csv.read(folder.resolve("out/" + table + ".csv")).get(0);
  }

  /** Both groups have the same sinus rhythm, and the patients have premature beats. */
  private Path withEctopy() throws IOException {
    Random random = new Random(1);
    for (int r = 0; r < 24; r++) {
      double swing = 20 + 20 * random.nextDouble();
      double[] intervals =
          IntStream.range(0, 600)
              .mapToDouble(
                  i -> Math.rint(850 + swing * Math.sin(i / 1.3) + 4 * random.nextGaussian()))
              .toArray();
      for (int beat = 20; r >= 12 && beat < 590; beat += 25 + random.nextInt(20)) {
        intervals[beat] -= 280;
        intervals[beat + 1] += 280;
      }
      Lists.write(folder.resolve("r" + r + ".txt"), Series.of(intervals));
    }
    return table("file,group", 24, r -> "r" + r + ".txt," + (r < 12 ? "controls" : "patients"));
  }

  @Test
  void aFindingOfEctopicBeatsIsFragileAndSaysSoAtOnce() throws IOException {
    Run run = study(withEctopy()).succeeded();
    assertThat(first("findings").text("robust")).isEqualTo("false");
    assertThat(first("robustness").cells())
        .containsEntry("variant", "markers")
        .containsEntry("verdict", "fragile");
    assertThat(run.out())
        .containsPattern(
            "1\\. [^.]*in controls, but this is fragile: it hangs on beats that look ectopic")
        .contains("Too few subjects are left to try it without doubtful");
    assertThat(run.err()).contains("0 of 12 in controls and 12 of 12 in patients");
  }

  @Test
  void aFindingOfTheSinusRhythmIsRobustAndOtherRatesGetACommonGrid() throws IOException {
    Path sheet = cohort("group", 20, r -> r < 10 ? "A" : "B");
    write(3, 800, 29, 1000);
    study(sheet).succeeded();
    Csv.Line finding = first("findings");
    assertThat(finding.text("robust")).isEqualTo("true");
    assertThat(finding.number("corrected_effect"))
        .isBetween(0.3, finding.number("standard_effect"));
    assertThat(Csv.read(folder.resolve("out/robustness.csv")))
        .extracting(row -> row.text("variant"))
        .startsWith("markers", "no-repair", "good-quality", "common-grid", "one-left-out");
  }

  @Test
  void primaryFeaturesLeadAlsoWhenNothingIsShown() throws IOException {
    Path sheet = cohort("group", 20, r -> r < 10 ? "A" : "B");
    Run run = study(sheet, "--primary", "meanRR,maxSDNN:RMSSD@21..23,100").succeeded();
    List<Csv.Line> rows = Csv.read(folder.resolve("out/primary.csv"));
    assertThat(rows).extracting(row -> row.text("confirmed")).containsExactly("false", "true");
    assertThat(rows.get(1).number("p_holm")).isEqualTo(2 * rows.get(1).number("p"));
    assertThat(rows.get(0).number("estimate_low") * rows.get(0).number("estimate_high"))
        .isNegative();
    assertThat(run.out())
        .containsSubsequence(
            "It is not shown that the primary feature meanRR",
            "95 % CI",
            "exploratory",
            "Measures in windows");
    assertThat(folder.resolve("out/report.html"))
        .content(UTF_8)
        .contains("class=\"lead\">It is not shown that the primary feature meanRR");
    study(sheet, "--primary", "LF").failed(1, "LF needs a measure");
    study(sheet, "--primary", "maxSDNN:RMSSD@400").failed(1, "sizes that the scan does not have");
    study(sheet, "--primary", "RMSSD@21").failed(1, "is no feature");
  }

  @Test
  void aSecondRunSaysWhatChanged() throws IOException {
    Path sheet = cohort("group", 20, r -> r < 10 ? "A" : "B");
    study(sheet).succeeded();
    assertThat(study(sheet).succeeded().err()).doesNotContain("since the last run");
    write(3, 800, 31, 128);
    table("file,group", 19, r -> "r" + r + ".txt," + (r < 10 ? "A" : "B"));
    assertThat(study(sheet, "--bin", "16", "--set", "statistics.alpha=0.0001").succeeded().err())
        .contains("2 recordings (r19.txt, r3.txt)", "symbols.bin", "verdicts");
    assertThat(Csv.read(folder.resolve("out/changes.csv")))
        .extracting(row -> String.join(" ", row.text("what"), row.text("before"), row.text("now")))
        .contains("symbols.bin 8 16", "RMSSD confirmed not confirmed");
    study(sheet, "--site", "KRK").succeeded();
    assertThat(folder.resolve("out/changes.csv"))
        .content()
        .contains("privacy.codes")
        .doesNotContain(".txt");
    assertThat(first("measures").text("recording")).isEqualTo("KRK-R001");
  }

  @Test
  void editsAreMergedWithTheirSignaturesAndConflictsAreShown() throws IOException {
    String head = "format: 3\nrecordings:\n- file: r.txt\n  edits:\n";
    Path first =
        Files.writeString(
            folder.resolve("a.yaml"),
            head
                + "  - {edit: relabel 10 V, author: AK, date: 2026-05-31}\n"
                + "  - delete 20\n"
                + "  - insert 30 N\n"
                + "  - sinus 100 200\n");
    Path second =
        Files.writeString(
            folder.resolve("b.yaml"),
            head
                + "  - relabel 10 S\n"
                + "  - delete 20\n"
                + "  - insert 30.02 N\n"
                + "  - episode 150 300 af\n"
                + "  - {edit: delete 50, author: BM}\n");
    Path merged = folder.resolve("merged.yaml");
    Run refused = Run.of("merge-edits", first, second, "--out", merged);
    refused.failed(1, "2 conflicts", "--prefer-first");
    assertThat(refused.out())
        .contains("relabel 10 V", "AK 2026-05-31", "relabel 10 S", "episode 150 300 af");
    assertThat(merged).doesNotExist();
    Run.of("merge-edits", first, second, "--out", merged, "--prefer-first").succeeded();
    assertThat(merged)
        .content()
        .contains("format: 3", "author: AK", "2026-05-31", "author: BM")
        .containsOnlyOnce("delete 20")
        .containsOnlyOnce("insert 30")
        .doesNotContain("10 S", "episode");
    Run.of("merge-edits", first, second, "--out", first, "--prefer-first")
        .failed(1, "would be lost");
    Files.writeString(second, head + "  - {edit: delete 50, date: 31.5.26}\n");
    Run.of("merge-edits", first, second, "--out", merged)
        .failed(1, "b.yaml", "line 5", "2026-05-31");
  }
}
