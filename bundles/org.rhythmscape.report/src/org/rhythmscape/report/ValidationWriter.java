package org.rhythmscape.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.evidence.repeat.Forest;
import org.rhythmscape.evidence.repeat.Validated;
import org.rhythmscape.render.FigureFormat;
import org.rhythmscape.render.Print;
import org.rhythmscape.report.pages.ValidationReport;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.study.frozen.ValidationRun;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.tables.write.TableFile;

/** Turns a validation into its tables, its forest plot and its report. */
public final class ValidationWriter implements ValidationRun.Writer {
  @Override
  public Map<String, Content> files(ValidationRun.Finished finished) {
    StudyResult result = finished.result();
    Validated validated = finished.validated();
    boolean simulated = result.setup().simulated() || validated.frozen().simulated();
    Map<String, Content> files = new LinkedHashMap<>();
    result.tables().forEach((name, table) -> files.put(name, Content.of(table, TableFile.CSV)));
    // Its one measure is the mean interval, which is no result.
    files.remove(StudyResult.MEASURES);
    files.put(StudyWriter.UNDEFINED, Content.of(StudyWriter.undefined(result), TableFile.CSV));
    Optional<Figure> forest =
        Optional.of(validated)
            .filter(own -> !own.findings().isEmpty())
            .map(Forest::of)
            .map(figure -> figure.titled(figure.title() + (simulated ? Print.SIMULATED : "")));
    forest.ifPresent(
        figure -> files.put("figures/forest.svg", out -> FigureFormat.SVG.write(figure, out)));
    files.put(StudyWriter.REPORT, Content.of(ValidationReport.html(result, simulated, forest)));
    return files;
  }
}
