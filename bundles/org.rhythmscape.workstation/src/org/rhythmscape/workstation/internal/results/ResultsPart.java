package org.rhythmscape.workstation.internal.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rhythmscape.api.Problem;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.report.pages.Headline;
import org.rhythmscape.report.pages.StudyWarnings;
import org.rhythmscape.study.chapter.ChapterContent;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.workstation.internal.Command;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.widgets.Pane;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.model.FinishedRun;
import org.rhythmscape.workstation.model.OpenStudy;
import org.rhythmscape.workstation.model.WorkstationWords;

/** What the latest run found. */
public final class ResultsPart {
  private final Workstation station;
  private final Pane pane;
  private final Label stale;
  private final Label headline;
  private final Label cautions;
  private final Composite pages;
  private Optional<FinishedRun> shown = Optional.empty();

  @Inject
  public ResultsPart(Composite parent, Workstation station) {
    this.station = station;
    pane = new Pane(parent, 8);
    Command.RUN.button(pane.actions(), "Run the study", station);
    stale = Widgets.alert(pane.content());
    Composite head = Widgets.grid(pane.content(), 3, 0);
    Widgets.stretch(head);
    headline = Widgets.heading(head, "");
    Command.SHOW_REPORT.button(head, "Show report", station);
    Command.EXPORT_REPORT.button(head, "Export report…", station);
    cautions = Widgets.alert(pane.content());
    pages = Widgets.grid(pane.content(), 1, 0);
    pane.follow(station.openStudy(), this::refresh);
  }

  private void refresh() {
    OpenStudy openStudy = station.openStudy();
    if (openStudy.finished().isEmpty()) {
      shown = Optional.empty();
      pane.showMessage(
          openStudy.row().isEmpty()
              ? "There are no results yet.\nAdd recordings in the Cohort tab, then run the study."
              : "There are no results yet.\nRun the study to get them.",
          true);
      return;
    }
    FinishedRun run = openStudy.finished().get();
    Widgets.say(
        stale,
        run.document().equals(openStudy.document())
            ? run.stale().map(WorkstationWords::of).orElse("")
            : "The study has changed since these results. Run it again to bring them up to date.");
    if (shown.filter(earlier -> earlier == run).isEmpty()) {
      shown = Optional.of(run);
      build(run.result(), run.notes());
    }
    pane.showContent();
  }

  private void build(StudyResult result, List<Problem> notes) {
    Widgets.set(
        headline, (result.setup().simulated() ? "Simulated data. " : "") + Headline.of(result));
    List<Problem> all = StudyWarnings.of(result).cautions();
    Widgets.say(
        cautions,
        all.isEmpty()
            ? ""
            : NumberText.count(all.size(), "caution")
                + " may bear on this, under Exclusions and notes. The first: "
                + WorkstationWords.of(all.get(0)));
    Widgets.clear(pages);
    Map<String, Consumer<Composite>> tabs = new LinkedHashMap<>();
    ResultPages content = new ResultPages(station, result);
    for (AnalysisResult analysis : result.analyses()) {
      ChapterContent chapter = analysis.chapter();
      if (!chapter.opening().isEmpty() || !chapter.body().isEmpty()) {
        String title = chapter.title().replace("&", "&&");
        boolean isTaken =
            tabs.containsKey(title) || Set.of("Map", "Figures", "Measures").contains(title);
        tabs.put(
            isTaken ? title + " (" + analysis.id() + ")" : title,
            page -> content.chapter(page, chapter));
      }
    }
    result
        .result(ScanTests.class)
        .filter(scan -> !scan.pairs().isEmpty())
        .ifPresent(scan -> tabs.put("Map", page -> content.map(page, scan)));
    tabs.put("Figures", content::figures);
    tabs.put("Measures", content::measures);
    if (!notes.isEmpty()) {
      tabs.put(
          "Exclusions and notes (" + notes.size() + ")", page -> ResultPages.notes(page, notes));
    }
    Widgets.tabs(pages, tabs);
    pages.layout();
  }
}
