package org.rhythmscape.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhythmscape.analysis.Analysis;
import org.rhythmscape.analysis.StudyTables;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.reference.RandomSeries;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.store.ResultFile;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Engine;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.tables.write.TableFormat;
import org.rhythmscape.workstation.model.FinishedRun;
import org.rhythmscape.workstation.model.StudyDocument;

/** A folder's figures and matrices come from its stored result, and so agree with its tables. */
@Slow
class StoredResultTest {
  @TempDir Path folder;
  private Path sheet;
  private Path out;

  @BeforeEach
  void study() throws IOException {
    sheet = Lists.cohortWithVisits(folder, "A", "B");
    // This recording can be read, but has no normal interval.
    Files.writeString(folder.resolve("none.txt"), "100\n100\n100\n");
    Files.writeString(sheet, "none.txt,B,s9,3\n", StandardOpenOption.APPEND);
    out = folder.resolve("out");
    Run.of(Lists.study(sheet, out, "--unit", "ms", "--measures", "RMSSD,LF,sTE", "--bin", 16))
        .succeeded();
  }

  private Run plot(String kind, Path input, Object... more) {
    return Run.of(
            Stream.concat(
                    Stream.of("plot", kind, input, "--out", folder.resolve("figure.csv")),
                    Stream.of(more))
                .toArray())
        .succeeded();
  }

  private void assertDrawn(String figure) {
    assertThat(folder.resolve("figure.csv"))
        .hasSameBinaryContentAs(out.resolve("figures/" + figure + ".csv"));
  }

  @Test
  void theResultComesBackWithEveryTable() throws IOException, InputException {
    Run.of(
            Lists.study(
                sheet,
                out,
                "--unit",
                "ms",
                "--measures",
                "RMSSD,LF,sTE",
                "--surrogates",
                "shuffle"))
        .succeeded();
    StudyResult result = ResultFile.read(out.resolve(FolderFiles.RESULT), Engine.CATALOGUE);
    assertThat(result.tables()).containsKeys("trend.csv", "surrogates.csv", "matrices/P.csv");
    for (Map.Entry<String, Table> table : result.tables().entrySet()) {
      StringWriter text = new StringWriter();
      TableFormat.CSV.write(table.getValue(), text);
      assertThat(text.toString())
          .as(table.getKey())
          .isEqualTo(Files.readString(out.resolve(table.getKey())));
    }
    assertThat(result.problems().get(0).kind()).isEqualTo(Problem.Kind.EXCLUSION);
  }

  @Test
  void aChangedInputChangesNoFigureAndIsNamed() throws IOException {
    assertThat(plot("boxes", out).err()).isEmpty();
    Lists.write(folder.resolve("r1.txt"), RandomSeries.of(99, 1200, 128, 0));
    for (String kind :
        List.of("boxes", "medians", "discriminators", "follow-up", "matrix", "stationary")) {
      for (Path input : List.of(out, out.resolve("study.yaml"))) {
        assertThat(plot(kind, input).err()).contains("r1.txt has changed since the study ran");
        assertDrawn("matrix".equals(kind) ? "matrix-P" : kind);
      }
    }
  }

  @Test
  void resultsTravelWithoutTheirRecordingsAndStudyFile() throws IOException {
    for (String name : List.of("r0.txt", "r5.txt", "cohort.csv", "out/study.yaml")) {
      Files.delete(folder.resolve(name));
    }
    plot("boxes", out);
    assertDrawn("boxes");
    assertThat(out.resolve("matrices/T.csv"))
        .hasContent(Run.of("matrix", out, "--kind", "T").succeeded().out());
    assertThat(out.resolve("matrices/network.csv"))
        .hasContent(Run.of("network", out).succeeded().out());
  }

  @Test
  void aChoiceThatChangesTheNumbersIsComputedAnewAndSaidSo() throws IOException {
    assertThat(plot("boxes", out, "--bin", 16, "--protocol", "whole").err()).isEmpty();
    assertThat(plot("matrix", out, "--bin", 8).err()).as("the series are the same").isEmpty();
    assertThat(plot("boxes", out, "--bin", 8).err())
        .contains("symbols.bin", "will not match their tables");
    assertThat(Files.mismatch(folder.resolve("figure.csv"), out.resolve("figures/boxes.csv")))
        .isNotNegative();
    assertThat(plot("matrix", out, "--set", "intervals.longest=900").err())
        .contains("intervals.longest", "computed anew");
  }

  @Test
  void aSheetGivesTheGroupsThatItsStudyAnalyses() {
    Run matrix =
        Run.of("matrix", sheet, "--protocol", "whole", "--unit", "ms", "--bin", 16).succeeded();
    assertThat(matrix.err()).contains("none.txt is excluded");
    assertThat(out.resolve("matrices/P.csv")).hasContent(matrix.out());
    plot("matrix", sheet, "--protocol", "whole", "--unit", "ms", "--bin", 16);
    assertDrawn("matrix-P");
    assertThat(folder.resolve("figure.csv")).content().contains("B (n = 4)");
  }

  @Test
  void aDamagedResultIsNamed() throws IOException {
    Path file = out.resolve(FolderFiles.RESULT);
    byte[] whole = Files.readAllBytes(file);
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    for (byte[] bytes :
        List.of(
            flipped,
            Arrays.copyOf(whole, whole.length / 2),
            Arrays.copyOf(whole, 100),
            new byte[0])) {
      Files.write(file, bytes);
      Run.of("matrix", out).failed(1, FolderFiles.RESULT, "damaged");
    }
  }

  @Test
  void theWorkstationFindsTheResultAndKnowsWhenItIsStale() throws IOException, InputException {
    Path file = out.resolve("study.yaml");
    StudyDocument document = StudyDocument.open(file);
    FinishedRun run = FinishedRun.stored(file, document, Engine.CATALOGUE).orElseThrow();
    assertThat(run.result().analysed()).hasSize(8);
    assertThat(run.stale()).isEmpty();
    StudyDocument changed =
        document.with(document.choices().withSetting("statistics.alpha", "0.01"));
    assertThat(
            FinishedRun.stored(file, changed, Engine.CATALOGUE)
                .orElseThrow()
                .stale()
                .orElseThrow()
                .cause())
        .contains("statistics.alpha");
    Files.writeString(sheet, "r0.txt,B,s9,3\n", StandardOpenOption.APPEND);
    assertThat(
            FinishedRun.stored(file, document, Engine.CATALOGUE)
                .orElseThrow()
                .stale()
                .orElseThrow()
                .cause())
        .contains("cohort.csv has changed");
  }

  @Test
  void aProgramGetsTheTablesOfTheCommandLine() throws IOException, InputException {
    List<Problem> warnings = new CopyOnWriteArrayList<>();
    Analysis plain = Analysis.reportingTo(warnings::add);
    Analysis analysis =
        plain
            .withProtocol("whole")
            .withSizes("21..26,100")
            .withMeasures("RMSSD", "LF", "sTE")
            .withSetting("symbols.bin", "16")
            .withSetting("input.unit", "ms")
            .withThreads(1);
    for (StudyTables tables :
        List.of(
            analysis.study(sheet),
            analysis.study(sheet, folder.resolve("own")),
            plain.study(out))) {
      assertThat(tables.names()).contains("measures", "discriminators", "trend", "matrices/sTE");
      for (String name : tables.names()) {
        StringWriter text = new StringWriter();
        tables.table(name).writeCsv(text);
        assertThat(text.toString())
            .as(name)
            .isEqualTo(Files.readString(out.resolve(name + ".csv")));
      }
      assertThat(tables.table("measures").number(1, "months")).isEqualTo(14);
      assertThat(tables.table("measures").text(1, "RMSSD"))
          .isEqualTo(Csv.read(out.resolve("measures.csv")).get(1).text("RMSSD"));
      assertThatThrownBy(() -> tables.table("measures").number(0, "RMSD"))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("RMSSD");
    }
    assertThat(folder.resolve("own/report.html")).exists();
    assertThat(warnings).extracting(Problem::kind).contains(Problem.Kind.EXCLUSION);
  }
}
