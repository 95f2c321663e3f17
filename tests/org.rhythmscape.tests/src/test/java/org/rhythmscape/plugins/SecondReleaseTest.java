package org.rhythmscape.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.analysis.Analysis;
import org.rhythmscape.analysis.StudyTables;
import org.rhythmscape.api.InputException;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Product;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** What the second release stored opens whole, and its study gives its measures again. */
@Slow
class SecondReleaseTest {
  private static final Path RELEASED = Places.fixture("released/1.1");

  @TempDir Path temporary;

  @ParameterizedTest
  @CsvSource({"results,14", "survival,8"})
  void itsStoredResultGivesEveryTableByteForByteWithoutItsPlugin(String name, int tables)
      throws IOException, InputException {
    StudyTables opened = Analysis.onClassPath(warning -> {}).study(RELEASED.resolve(name));
    String[] files =
        RELEASED
            .resolve(name)
            .toFile()
            .list((folder, file) -> file.endsWith(".csv") && !"undefined.csv".equals(file));
    assertThat(files).hasSizeGreaterThanOrEqualTo(tables);
    for (String file : files) {
      StringWriter text = new StringWriter();
      opened.table(file.replace(".csv", "")).writeCsv(text);
      assertThat(text.toString())
          .as(file)
          .isEqualTo(Files.readString(RELEASED.resolve(name).resolve(file)));
    }
    assertThat(opened.names()).contains("matrices/P");
    assertThat(opened.table("statements").text(0, "statement")).startsWith("Measures ");
  }

  @Test
  void itsFiguresAreDrawnFromIt() throws IOException {
    Path figure = temporary.resolve("figure.csv");
    assertThat(
            Run.of("plot", "findings", RELEASED.resolve("results"), "--out", figure)
                .succeeded()
                .err())
        .contains("as an earlier release stored it");
    assertThat(figure).hasSameBinaryContentAs(RELEASED.resolve("findings-figure.csv"));
    for (String plot :
        List.of(
            "prediction-roc",
            "calibration",
            "patient-map",
            "follow-up",
            "discriminators",
            "matrix")) {
      assertThat(
              Run.of("plot", plot, RELEASED.resolve("results"), "--out", figure).succeeded().err())
          .doesNotContain("anew", "changed");
    }
    Run.of("plot", "kaplan-meier", RELEASED.resolve("survival"), "--out", figure).succeeded();
  }

  @Test
  void itsStudyRunsAgainInItsFolderWithItsPluginAndEdits()
      throws IOException, InterruptedException {
    Path site = temporary.resolve("site");
    Product.execute(temporary, Map.of(), "cp", "-r", RELEASED, site).succeeded();
    Product.run(
            site,
            Map.of("RHYTHMSCAPE_HOME", site.toString()),
            "study",
            "results/study.yaml",
            "--out",
            "results")
        .succeeded();
    for (String table :
        List.of(
            "measures.csv",
            "trend.csv",
            "surrogates.csv",
            "clusters.csv",
            "prediction-recordings.csv")) {
      ReleasedFilesTest.assertHolds(
          Csv.read(site.resolve("results/" + table)), RELEASED.resolve("results/" + table));
    }
    ReleasedFilesTest.assertHolds(
        Run.of(
                "intervals",
                site.resolve("simulated-0.txt"),
                "--edits",
                site.resolve("ward.edits.yaml"))
            .rows(),
        RELEASED.resolve("intervals-with-edits.csv"));
  }
}
