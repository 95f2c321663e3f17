package org.rhythmscape.report.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rhythmscape.pipeline.recording.QualityVerdict;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;

/** The verdicts on a study's recordings, with the reasons for those that are not good. */
final class QualitySection {
  private QualitySection() {}

  static void write(StudyResult result, Page page) {
    page.subsection("Quality");
    List<String> counts = new ArrayList<>();
    for (QualityVerdict.Grade grade : QualityVerdict.Grade.values()) {
      counts.add(
          grade.word()
              + " in "
              + result.analysed().stream().filter(each -> gradeOf(each) == grade).count());
    }
    page.paragraph(
        "Of the analysed recordings, the quality is "
            + Names.series(counts)
            + ". All of them count in the tests.");
    List<List<String>> rows =
        result.analysed().stream()
            .filter(each -> gradeOf(each) != QualityVerdict.Grade.GOOD)
            .sorted(Comparator.comparing(QualitySection::gradeOf).reversed())
            .map(
                each ->
                    List.of(
                        each.name(),
                        each.row().group(),
                        gradeOf(each).word(),
                        each.quality().verdict().reasonsInWords()))
            .toList();
    if (!rows.isEmpty()) {
      page.table(List.of("Recording", "Group", "Quality", "Reason"), rows);
    }
  }

  private static QualityVerdict.Grade gradeOf(Outcome.Analysed recording) {
    return recording.quality().verdict().grade();
  }
}
