package org.rhythmscape.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.reference.RandomSeries;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Rhythms;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** What else could explain a finding. */
@Slow
class CautionsTest extends SimulatedStudies {
  @Test
  void groupsOnOtherGridsAreCautionedAndACommonGridMendsThem() throws IOException {
    Files.writeString(folder.resolve("fine.yaml"), "format: 1\nimport: {input.rate: 360}\n");
    for (int r = 0; r < 16; r++) {
      write(r, 800 + 11 * r % 50, 12, r < 8 ? 128 : 360);
    }
    Path sheet =
        table(
            "file,group,profile,age",
            16,
            r -> "r" + r + ".txt," + (r < 8 ? "A,," : "B,fine.yaml,") + (40 + r));
    String cautions = study(sheet).succeeded().err();
    assertThat(cautions)
        .contains(
            "the resolution can fake a finding",
            "8 × 360 Hz",
            "--protocol common-grid,whole",
            "age could explain a finding",
            "--adjust age");
    assertThat(folder.resolve("out/report.html"))
        .content(UTF_8)
        .contains("Caution: the resolution can fake a finding");
    List<Object> mended =
        new ArrayList<>(
            List.of(
                Lists.study(
                    sheet,
                    folder.resolve("out"),
                    "--measures",
                    "RMSSD,p_zero",
                    "--adjust",
                    "age")));
    mended.set(mended.indexOf("whole"), "common-grid,whole");
    Run run = Run.of(mended.toArray()).succeeded();
    assertThat(run.err()).doesNotContain("can fake", "could explain");
    assertThat(run.out())
        .contains("none is confirmed")
        .containsPattern(
            "could have confirmed a difference of about [12]\\.\\d standard deviations");
  }

  @Test
  void aCommonGridBringsBackBeatsThatWereOnIt() throws IOException {
    write(0, 800, 30, 128);
    List<Csv.Line> original = Run.of("intervals", folder.resolve("r0.txt")).rows();
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(0), original.stream().mapToDouble(row -> row.number("time_s")))
            .map(time -> Math.rint((time + 0.0021) * 180) / 0.18)
            .toArray();
    Path moved =
        Lists.write(
            folder.resolve("moved.txt"),
            Series.of(
                IntStream.range(1, times.length)
                    .mapToDouble(i -> times[i] - times[i - 1])
                    .toArray()));
    assertThat(Run.of("intervals", moved, "--rate", 180, "--protocol", "common-grid").rows())
        .extracting(row -> row.text("rr_ms"))
        .isEqualTo(original.stream().map(row -> row.text("rr_ms")).toList());
    Run.of("intervals", moved, "--rate", 100, "--protocol", "common-grid")
        .failed(1, "finer grid", "common-grid.rate=100");
  }

  @Test
  void measuresOfARigidHeartAreSaidToReflectTheGrid() throws IOException {
    write(0, 700, 2.5, 128);
    write(1, 700, 2.5, 1000);
    write(2, 900, 30, 128);
    Function<Integer, String> warnings =
        r ->
            Run.of(
                    "metrics",
                    folder.resolve("r" + r + ".txt"),
                    "--rate",
                    r == 1 ? 1000 : 128,
                    "--measures",
                    "meanRR,Costa_PIP,SampEn")
                .succeeded()
                .err();
    assertThat(warnings.apply(0))
        .contains("reflect the sampling grid", "SampEn", "Costa_PIP")
        .doesNotContain("meanRR");
    assertThat(warnings.apply(1) + warnings.apply(2)).doesNotContain("sampling grid");
  }

  @Test
  void thePatientTableCountsSubjectsAndNamesNobody() throws IOException {
    study(
            cohort(
                "group,subject,surname,age,sex",
                8,
                r ->
                    "AB".charAt(r / 4)
                        + ",s"
                        + r / 2
                        + ",Nowak,"
                        + (r == 6 ? "" : 40 + r)
                        + ","
                        + (r < 2 ? "f" : r < 4 ? "F" : "M")))
        .succeeded();
    List<Csv.Line> rows = Csv.read(folder.resolve("out/patient-table.csv"));
    assertThat(rows)
        .extracting(
            row -> row.text("variable") + " " + row.text("summary_A") + " " + row.text("missing"))
        .containsExactly("subjects 2 ", "age 41.5 [41, 42] 0", "sex 2 (100 %) 0", "sex 0 (0 %) ");
    assertThat(folder.resolve("out/report.html")).content(UTF_8).doesNotContain("Nowak");
  }

  @Test
  void aCodeForMissingValuesIsNoAgeAndAnOutcomeNeedsNoGroups() throws IOException {
    Path sheet = cohort("age", 12, r -> r == 0 ? "9999" : r == 1 ? "#DIV/0!" : "" + (40 + r));
    assertThat(study(sheet, "--outcome", "age").succeeded().err())
        .contains("looks like a code", "1 of 12 recordings lack")
        .doesNotContain("nothing is compared");
    assertThat(study(sheet, "--outcome", "age", "--set", "sheet.missing=9999").succeeded().err())
        .contains("2 of 12 recordings lack age");
  }

  @Test
  void manyRivalColumnsShareOneCautionAndAFactCanBeHeldFixed() throws IOException {
    Path sheet =
        cohort("group,age,weight,height", 12, r -> r / 6 + "," + r + "," + r * r + "," + -r);
    for (int r = 0; r < 6; r++) {
      Lists.write(folder.resolve("r" + r + ".txt"), RandomSeries.of(r, 900 + r, 128, 0));
    }
    assertThat(study(sheet).succeeded().err())
        .contains("age, weight and height could each explain", "--adjust intervals");
    assertThat(study(sheet, "--adjust", "intervals").succeeded().err())
        .doesNotContain("length of the series");
    assertThat(pair("RMSSD").columns()).contains("p_family_adjusted");
  }

  @Test
  void aDesignThatPoolsTheGroupsNamesThemAndCanHoldThemFixed() throws IOException {
    Path sheet =
        cohort("group,EF", 16, r -> (r < 8 ? "A," + (60 + r * 3 % 8) : "B," + (30 + r * 3 % 8)));
    assertThat(study(sheet, "--outcome", "EF").succeeded().err())
        .contains("the group can fake a finding", "--adjust group");
    assertThat(study(sheet, "--outcome", "EF", "--adjust", "group").succeeded().err())
        .doesNotContain("the group can fake");
    assertThat(pair("RMSSD").cells())
        .containsEntry("confirmed", "true")
        .containsEntry("confirmed_adjusted", "false");
  }

  @Test
  void poorRecordingsAreCountedOnTheFirstPage() throws IOException {
    Path sheet = cohort("group", 8, r -> "" + r / 4);
    assertThat(study(sheet).succeeded().err()).doesNotContain("quality is poor");
    Rhythms ectopic = new Rhythms(1);
    IntStream.range(0, 12).forEach(beat -> ectopic.sinus(50).add(480).add(1120));
    ectopic.write(folder.resolve("r5.txt"));
    assertThat(study(sheet).succeeded().err())
        .contains(
            "poor in 1 of 8 analysed recordings (r5.txt), which is 0 of 4 in 0 and 1 of 4 in 1, so"
                + " their numbers may be far off; give --mark standard");
    assertThat(folder.resolve("out/report.html"))
        .content(UTF_8)
        .contains("Caution: the quality is poor in 1 of 8");
  }

  @Test
  void aSlowestStretchInTheDayIsNoNight() throws IOException {
    Path sheet = cohort("group,start", 8, r -> r / 4 + "," + (r == 2 ? "14:00" : "23:00"));
    List<Object> study =
        new ArrayList<>(
            List.of(
                Lists.study(
                    sheet,
                    folder.resolve("out"),
                    "--measures",
                    "RMSSD",
                    "--set",
                    "slowest-stretch.intervals=600")));
    study.set(study.indexOf("whole"), "slowest-stretch");
    assertThat(Run.of(study.toArray()).succeeded().err())
        .contains(
            "in the day, from 14:00 to 14:09", "in the day in 1 of 8 analysed recordings (r2.txt)");
    study.addAll(List.of("--sleep", "13:00"));
    assertThat(Run.of(study.toArray()).succeeded().err()).doesNotContain("in the day");
  }

  @Test
  void whatWeakensAnAdjustmentIsTold() throws IOException {
    Path sheet =
        cohort(
            "group,age,sex,EF",
            14,
            r ->
                (r < 6 ? "A," : r < 12 ? "B," : "C,")
                    + (r > 6 && r < 12 ? "" : 40 + r * 5 % 7)
                    + ","
                    + List.of("F", "male", "female", "M").get(r % 4)
                    + ","
                    + (r == 0 ? ">55" : 30 + r));
    assertThat(study(sheet, "--adjust", "age,sex").succeeded().err())
        .contains(
            "keep only 1 of the 6 subjects in B",
            "the group C has only 2 subjects",
            "'EF' seems to hold numbers, but has '>55'");
    assertThat(Csv.read(folder.resolve("out/patient-table.csv")))
        .filteredOn(row -> "sex".equals(row.text("variable")))
        .extracting(row -> row.text("level"))
        .containsExactly("F", "male");
  }

  @Test
  void sizesThatNoRecordingHasDoNotFlatterThePower() throws IOException {
    Path sheet = cohort("group", 12, r -> "" + r % 2);
    List<String> said = new ArrayList<>();
    for (String sizes : List.of("21..26", "21..26,700..730", "none")) {
      said.add(
          Run.of(
                  "study",
                  sheet,
                  "--out",
                  folder.resolve("out"),
                  "--protocol",
                  "whole",
                  "--measures",
                  "SDNN",
                  "--sizes",
                  sizes)
              .succeeded()
              .out()
              .replaceFirst("(?s).*could have confirmed a difference of about (\\S+).*", "$1"));
    }
    assertThat(said).allMatch(effect -> effect.matches("[12]\\.\\d"));
    assertThat(said.get(1)).isEqualTo(said.get(0));
  }

  @Test
  void aPairedStudyWithOneConditionStopsBeforeAnyWork() throws IOException {
    study(cohort("visit,subject", 8, r -> r / 4 + ",s" + r % 4), "--paired")
        .failed(1, "at least two conditions");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
