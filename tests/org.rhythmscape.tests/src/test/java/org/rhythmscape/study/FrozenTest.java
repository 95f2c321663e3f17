package org.rhythmscape.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.api.InputException;
import org.rhythmscape.study.frozen.FrozenFile;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** Freezing a simulated study, and trying it on other simulated recordings. */
@Slow
class FrozenTest extends SimulatedStudies {
  private static final int ROWS = 24;

  /** Writes a cohort whose changes grow with the row, or shrink with it. */
  private Path site(int number, boolean isReversed, String groups) throws IOException {
    List<String> lines = new ArrayList<>(List.of("file,group,subject,EF,years,died,sex,age"));
    for (int r = 0; r < ROWS; r++) {
      int file = 100 * number + r;
      write(
          file,
          800 + 37 * (r * 7 % 11),
          20 + 2 * (isReversed ? ROWS - r : r) + 3 * (file * 5 % 7),
          128);
      lines.add(
          "r"
              + file
              + ".txt,"
              + groups.charAt(r / 12)
              + ",s"
              + (groups.endsWith("p") ? r % 12 : r)
              + ","
              + (70 - r + r % 3)
              + ","
              + (30 - r + 2 * (r % 4))
              + ","
              + (r % 5 == 0 ? 0 : 1)
              + ","
              + (r % 3 == 0 ? "female" : "male")
              + ","
              + (40 + 20 * number + r % 5));
    }
    return Files.write(folder.resolve("site" + number + ".csv"), lines);
  }

  private Path freeze(String groups, Object... options) throws IOException {
    study(site(0, false, groups), options).succeeded();
    Path frozen = folder.resolve("frozen.yaml");
    Run.of("freeze", folder.resolve("out"), "--out", frozen).succeeded();
    return frozen;
  }

  private Run validate(Path frozen, Path sheet, String out, Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of("validate", frozen, sheet, "--out", folder.resolve(out)),
                Stream.of(options))
            .toArray());
  }

  private Csv.Line verdict(String out) throws IOException {
    return Csv.read(folder.resolve(out + "/validation.csv")).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"AB|--design groups", "ABp|--paired", "AB|--outcome EF", "AB|--survival years,died"})
  void eachDesignIsReplicatedWhereItHoldsAndRefutedWhereItIsReversed(String groups, String options)
      throws IOException {
    Path frozen = freeze(groups, (Object[]) options.split(" "));
    List<Csv.Line> findings = Csv.read(folder.resolve("out/findings.csv"));
    assertThat(frozen).content().doesNotContain(".txt", "site0", folder.toString());
    Run run = validate(frozen, site(1, false, groups), "same").succeeded();
    assertThat(Csv.read(folder.resolve("same/validation.csv")))
        .extracting(row -> row.text("measure"))
        .isEqualTo(findings.stream().map(row -> row.text("measure")).toList());
    assertThat(verdict("same").cells())
        .containsEntry("verdict", "replicated")
        .containsEntry("changed", "")
        .containsEntry("frozen_effect", findings.get(0).text("standard_effect"));
    assertThat(run.err()).doesNotContain("--adjust");
    assertThat(folder.resolve("same/report.html"))
        .content(UTF_8)
        .contains("The cohorts differ in age.", "<svg", "first cohort")
        .doesNotContain("NaN");
    validate(frozen, site(2, true, groups), "reversed").succeeded();
    assertThat(verdict("reversed").text("verdict")).isEqualTo("refuted");

    Run pooled =
        Run.of(
            "pool",
            folder.resolve("same"),
            folder.resolve("reversed/validation.csv"),
            "--figure",
            folder.resolve("forest.svg"));
    Csv.Line all = pooled.rows().get(0);
    assertThat(all.number("effect"))
        .isStrictlyBetween(
            Math.min(verdict("same").number("effect"), verdict("reversed").number("effect")),
            Math.max(verdict("same").number("effect"), verdict("reversed").number("effect")));
    assertThat(all.number("I2")).isGreaterThan(80);
    assertThat(all.text("verdict")).isEqualTo("inconclusive");
    assertThat(
            Run.of("plan", frozen, "--figure", folder.resolve("power.svg"))
                .rows()
                .get(0)
                .number("subjects"))
        .isBetween(6.0, 60.0);
  }

  @Test
  void aFrozenModelGivesTheFittedValuesWhateverElseIsScored() throws IOException {
    Path frozen =
        freeze(
            "AB",
            "--predict",
            "--adjust",
            "sex,age",
            "--set",
            "models.shuffles=19",
            "--bin",
            "16",
            "--detrend",
            "smoothness-priors");
    List<Csv.Line> fitted = Csv.read(folder.resolve("out/prediction-recordings.csv"));
    Run all = Run.of("score", frozen, folder.resolve("site0.csv"));
    assertThat(all.rows())
        .hasSize(3 * ROWS)
        .allSatisfy(
            row ->
                assertThat(row.number("probability"))
                    .isCloseTo(
                        Csv.find(
                                fitted,
                                "model",
                                row.text("model"),
                                "recording",
                                row.text("recording"))
                            .number("fitted"),
                        within(1e-9)));
    assertThat(all.err()).contains("for research").doesNotContain("unlike", "the models need");
    Run alone =
        Run.of("score", frozen, folder.resolve("r3.txt"), "--with", "sex=F", "--with", "age=43");
    assertThat(alone.rows().get(2).text("probability"))
        .isEqualTo(
            Csv.find(all.rows(), "model", "scan", "recording", "r3.txt").text("probability"));
    write(999, 420, 4, 1000);
    Run odd = Run.of("score", frozen, folder.resolve("r999.txt"), folder.resolve("gone.txt"));
    odd.failed(1, "gone.txt", "r999.txt: it is unlike", "need age and sex");
    assertThat(odd.out()).contains("r999.txt,scan,");

    validate(frozen, site(1, false, "AB"), "same").succeeded();
    assertThat(Csv.read(folder.resolve("same/validation-models.csv")))
        .hasSize(3)
        .allMatch(row -> row.number("auc") > 0.8 && row.number("brier_high") > row.number("brier"));
  }

  @Test
  void whatIsNoFairRepeatIsRefusedOrTold() throws IOException {
    Path frozen = freeze("AB");
    Path renamed = site(1, false, "XY");
    validate(frozen, renamed, "v").failed(1, "frozen groups are A and B", "--as");
    validate(frozen, renamed, "v", "--as", "C=X").failed(1, "frozen group");
    validate(frozen, renamed, "out", "--as", "A=X", "--as", "B=Y").failed(1, "holds a study");
    validate(frozen, renamed, "v", "--outcome", "EF").failed(2, "design groups");
    Run other =
        validate(
                frozen,
                renamed,
                "v",
                "--as",
                "A=X",
                "--as",
                "B=Y",
                "--protocol",
                "short",
                "--bin",
                "16")
            .succeeded();
    assertThat(other.out())
        .contains(
            "no exact repeat",
            "the protocol is short, not whole",
            "symbols.bin is 16, not 8",
            "is higher in Y than in X");
    Run.of("pool", folder.resolve("v"), folder.resolve("v/validation.csv"))
        .failed(1, "same recordings");

    // A copy in another spelling is known by its intervals.
    Files.writeString(
        folder.resolve("r105.txt"),
        Files.readString(folder.resolve("r5.txt")).replace("\n", "\r\n"));
    validate(frozen, renamed, "v", "--as", "A=X", "--as", "B=Y")
        .failed(1, "1 recording was in the first study (r105.txt)");
    assertThat(folder.resolve("v/validation.csv")).exists();
  }

  @Test
  void aDamagedOrEditedFileIsRefusedButOtherLineEndsAreNot() throws IOException {
    Path frozen = freeze("AB");
    String text = Files.readString(frozen);
    Map<String, String> faults =
        Map.of(
            text.replaceFirst("alpha: 0.05", "alpha: 0.1"),
            "edited or damaged",
            text.replaceFirst("(?s)- feature: .*?subjects: \\d+\n", ""),
            "edited or damaged",
            text.substring(0, text.length() / 2).replaceFirst("[^\n]*$", ""),
            "no whole file",
            text.replace("format: 1", "format: 2"),
            "newer",
            "",
            "is empty");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Files.writeString(frozen, fault.getKey());
      Run.of("plan", frozen).failed(1, "frozen.yaml", fault.getValue());
    }
    Files.writeString(frozen, "\ufeff" + text.replace("\n", "\r\n") + "# a remark\r\n");
    assertThat(Run.of("plan", frozen).rows()).isNotEmpty();
    Run.of("score", frozen, folder.resolve("r1.txt")).failed(1, "no model", "--predict");
  }

  @Test
  void aMissingPluginIsNamedAndAnotherVersionIsTold() throws IOException, InputException {
    FrozenFile file = FrozenFile.read(freeze("AB"));
    Path other = folder.resolve("other.yaml");
    Files.writeString(
        other,
        new FrozenFile(
                file.frozen(),
                file.choices(),
                file.question(),
                file.versions(),
                List.of("org.example.holter"),
                file.recordings())
            .toYaml());
    validate(other, site(1, false, "AB"), "v").failed(1, "other.yaml", "org.example.holter");
    Files.writeString(
        other,
        new FrozenFile(
                file.frozen(),
                file.choices(),
                file.question(),
                Map.of("time", "0"),
                List.of(),
                file.recordings())
            .toYaml());
    assertThat(validate(other, folder.resolve("site1.csv"), "v").succeeded().out())
        .contains("time has version 1, not 0");
  }

  @Test
  void aStatedEffectIsPlannedFor() {
    assertThat(Run.of("plan", "--auc", "0.7").row().number("subjects"))
        .isEqualTo(Run.of("plan", "--auc", "0.3").row().number("subjects"))
        .isBetween(58.0, 66.0);
    assertThat(Run.of("plan", "--hazard-ratio", "2", "--share", "0.25").row().number("events"))
        .isBetween(48.0, 56.0);
    assertThat(Run.of("plan", "--rho", "0").err()).contains("too near nothing");
    Run.of("plan", "--hazard-ratio", "2").failed(2, "--share");
    Run.of("plan", "--auc", "70").failed(2, "between 0 and 1");
    Run.of("plan").failed(2, "frozen file");
  }
}
