package org.rhythmscape.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.GroupPlot;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.figure.RecordingPlot;
import org.rhythmscape.numerics.TimeWindows;
import org.rhythmscape.pipeline.day.RecordingResult;
import org.rhythmscape.pipeline.measuring.MetricRunner;
import org.rhythmscape.pipeline.measuring.PreparedView;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.JudgedRecording;
import org.rhythmscape.render.FigureFormat;
import org.rhythmscape.render.Print;
import org.rhythmscape.report.figures.FindingView;
import org.rhythmscape.report.figures.PlotInput;
import org.rhythmscape.report.pages.RecordingReport;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.source.StudySource;
import org.rhythmscape.tables.write.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plot", description = "Draw a figure, or write the report of one recording.")
final class PlotCommand extends GroupsCommand {
  private static final String REPORT = "report";
  private static final String FINDINGS = "findings";

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "A plot of 'rhythmscape list plots', findings, or report.")
  private String kind = "";

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      arity = "1..*",
      description = "Recordings, or one cohort sheet, study file or folder of results.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "X.svg, X.png or X.pdf; X.csv or X.xlsx for the numbers; X.html for a report.")
  private Path out = Path.of("");

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "For a matrix: P (default), T, E, S_T, TTE or sTE.")
  private String matrix = "";

  @Option(
      names = "--size",
      paramLabel = "S",
      description =
          "For windows: their size in intervals, or a duration such as 5min. Default: 100.")
  private String size = "";

  @Mixin private final DesignOptions design = new DesignOptions();
  @Mixin private final ModelOptions models = new ModelOptions();
  @Mixin private final PrintOptions print = new PrintOptions();

  @Override
  List<Path> files() {
    return files;
  }

  /**
   * In a figure, --measures and --selectors pick what to show; they must not shrink the family of a
   * study's tests.
   */
  @Override
  Choices choices() throws InputException, ChoiceException {
    Choices given = print.over(models.over(design.over(super.choices())));
    Choices choices =
        REPORT.equals(kind)
            ? given
            : given.withMeasures(List.of()).withScan(given.sizes(), List.of());
    OptionalDouble duration = TimeWindows.seconds(size);
    Map<String, String> shorthands =
        Map.of(
            "matrix.kind",
            matrix,
            duration.isPresent() ? "windows.seconds" : "windows.size",
            duration.isPresent() ? String.valueOf(duration.getAsDouble()) : size,
            "plot.measures",
            REPORT.equals(kind) ? "" : String.join(",", given.measures()),
            "plot.selectors",
            String.join(",", given.selectors()));
    for (Map.Entry<String, String> each : shorthands.entrySet()) {
      choices =
          each.getValue().isEmpty() ? choices : choices.withSetting(each.getKey(), each.getValue());
    }
    return choices;
  }

  @Override
  public Integer call() throws IOException, InputException, ChoiceException {
    inputs().forEach(terminal()::reads);
    terminal().files().check(out);
    if (REPORT.equals(kind)) {
      writeReport();
    } else {
      writeFigure();
    }
    return 0;
  }

  private void writeReport() throws IOException, InputException, ChoiceException {
    if (!out.toString().matches("(?is).*\\.html?")) {
      throw new ChoiceException("a report is a web page; end --out in .html");
    }
    Plan plan = planOfRecording();
    RecordingResult result =
        RecordingResult.of(
            name(),
            JudgedRecording.open(first(), plan, terminal()),
            plan,
            new MetricRunner(analysis.threads(), terminal()));
    terminal()
        .files()
        .write(out, Content.of(RecordingReport.html(result, analysis.threads(), terminal())));
  }

  private void writeFigure() throws IOException, InputException, ChoiceException {
    List<String> kinds =
        Table.join(
            List.of(REPORT, FINDINGS),
            catalogue().all(Plot.class).stream().map(Entry::id).toList());
    Optional<Entry<Plot>> plot = catalogue().find(Plot.class, kind);
    if (plot.isEmpty() && !FINDINGS.equals(kind)) {
      throw ChoiceException.unknown("plot", kind, kinds, "plots");
    }
    FigureFormat format =
        FigureFormat.ofName(out)
            .orElseThrow(() -> new ChoiceException("end --out in .svg, .png, .pdf, .csv or .xlsx"));
    if (plot.isPresent()) {
      write(plot.get(), format);
    } else {
      StudySource study = wholeStudy();
      StudyResult result = study.result(analysis.threads());
      try {
        save(
            new FindingView(result, result.highlights())
                .draw(catalogue(), study.plan().choices().settings()),
            format,
            study.plan());
      } catch (InputException e) {
        throw e.in(first().toString());
      }
    }
  }

  private void write(Entry<Plot> plot, FigureFormat format)
      throws IOException, InputException, ChoiceException {
    Plan plan;
    PlotInput input;
    if (plot.service() instanceof RecordingPlot) {
      plan = planOfRecording();
      input =
          PlotInput.of(
              name(),
              new PreparedView(
                  JudgedRecording.open(first(), plan, terminal()).prepared(), plan, terminal()));
    } else if (plot.service() instanceof GroupPlot) {
      Optional<StudySource> study = study(EnginePart.Reach.SERIES);
      plan = plan(study);
      input =
          PlotInput.of(
              groups(study, plan),
              study.isPresent() ? study.get().isSimulated() : PlotInput.isSimulated(name()));
    } else {
      StudySource study = wholeStudy();
      plan = study.plan();
      input = PlotInput.of(study.result(analysis.threads()));
    }
    save(draw(input, plot, plan), format, plan);
  }

  private StudySource wholeStudy() throws InputException, ChoiceException {
    StudySource study =
        study(EnginePart.Reach.NUMBERS)
            .orElseThrow(
                () ->
                    new InputException(
                            "the plot "
                                + kind
                                + " shows a study; name its folder, study file or cohort sheet")
                        .in(first().toString()));
    terminal().files().check(out);
    return study;
  }

  private void save(Figure figure, FigureFormat format, Plan plan) throws InputException {
    Settings size = plan.settings(Print.DECLARATION);
    terminal().files().write(out, stream -> format.write(figure, size, stream));
  }

  private Figure draw(PlotInput input, Entry<Plot> plot, Plan plan) throws InputException {
    try {
      return input.draw(plot, plan.choices().settings(), Map.of());
    } catch (InputException e) {
      throw e.in(first().toString());
    }
  }

  private Plan planOfRecording() throws InputException, ChoiceException {
    if (files.size() + minus.size() > 1 || isStudy()) {
      throw new ChoiceException(
          kind
              + " shows one recording; name just one"
              + (REPORT.equals(kind) ? ", or run 'rhythmscape study' for a cohort" : ""));
    }
    return new Plan(choices(), catalogue());
  }

  private String name() {
    return String.valueOf(first().getFileName());
  }
}
