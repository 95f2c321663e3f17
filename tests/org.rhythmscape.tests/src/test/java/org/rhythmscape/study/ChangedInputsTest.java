package org.rhythmscape.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.GroupPlot;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.ClassPathCatalogue;
import org.rhythmscape.runtime.files.SafeFiles;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** A cache and a stored result notice every file that a recording's numbers depend on. */
@Slow
class ChangedInputsTest extends SimulatedStudies {
  private String warningsOfAFigure() {
    return Run.of("plot", "boxes", folder.resolve("out"), "--out", folder.resolve("out/f.csv"))
        .succeeded()
        .err();
  }

  /** The beats of the first row are in one file, and its rhythms are not there yet. */
  private Path cohortWithRecord() throws IOException {
    Path sheet = cohort("group", 6, r -> "" + r / 3);
    for (String ending : List.of(".qrs", ".hea")) {
      Files.copy(Places.fixture("rhythms/afdb" + ending), folder.resolve("afdb" + ending));
    }
    return Files.writeString(sheet, Files.readString(sheet).replace("r0.txt", "afdb.qrs"));
  }

  private void addRhythms() throws IOException {
    Files.write(folder.resolve("afdb.atr"), Files.readAllBytes(Places.fixture("rhythms/afdb.atr")));
  }

  private String intervalsOfTheRecord(Path sheet) throws IOException {
    study(sheet, "--set", "screen.least-sinus=0").succeeded();
    return Csv.read(folder.resolve("out/measures.csv")).get(0).text("intervals");
  }

  @Test
  void anEmptyFileOfRhythmsThatIsFilledIsReadAgain() throws IOException {
    Path sheet = cohortWithRecord();
    Files.createFile(folder.resolve("afdb.atr"));
    String before = intervalsOfTheRecord(sheet);
    addRhythms();
    assertThat(warningsOfAFigure()).contains("afdb.atr has changed since");
    String warm = intervalsOfTheRecord(sheet);
    SafeFiles.deleteTree(folder.resolve("out"));
    assertThat(warm).isEqualTo(intervalsOfTheRecord(sheet)).isNotEqualTo(before);
  }

  @Test
  void underCodesAChangeIsToldByItsCode() throws IOException {
    study(cohortWithRecord(), "--codes").succeeded();
    assertThat(warningsOfAFigure()).isEmpty();
    addRhythms();
    assertThat(warningsOfAFigure()).contains("R001.atr has changed since").doesNotContain("afdb");
    Files.delete(folder.resolve("afdb.atr"));
    write(4, 900, 40, 128);
    assertThat(warningsOfAFigure()).contains("R005 has changed since");
  }

  @Test
  void aLargeFileWithAnOlderDateAndAFileThatHasComeAreTold() throws IOException {
    Path sheet = cohort("group", 6, r -> "" + r / 3);
    Files.writeString(sheet, "late.txt,1\n", StandardOpenOption.APPEND);
    Path large = folder.resolve("r0.txt");
    String padding = ("#" + " ".repeat(999) + "\n").repeat(4300);
    Files.writeString(large, padding, StandardOpenOption.APPEND);
    study(sheet).succeeded();
    assertThat(warningsOfAFigure()).isEmpty();
    Files.copy(folder.resolve("r1.txt"), folder.resolve("late.txt"));
    assertThat(warningsOfAFigure()).contains("late.txt has changed since");
    Files.writeString(large, Files.readString(large).replaceFirst("\\d", "9"));
    Files.setLastModifiedTime(large, FileTime.fromMillis(0));
    assertThat(warningsOfAFigure()).contains("r0.txt and 1 more file have changed");
  }

  @Test
  void aGroupPlotGetsTheTimeOfDayUnlessItIsLeftOut() throws IOException {
    Catalogue catalogue = ClassPathCatalogue.load(new Clock());
    Object[] study =
        Lists.study(
            cohort("group,start", 4, r -> r / 2 + ",22:05"),
            folder.resolve("out"),
            "--measures",
            "SDNN");
    for (int run = 0; run < 2; run++) {
      Run.with(catalogue, study).succeeded();
      assertThat(folder.resolve("out/figures/site.clock.svg"))
          .content(UTF_8)
          .contains("Optional[22:05]");
    }
    Run.with(
            catalogue,
            "plot",
            "site.clock",
            folder.resolve("out"),
            "--out",
            folder.resolve("f.svg"))
        .succeeded();
    assertThat(folder.resolve("f.svg")).content(UTF_8).contains("Optional[22:05]");
    Run.with(
            catalogue, Stream.concat(Stream.of(study), Stream.of("--leave-out", "start")).toArray())
        .succeeded();
    assertThat(folder.resolve("out/figures/site.clock.svg"))
        .content(UTF_8)
        .contains("Optional.empty");
  }

  private static final class Clock implements GroupPlot {
    @Override
    public Declaration declaration() {
      return Declaration.of("site.clock", 1, "A test's");
    }

    @Override
    public Figure draw(List<SeriesGroup> groups, Settings settings) {
      Series first = groups.get(0).members().get(0);
      Curve curve = Curve.of("", first.times(), first.intervals(), Curve.Style.THIN, Colour.BLACK);
      return Figure.of(
          first.start().toString(),
          "",
          List.of(Panel.of(Axis.of("x", ""), Axis.of("y", ""), List.of(curve))));
    }
  }
}
