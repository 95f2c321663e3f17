package org.rhythmscape.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rhythmscape.api.Place;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Findings;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.render.FigureFormat;
import org.rhythmscape.report.figures.FindingView;
import org.rhythmscape.report.figures.Gallery;
import org.rhythmscape.report.figures.PlotInput;
import org.rhythmscape.report.pages.StudyReport;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.run.Publisher;
import org.rhythmscape.study.surrogates.SurrogateGroup;
import org.rhythmscape.study.surrogates.SurrogateSettings;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.tables.write.TableFile;

/** Turns a result into its tables, figures and report. It reads no recording and tests nothing. */
public record StudyWriter(int threads, Feedback feedback) implements Publisher {
  public static final String UNDEFINED = "undefined.csv";
  static final String REPORT = "report.html";

  /** Returns where the report of a study's folder is. */
  public static Path reportIn(Path folder) {
    return folder.resolve(REPORT);
  }

  @Override
  public List<String> certainFiles() {
    return List.of(
        REPORT,
        ResultWorkbooks.MAIN,
        StudyResult.MEASURES,
        StudyResult.EXCLUDED,
        StudyResult.STATEMENTS,
        UNDEFINED,
        Findings.TABLE + ".csv",
        Comparison.TABLE + ".csv",
        ScanTests.CELLS_TABLE + ".csv",
        ScanTests.PAIRS_TABLE + ".csv");
  }

  @Override
  public Map<String, Content> files(StudyResult result, Plan plan, List<SurrogateGroup> surrogates)
      throws IOException {
    List<Gallery.Request> requests =
        Table.join(
            Gallery.requests(PlotInput.of(result), plan.catalogue(), feedback),
            besideSurrogates(surrogates, plan, result.setup().simulated()));
    Gallery gallery = Gallery.of(requests, plan.choices().settings(), threads, feedback);
    Map<String, Content> files = new LinkedHashMap<>();
    result.tables().forEach((name, table) -> files.put(name, Content.of(table, TableFile.CSV)));
    files.put(UNDEFINED, Content.of(undefined(result), TableFile.CSV));
    files.putAll(ResultWorkbooks.files(result, plan));
    Gallery findings =
        FindingView.gallery(result, plan.catalogue(), plan.choices().settings(), feedback);
    for (Gallery.Drawing drawing : Table.join(findings.drawings(), gallery.drawings())) {
      files.put("figures/" + drawing.name() + ".svg", Content.of(drawing.svg()));
      files.put(
          "figures/" + drawing.name() + ".csv",
          out -> FigureFormat.CSV.write(drawing.figure(), out));
    }
    files.put(REPORT, Content.of(StudyReport.html(result, plan, findings, gallery)));
    return files;
  }

  static Table undefined(StudyResult result) {
    return Table.of(
        List.of("place", "values"),
        result.problems().stream()
            .filter(problem -> problem.kind() == Problem.Kind.UNDEFINED)
            .map(
                problem ->
                    List.<Object>of(
                        problem.places().stream()
                            .map(Place::toString)
                            .collect(Collectors.joining(": ")),
                        problem.cause()))
            .toList());
  }

  private static List<Gallery.Request> besideSurrogates(
      List<SurrogateGroup> groups, Plan plan, boolean simulated) {
    List<Gallery.Request> requests = new ArrayList<>();
    for (Entry<Plot> plot : SurrogateSettings.plots(plan)) {
      for (int g = 0; g < groups.size(); g++) {
        SurrogateGroup group = groups.get(g);
        requests.add(
            new Gallery.Request(
                plot.id() + "-surrogates-" + (g + 1),
                PlotInput.of(group.sideBySide(), simulated),
                plot,
                Set.of(),
                Map.of(),
                ": " + group.cardiac().name() + " and its surrogates"));
      }
    }
    return requests;
  }
}
