package org.rhythmscape.plots;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Box;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.GroupPlot;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.figure.RecordingPlot;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.api.figure.StudyView;
import org.rhythmscape.runtime.catalogue.ClassPathCatalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Engine;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;
import org.w3c.dom.Document;

@Slow
class FigureTest {
  private static final List<String> ODD_NAMES = List.of("<b>A", "=1+1", "Żółć");

  @TempDir static Path folder;

  @BeforeAll
  static void study() throws IOException {
    Path sheet = Lists.cohortWithVisits(folder, ODD_NAMES.toArray(String[]::new));
    Run.with(
            ClassPathCatalogue.load(new Sizes(), new Broken()),
            Lists.study(sheet, folder.resolve("out")))
        .succeeded();
  }

  private static Document parse(Path svg) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
  }

  static Stream<String> plots() {
    // DesignsTest and ModelsTest draw the plots that need another study.
    return Engine.CATALOGUE.all(Plot.class).stream()
        .map(Entry::id)
        .filter(
            id ->
                !Set.of(
                        "paired-lines",
                        "scatter",
                        "kaplan-meier",
                        "prediction-roc",
                        "calibration",
                        "patient-map")
                    .contains(id));
  }

  @ParameterizedTest
  @MethodSource("plots")
  void everyPlotRendersInEveryForm(String id) throws Exception {
    Path input =
        folder.resolve(
            Engine.CATALOGUE.find(RecordingPlot.class, id).isPresent() ? "r0.txt" : "out");
    for (String form : List.of("svg", "png", "csv")) {
      Run.of("plot", id, input, "--out", folder.resolve(id + "." + form)).succeeded();
    }
    assertThat(parse(folder.resolve(id + ".svg")).getElementsByTagName("text").getLength())
        .isGreaterThan(4);
    assertThat(folder.resolve(id + ".svg")).content(UTF_8).doesNotContain("NaN");
    assertThat(Csv.read(folder.resolve(id + ".csv"))).isNotEmpty();
    BufferedImage image = ImageIO.read(folder.resolve(id + ".png").toFile());
    assertThat(
            IntStream.range(0, image.getHeight())
                .flatMap(
                    y -> IntStream.of(image.getRGB(0, y), image.getRGB(image.getWidth() - 1, y))))
        .as("nothing is cut off at the sides")
        .containsOnly(-1);
    assertThat(
            IntStream.range(0, image.getWidth()).map(x -> image.getRGB(x, image.getHeight() - 1)))
        .as("nothing is cut off below")
        .containsOnly(-1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "800",
        "800 810",
        "500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500 500"
      })
  void aReportOfAShortOrFlatRecordingHasNoFault(String entries) throws IOException {
    Run run =
        Run.of("plot", "report", Lists.write(folder, entries), "--out", folder.resolve("one.html"))
            .succeeded();
    assertThat(run.err()).doesNotContain("failed");
    assertThat(folder.resolve("one.html"))
        .content(UTF_8)
        .contains("Tachogram", "Not drawn")
        .doesNotContain("NaN");
  }

  @Test
  void usersTextStaysText() throws Exception {
    Path out = folder.resolve("out");
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .contains("&lt;b&gt;A", "=1+1", "Żółć")
        .doesNotContain("<b>", "<script", "src=")
        .doesNotContainPattern("href=\"[^#]");
    assertThat(parse(out.resolve("figures/boxes.svg")).getDocumentElement().getTextContent())
        .contains(ODD_NAMES);
    try (Stream<Path> files = Files.walk(out)) {
      List<Path> tables = files.filter(file -> file.toString().endsWith(".csv")).toList();
      assertThat(tables).hasSizeGreaterThan(20);
      for (Path table : tables) {
        assertThat(Files.readString(table))
            .as(table.toString())
            .doesNotContainPattern("(?m)(^|,)\"?[=@+]");
      }
    }
  }

  @Test
  void theReportSaysPlainlyThatNothingIsConfirmed() throws IOException {
    String report = Files.readString(folder.resolve("out/report.html"));
    // AssertJ's own search for a subsequence takes minutes on a page of this size.
    int from = 0;
    for (String part :
        List.of(
            "none is confirmed",
            "The cohort",
            "Medians and tests",
            "Follow-up",
            "<svg",
            "Methods",
            "21 to 26, 100 intervals",
            "References")) {
      from = report.indexOf(part, from);
      assertThat(from).as(part).isNotNegative();
    }
  }

  @Test
  void aPluginsPlotIsInTheReportAndABrokenOneIsNamed() {
    assertThat(folder.resolve("out/report.html"))
        .content(UTF_8)
        .contains("Sizes of the groups", "the plot broken failed with AssertionError");
    assertThat(folder.resolve("out/figures/sizes.svg")).exists();
  }

  private static final class Sizes implements GroupPlot {
    @Override
    public Declaration declaration() {
      return Declaration.of("sizes", 1, "A test's plot");
    }

    @Override
    public Figure draw(List<SeriesGroup> groups, Settings settings) {
      Box box =
          Box.of(
              0,
              groups.stream().mapToDouble(group -> group.members().size()).toArray(),
              Colour.BLACK);
      return Figure.of(
          "Sizes of the groups",
          "",
          List.of(Panel.of(Axis.categories(List.of("all")), Axis.of("Size", ""), List.of(box))));
    }
  }

  private static final class Broken implements StudyPlot {
    @Override
    public Declaration declaration() {
      return Declaration.of("broken", 1, "A test's plot");
    }

    @Override
    public Figure draw(StudyView study, Settings settings) {
      throw new AssertionError();
    }
  }
}
