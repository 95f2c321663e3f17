package org.rhythmscape.workstation.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** From a cohort to its findings. */
class StudyUiTest extends UiCase {
  private void setUp(String sizes) throws IOException {
    SimulatedFiles.cohort(folder);
    Files.writeString(
        folder.resolve("old.edits.yaml"),
        "format: 1\nrecordings:\n- file: r1.txt\n  edits:\n  - exclude 20 30\n");
    open(
        Files.writeString(
            folder.resolve("mine.yaml"),
            "format: 1\n"
                + "cohort: cohort.csv\n"
                + "protocol: whole\n"
                + "edits: old.edits.yaml\n"
                + "measures: meanRR, RMSSD\n"
                + "sizes: "
                + sizes
                + "\n"));
    awaitCell("Recording", 1, "Edits", "1");
  }

  private void run() throws IOException {
    setUp("21..30");
    screen.menu("Run the Study");
    assertThat(screen.label("selector-measure pairs")).startsWith("Simulated data");
  }

  @Test
  void findingsAreFrozenPlannedForAndValidatedElsewhere() throws IOException {
    Path frozen = folder.resolve("frozen.yaml");
    open(SimulatedFiles.twoKinds(folder.resolve("first"), 1));
    awaitCell("Recording", 0, "Group", "A");
    screen.menu("Study");
    screen.enter("primary.features", "RMSSD");
    screen.menu("Run the Study");
    screen.label("The primary feature RMSSD is higher in B");
    screen.answer(frozen);
    screen.menu("Freeze the Findings…");
    screen.label("Exported ");
    screen.answer(frozen);
    screen.menu("Plan a Repeat…");
    screen.label("The subjects that it takes");
    screen.press("OK");

    open(SimulatedFiles.twoKinds(folder.resolve("second"), 2));
    screen.title("second.yaml – Rhythmscape");
    screen.answer(frozen);
    screen.menu("Validate Frozen Findings…");
    assertThat(screen.label("frozen findings, ")).contains("replicated", "none is refuted");
    awaitCell("Finding", 0, "Verdict", "replicated");
    screen.press("OK");
    assertThat(folder.resolve("second/second-validation/report.html")).exists();
    screen.answer(frozen);
    screen.menu("Score with Frozen Models…");
    screen.find(
        Table.class,
        scores -> scores.getItemCount() == 60 && "baseline".equals(scores.getItem(0).getText(1)));
    screen.press("OK");
  }

  @Test
  void editsOfOthersAreMergedAndTheirConflictsShown() throws IOException {
    setUp("21..30");
    screen.answer(
        Files.writeString(
            folder.resolve("other.yaml"),
            "format: 1\n"
                + "recordings:\n"
                + "- file: r1.txt\n"
                + "  edits:\n"
                + "  - delete 25\n"
                + "  - exclude 50 60\n"));
    screen.menu("Merge Beat Edits…");
    screen.label("the first edit is kept");
    screen.press("OK");
    awaitCell("Recording", 1, "Edits", "2");
  }

  @Test
  void aSettingIsFoundByASearchAndAWrongValueRefused() throws IOException {
    setUp("21..30");
    screen.menu("Study");
    screen.label("1. What do you ask?");
    screen.press("Advanced");
    screen.enter("search", "window sizes");
    screen.enter("sizes", "9..3");
    screen.label("is not a size");
    screen.press("OK");
    screen.enter("sizes", "40");
    screen.title("*mine.yaml – Rhythmscape");
    screen.enter("search", "");
    screen.press("Advanced");
  }

  @Test
  void aRunIsCancelledAndLeavesNoResults() throws IOException {
    setUp("21..1400\nsettings:\n  scan.step: 1\n  statistics.shuffles: 100000");
    screen.menu("Run the Study");
    screen.label(" of 12");
    screen.press("Cancel");
    screen.label("Cancelled.");
    screen.await(
        "the jobs' end", () -> Optional.of(Job.getJobManager()).filter(IJobManager::isIdle));
    assertThat(folder.resolve("mine-results/report.html")).doesNotExist();
  }

  @Test
  void aClickOnAPointOpensThatPatientsWindow() throws IOException {
    run();
    awaitCell("Finding", 0, "Measure", "meanRR: Mean interval");
    Control figure = canvas("meanRR (ms)");
    Point size = screen.read(figure::getSize);
    // The slowest heart is the sixth point of the first box.
    screen.drag(
        figure,
        (int) (size.x / 2.0 * (0.5 + 0.44 * ((0.5 + 5 * 0.618034) % 1 - 0.5))),
        size.y / 25);
    innerTab("Measures", "Measures");
    screen.find(
        Label.class,
        label -> label.getText().matches("The selected stretch: (2[1-9]|30) intervals"));
    screen.find(Combo.class, picker -> picker.getText().equals("r5.txt"));
  }

  @Test
  void aSitesAnalysisHasATabWithItsWordsTableAndFigure() throws IOException {
    Assumptions.assumeTrue(Files.exists(Screen.TEMPLATE), "the template has not been built");
    run();
    innerTab("Findings", "Drift of the pulse");
    screen.label("the first half of the series to the second");
    awaitCell("Recording", 0, "Recording", "r0.txt");
    canvas("Rise of the mean interval (ms)");
  }

  @Test
  void aClickInTheMapOpensThatMeasuresCurves() throws IOException {
    run();
    innerTab("Findings", "Map");
    Chart panel = screen.find(Chart.class, chart -> chart.getTitle().getText().equals("minSDNN"));
    Control cells = screen.read(() -> panel.getPlotArea().getControl());
    Point size = screen.read(cells::getSize);
    screen.drag(cells, size.x - 10, 3 * size.y / 4);
    Chart curves =
        screen.find(
            Chart.class, chart -> chart.getTitle().getText().startsWith("RMSSD by minSDNN"));
    assertThat(screen.read(() -> curves.getSeriesSet().getSeries().length)).isEqualTo(2);
    assertThat(export("Export figure…", "map.svg"))
        .content()
        .contains("Where the groups differ (simulated)");
  }

  @Test
  void theExportedNumbersAreTheCommandLines() throws IOException, InterruptedException {
    run();
    commandLine("study", folder.resolve("mine.yaml"), "--out", folder.resolve("batch"));
    for (String tab : List.of("Findings", "Comparison", "Measures")) {
      innerTab("Findings", tab);
      String name = tab.toLowerCase(Locale.ROOT) + ".csv";
      assertThat(export("Export table…", name))
          .hasSameBinaryContentAs(folder.resolve("batch/" + name));
    }
    assertThat(export("Export report…", "report.html")).content().contains("The user edited beats");
    screen.menu("Recording");
    innerTab("Measures", "Measures");
    screen.label("The analysed part: 1,500 intervals");
    Table measures = table("Measure");
    screen.await(
        "two measures", () -> Optional.of(measures).filter(shown -> shown.getItemCount() == 2));
    List<String> shown =
        Files.readAllLines(export("Export table…", "shown.csv")).stream()
            .skip(1)
            .map(line -> line.split(",")[1])
            .toList();
    assertThat(Files.readAllLines(folder.resolve("batch/measures.csv")).get(1))
        .contains(String.join(",", shown));
  }

  private void commandLine(Object... arguments) throws IOException, InterruptedException {
    Path product =
        Path.of(
            System.getProperty("rhythmscape.root"),
            "releng/org.rhythmscape.products/target/products/rhythmscape-batch/linux/gtk/x86_64/rhythmscape/rhythmscape");
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of(product), Stream.of(arguments))
                    .map(String::valueOf)
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
  }
}
