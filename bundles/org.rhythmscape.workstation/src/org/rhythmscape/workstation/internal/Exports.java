package org.rhythmscape.workstation.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.dialogs.MessageDialog;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.pipeline.day.RecordingResult;
import org.rhythmscape.pipeline.edits.Stretch;
import org.rhythmscape.pipeline.measuring.MetricRunner;
import org.rhythmscape.pipeline.recording.JudgedRecording;
import org.rhythmscape.render.FigureFormat;
import org.rhythmscape.render.Print;
import org.rhythmscape.report.StudyWriter;
import org.rhythmscape.report.pages.RecordingReport;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.tables.write.TableFile;
import org.rhythmscape.workstation.model.Inspection;
import org.rhythmscape.workstation.model.StudyDocument;

/** Saves tables, figures and reports where the user chooses. */
public record Exports(Workstation station) {
  public void table(String name, Table table) {
    save(
        "table",
        name,
        List.of("csv", "xlsx", "json"),
        file -> Content.of(table, TableFile.ofName(file)));
  }

  /** Saves a figure at the size that the open study has set. */
  public void figure(Figure figure) {
    Settings print =
        Settings.of(Print.DECLARATION, station.openStudy().document().choices().settings());
    save(
        "figure",
        figure.title(),
        List.of("png", "pdf", "svg", "csv", "xlsx"),
        file ->
            out -> FigureFormat.ofName(file).orElse(FigureFormat.PNG).write(figure, print, out));
  }

  public void recordingReport(Inspection inspection, Optional<Stretch> stretch) {
    save(
        "report",
        inspection.name(),
        List.of("html"),
        file ->
            Content.of(
                RecordingReport.html(
                    RecordingResult.of(
                        inspection.name(),
                        new JudgedRecording(
                            inspection.part(stretch), inspection.verdict(), Optional.empty()),
                        inspection.plan(),
                        new MetricRunner(2, station.tasks())),
                    2,
                    station.tasks())));
  }

  public void studyReport() {
    station
        .openStudy()
        .finished()
        .ifPresent(
            run ->
                save(
                    "report",
                    "report",
                    List.of("html"),
                    file -> out -> Files.copy(StudyWriter.reportIn(run.folder()), out)));
  }

  public void showStudyReport() {
    station.openStudy().finished().ifPresent(run -> browse(StudyWriter.reportIn(run.folder())));
  }

  /** Opens the installed manual at the page for the active tab. */
  public void showManual() {
    String part = station.layout().activePart().map(MPart::getElementId).orElse("");
    String page =
        Map.of(
                Tab.START.partId(),
                "tutorial",
                Tab.DAY.partId(),
                "day",
                Tab.EXPLORE.partId(),
                "measures",
                Tab.STUDY.partId(),
                "designs",
                Tab.RESULTS.partId(),
                "findings")
            .getOrDefault(part, "workstation");
    browse(
        Path.of(System.getProperty("rhythmscape.install", ""), "manual", page + ".html")
            .toAbsolutePath()
            .normalize());
  }

  public void browse(Path page) {
    if (!station.chooser().show(page)) {
      MessageDialog.openInformation(
          station.shell(), "No browser found", "Open this file in a web browser:\n" + page);
    }
  }

  public void save(String noun, String name, List<String> endings, Maker maker) {
    String suggestion = name.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    Optional<Path> chosen =
        station.chooser().save(station.shell(), "Export the " + noun, suggestion, endings);
    if (chosen.isEmpty()) {
      return;
    }
    Path file = chosen.get();
    StudyDocument document = station.openStudy().document();
    Optional<Path> saved = station.openStudy().file();
    station
        .tasks()
        .start(
            "export the " + noun,
            () -> {
              document.filesInUse(saved).write(file, maker.make(file));
              return file;
            },
            written -> station.tasks().say("Exported " + written + "."));
  }

  /** Makes the content of a chosen file. */
  @FunctionalInterface
  public interface Maker {
    Content make(Path file) throws IOException, InputException;
  }
}
