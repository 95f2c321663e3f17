package org.rhythmscape.report.pages;

import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.render.Frame;
import org.rhythmscape.render.Svg;
import org.rhythmscape.report.figures.Gallery;
import org.rhythmscape.study.chapter.ChapterContent;
import org.rhythmscape.study.result.StudyResult;

/** The report of a validation. */
public final class ValidationReport {
  private ValidationReport() {}

  /** Takes the cohort with the validation as its one analysis, and any forest plot. */
  public static String html(StudyResult result, boolean simulated, Optional<Figure> forest) {
    Page page =
        new Page(
            "Frozen findings in a new cohort",
            "A validation in " + result.setup().sheet() + ".",
            simulated);
    ChapterContent chapter = result.analyses().get(0).chapter();
    ChapterPages pages = new ChapterPages(page, new Gallery(List.of(), List.of()), List.of());
    StudyWarnings warnings = StudyWarnings.of(result);
    page.section("What was found");
    page.lead(Headline.of(result));
    pages.write(chapter.opening().subList(1, chapter.opening().size()));
    forest.ifPresent(figure -> page.figure(figure, Svg.of(figure, Frame.PAGE, "forest")));
    pages.write(chapter.body());
    if (!warnings.cautions().isEmpty()) {
      page.section("Cautions");
      warnings
          .cautions()
          .forEach(caution -> page.alert("Caution: " + ReaderText.of(caution) + "."));
    }
    new RecordingFlow(result).write(page);
    new CohortSection(result).write(page, warnings.details());
    page.section("Methods");
    page.paragraph(
        String.join(" ", chapter.methods())
            + " The frozen file holds the protocol and every setting behind the features.");
    return page.finish();
  }
}
