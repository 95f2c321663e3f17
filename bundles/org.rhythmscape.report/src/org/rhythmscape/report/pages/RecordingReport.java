package org.rhythmscape.report.pages;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.series.Quality;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.pipeline.day.RecordingResult;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.report.figures.Gallery;
import org.rhythmscape.report.figures.PlotInput;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.ReaderNumbers;
import org.rhythmscape.tables.write.Table;

/** The report of one recording. */
public final class RecordingReport {
  private RecordingReport() {}

  public static String html(RecordingResult result, int threads, Feedback feedback)
      throws IOException {
    String name = result.name();
    Plan plan = result.view().plan();
    PlotInput input = PlotInput.of(name, result.view());
    boolean every = plan.settings(ReportSettings.DECLARATION).get(ReportSettings.EVERY_FIGURE);
    Map<Boolean, List<Gallery.Request>> wanted =
        Gallery.requests(input, plan.catalogue(), feedback).stream()
            .collect(
                Collectors.partitioningBy(
                    request -> every || !request.roles().contains(Plot.Role.ON_REQUEST)));
    Gallery gallery =
        Gallery.of(
            wanted.getOrDefault(true, List.of()), plan.choices().settings(), threads, feedback);

    Page page =
        new Page("Heart rhythm in " + name, "A report of one recording.", input.simulated());
    new DayPages(result, gallery).write(page);
    page.newPage();
    page.appendix();
    facts(result, page);
    measures(result, page);
    page.section("Figures");
    List<Gallery.Drawing> shown =
        Table.join(gallery.playing(Plot.Role.COURSE), gallery.playing(Plot.Role.OVERVIEW));
    page.figures(gallery.drawings().stream().filter(drawing -> !shown.contains(drawing)).toList());
    if (!every) {
      page.note(
          "The setting report.every-figure adds "
              + Names.series(
                  wanted.getOrDefault(false, List.of()).stream()
                      .map(request -> request.plot().id())
                      .distinct()
                      .toList())
              + ".");
    }
    page.omissions(gallery);
    page.section("Methods");
    Citations citations = new Citations(plan.catalogue());
    page.paragraph(new MeasuringMethods(plan, citations).inWords());
    citations.write(page, result.services(), gallery);
    return page.finish();
  }

  private static void facts(RecordingResult result, Page page) {
    Series series = result.view().series();
    page.section("The recording");
    page.paragraph(
        "The protocol "
            + result.view().plan().protocol().name()
            + " picked "
            + NumberText.count(series.size(), "interval")
            + ", with "
            + NumberText.count(series.count(Quality.REPAIRED))
            + " repaired and "
            + NumberText.count(series.breaks(), "break")
            + ". The spectrum, the Poincaré plot and all that follows are of these.");
    page.table(
        List.of("Fact", "Value"),
        result.facts().entrySet().stream()
            .map(fact -> List.of(fact.getKey(), fact.getValue().toString()))
            .toList());
  }

  private static void measures(RecordingResult result, Page page) {
    page.section("Measures");
    result.gridCaution().ifPresent(caution -> page.alert("Caution: " + caution + "."));
    List<Measure> measures = result.view().plan().measures();
    List<Value> values = result.values();
    page.table(
        List.of("Measure", "Value", "Meaning"),
        IntStream.range(0, values.size())
            .mapToObj(
                m ->
                    List.of(
                        Names.withUnit(measures.get(m)),
                        values.get(m).isDefined()
                            ? ReaderNumbers.number(values.get(m).orNaN())
                            : values.get(m).toString(),
                        measures.get(m).meaning()))
            .toList());
  }
}
