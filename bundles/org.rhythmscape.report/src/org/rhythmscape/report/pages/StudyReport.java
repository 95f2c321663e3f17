package org.rhythmscape.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.report.figures.Gallery;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.study.chapter.Block;
import org.rhythmscape.study.chapter.ChapterContent;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.result.StudySetup;

/** The report of a study, for a cardiologist. */
public final class StudyReport {
  private final StudyResult result;
  private final Page page;
  private final Gallery gallery;
  private final List<ChapterContent> chapters;
  private final ChapterPages pages;

  private StudyReport(StudyResult result, Gallery ofFindings, Gallery gallery) {
    this.result = result;
    this.gallery = gallery;
    StudySetup setup = result.setup();
    List<String> groups = setup.grouping().all();
    page =
        new Page(
            groups.size() < 2
                ? "Heart rhythm in a cohort"
                : "Heart rhythm in " + Names.series(groups),
            "A study of " + setup.sheet() + ".",
            setup.simulated());
    chapters = result.analyses().stream().map(AnalysisResult::chapter).toList();
    pages =
        new ChapterPages(
            page,
            new Gallery(
                Stream.concat(ofFindings.drawings().stream(), gallery.drawings().stream()).toList(),
                List.of()),
            result.highlights());
  }

  public static String html(StudyResult result, Plan plan, Gallery ofFindings, Gallery gallery) {
    StudyReport report = new StudyReport(result, ofFindings, gallery);
    StudyWarnings warnings = StudyWarnings.of(result);
    report.firstPages(warnings.cautions());
    report.appendix(warnings.details());
    new StudyMethods(result, plan).write(report.page, gallery);
    return report.page.finish();
  }

  private void firstPages(List<Problem> cautions) {
    page.section("What was found");
    page.lead(
        Headline.of(result)
            + (cautions.isEmpty()
                ? ""
                : " Mind the "
                    + (cautions.size() == 1 ? "caution" : cautions.size() + " cautions")
                    + " below."));
    List<Block> opening =
        new ArrayList<>(chapters.stream().flatMap(chapter -> chapter.opening().stream()).toList());
    opening.stream()
        .filter(block -> block.kind() == Block.Kind.STATEMENTS)
        .findFirst()
        .ifPresent(opening::remove);
    pages.write(opening);
    if (!cautions.isEmpty()) {
      page.section("Cautions");
      cautions.forEach(caution -> page.alert("Caution: " + ReaderText.of(caution) + "."));
    }
    chapters.stream()
        .filter(ChapterContent::isUpFront)
        .forEach(chapter -> pages.write(chapter.body()));
    new RecordingFlow(result).write(page);
  }

  private void appendix(List<Problem> warnings) {
    page.appendix();
    pages.writeFurtherFindings();
    new CohortSection(result).write(page, warnings);
    chapters.stream()
        .filter(chapter -> !chapter.isUpFront())
        .forEach(chapter -> pages.write(chapter.body()));
    List<String> placed =
        chapters.stream().flatMap(chapter -> chapter.texts(Block.Kind.FIGURE).stream()).toList();
    List<Gallery.Drawing> rest =
        gallery.drawings().stream()
            .filter(drawing -> !placed.contains(drawing.plot().id()))
            .toList();
    page.section("Figures of the tests");
    page.figures(
        rest.stream().filter(drawing -> drawing.plot().service() instanceof StudyPlot).toList());
    page.section("Figures of the dynamical landscape");
    page.figures(
        rest.stream().filter(drawing -> !(drawing.plot().service() instanceof StudyPlot)).toList());
    page.omissions(gallery);
  }
}
