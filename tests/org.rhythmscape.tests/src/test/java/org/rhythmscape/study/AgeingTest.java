package org.rhythmscape.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.evidence.repeat.Replication;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.recording.JudgedRecording;
import org.rhythmscape.reference.cohorts.Rates;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.study.frozen.Thawed;
import org.rhythmscape.study.input.FeatureValues;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Designs;
import org.rhythmscape.support.Engine;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** Stress and validation on the public recordings at rest. */
@Slow
class AgeingTest {
  @TempDir Path folder;

  private Path half(int half) throws IOException {
    Path sheet = Places.shared("data/resting/healthy.csv");
    List<Csv.Line> rows =
        Csv.read(sheet).stream()
            .filter(row -> row.number("age") < 25 || row.number("age") > 50)
            .toList();
    return Files.write(
        folder.resolve(half + ".csv"),
        Stream.concat(
                Stream.of("file,group"),
                IntStream.range(0, rows.size())
                    .filter(row -> row % 2 == half)
                    .mapToObj(rows::get)
                    .map(
                        row ->
                            sheet.resolveSibling(row.text("file"))
                                + (row.number("age") > 50 ? ",old" : ",young")))
            .toList());
  }

  @Test
  void ageingIsRobustAndRepeatsInTheOtherHalfButNotUnderShuffledGroups() throws IOException {
    Path out = folder.resolve("first");
    Run.of("study", half(0), "--protocol", "short", "--sizes", "30,60,90", "--out", out)
        .succeeded();
    assertThat(Csv.read(out.resolve("findings.csv")).get(0).text("robust")).isEqualTo("true");
    Run.of("freeze", out, "--out", folder.resolve("frozen.yaml")).succeeded();
    Run.of("validate", folder.resolve("frozen.yaml"), half(1), "--out", folder.resolve("second"))
        .succeeded();
    List<Csv.Line> verdicts = Csv.read(folder.resolve("second/validation.csv"));
    assertThat(verdicts.get(0).text("verdict")).isEqualTo("replicated");
    assertThat(percentReplicatedByChance(verdicts)).isLessThanOrEqualTo(7);
  }

  private double percentReplicatedByChance(List<Csv.Line> verdicts) throws IOException {
    List<Csv.Line> rows = Csv.read(folder.resolve("1.csv"));
    try {
      Thawed thawed = Thawed.of(folder.resolve("frozen.yaml"), Choices.NONE, Engine.CATALOGUE);
      FeatureValues meter =
          new FeatureValues(
              thawed.plan(), thawed.file().frozen().features(), Feedback.warningsTo(ignored -> {}));
      List<double[]> values = new ArrayList<>();
      for (Csv.Line row : rows) {
        values.add(
            meter.of(
                JudgedRecording.open(
                        Path.of(row.text("file")),
                        thawed.plan(),
                        Feedback.warningsTo(ignored -> {}))
                    .prepared()
                    .series()));
      }
      return Rates.percent(
          200,
          1,
          random -> {
            List<Integer> groups =
                new ArrayList<>(
                    rows.stream().map(row -> "old".equals(row.text("group")) ? 1 : 0).toList());
            Collections.shuffle(groups, random);
            Question question =
                Designs.ask(
                    "groups",
                    Designs.rows(
                        2,
                        groups.stream().mapToInt(group -> group).toArray(),
                        IntStream.range(0, rows.size()).toArray()),
                    List.of());
            List<StandardEffect> found =
                IntStream.range(0, verdicts.size())
                    .mapToObj(
                        f ->
                            question.standardTest(
                                values.stream().mapToDouble(own -> own[f]).toArray(),
                                "old".equals(verdicts.get(f).text("higher"))
                                    ? List.of("1", "0")
                                    : List.of("0", "1")))
                    .toList();
            return Replication.of(
                    verdicts.stream().mapToDouble(row -> row.number("frozen_effect")).toArray(),
                    found,
                    0.05)
                .stream()
                .anyMatch(own -> own.verdict() == Replication.Verdict.REPLICATED);
          });
    } catch (InputException | ChoiceException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void theVariabilityOfFailingHeartsHangsOnTheirEctopicBeats() throws IOException {
    Path out = folder.resolve("out");
    Run.of(
            "study",
            Places.shared("data/resting/failure.csv"),
            "--protocol",
            "whole",
            "--sizes",
            "none",
            "--out",
            out)
        .succeeded();
    assertThat(Csv.read(out.resolve("findings.csv")))
        .filteredOn(
            row -> row.text("direction").matches(".*higher in heart failure( and young)? than.*"))
        .isNotEmpty()
        .allMatch(row -> "false".equals(row.text("robust")));
  }
}
