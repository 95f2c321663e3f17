package org.rhythmscape.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhythmscape.support.Agreement;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Product;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/**
 * What the first release made, from a plugin's jar to a folder of results, gives its old results.
 */
@Slow
class ReleasedFilesTest {
  private static final List<String> TABLES =
      List.of(
          "measures.csv",
          "excluded.csv",
          "comparison.csv",
          "scan-tests.csv",
          "discriminators.csv",
          "trend.csv");

  /**
   * The resampling behind these has been corrected, and no longer goes by the order of the rows.
   */
  private static final Set<String> DRAWN =
      Set.of("p_family", "confirmed", "probability", "stability");

  @TempDir Path temporary;
  private Path folder;

  @BeforeEach
  void copyRelease() throws IOException, InterruptedException {
    folder = temporary.resolve("site");
    Product.execute(temporary, Map.of(), "cp", "-r", Places.fixture("released/1.0"), folder)
        .succeeded();
  }

  private Run run(Object... arguments) throws IOException, InterruptedException {
    return Product.run(folder, Map.of("RHYTHMSCAPE_HOME", folder.toString()), arguments);
  }

  /** Later releases may add columns, and sums may differ in their last digits. */
  static void assertHolds(List<Csv.Line> actual, Path released) throws IOException {
    assertHolds(actual, Csv.read(released), released);
  }

  private static void assertHolds(List<Csv.Line> actual, List<Csv.Line> expected, Path released) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int r = 0; r < expected.size(); r++) {
      for (String column : expected.get(r).columns()) {
        String place = released.getFileName() + " " + r + " " + column;
        if (DRAWN.contains(column)) {
          assertThat(actual.get(r).text(column).isEmpty())
              .as(place)
              .isEqualTo(expected.get(r).text(column).isEmpty());
        } else if (expected.get(r).text(column).matches("-?\\d[\\d.e-]*")) {
          Agreement.check(place, actual.get(r).number(column), expected.get(r).number(column));
        } else {
          assertThat(actual.get(r).text(column)).as(place).isEqualTo(expected.get(r).text(column));
        }
      }
    }
  }

  @Test
  void itsStudyWithItsPluginEditsAndProfileGivesItsTablesInItsOwnFolder()
      throws IOException, InterruptedException {
    run("study", "results/study.yaml", "--out", "results").succeeded();
    for (String table : TABLES) {
      // Later analyses of the follow-up add their rows at its end.
      List<Csv.Line> rows = Csv.read(folder.resolve("results/" + table));
      Path file = Places.fixture("released/1.0/results/" + table);
      List<Csv.Line> released = Csv.read(file);
      if ("discriminators.csv".equals(table)) {
        // The pairs are ranked by the statistic of their family-wise p.
        Comparator<Csv.Line> byName =
            Comparator.comparing(row -> row.text("selector") + " " + row.text("measure"));
        rows = rows.stream().sorted(byName).toList();
        released = released.stream().sorted(byName).toList();
      }
      assertHolds(
          "trend.csv".equals(table) ? rows.subList(0, released.size()) : rows, released, file);
    }
    assertThat(folder.resolve("results/provenance.json"))
        .content()
        .contains("\"importer\": \"example.holter\"", "\"relabel ");
  }

  @Test
  void itsProfileAndItsEditsServeSingleFiles() throws IOException {
    Run profiled =
        Run.of(
            "metrics",
            folder.resolve("simulated-1.csv"),
            "--profile",
            folder.resolve("ward.yaml"),
            "--measures",
            "RMSSD");
    Csv.Line released = Csv.read(folder.resolve("metrics-with-profile.csv")).get(0);
    Agreement.check("RMSSD", profiled.row().number("RMSSD"), released.number("RMSSD"));
    assertHolds(
        Run.of(
                "intervals",
                folder.resolve("simulated-0.txt"),
                "--edits",
                folder.resolve("results/edits.yaml"))
            .rows(),
        folder.resolve("intervals-with-edits.csv"));
  }

  @Test
  void itsFolderIsDrawnOnlyWhileTheRecordingsGiveItsTables()
      throws IOException, InterruptedException {
    run("plot", "boxes", "results", "--measures", "RMSSD", "--out", "boxes.csv").succeeded();
    assertThat(folder.resolve("boxes.csv"))
        .content()
        .contains(Csv.read(folder.resolve("results/measures.csv")).get(7).text("RMSSD"));
    run("matrix", "results").succeeded();
    Path changed = folder.resolve("simulated-7.txt");
    Files.writeString(changed, Files.readString(changed).replaceFirst("\\d+\n$", "900\n"));
    run("plot", "boxes", "results", "--out", "boxes.csv")
        .failed(1, "simulated-7.txt has changed", "run the study again");
    run("matrix", "results").failed(1, "simulated-7.txt has changed");
  }
}
