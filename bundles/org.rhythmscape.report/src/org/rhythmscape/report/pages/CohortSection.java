package org.rhythmscape.report.pages;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Ties;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.pipeline.recording.QualityCounts;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.ReaderNumbers;

/** Who is in a study, who is not, and what was doubtful about them. */
record CohortSection(StudyResult result) {
  void write(Page page, List<Problem> warnings) {
    page.section("The cohort");
    page.paragraph(
        result.analysed().size()
            + " of "
            + NumberText.count(result.outcomes().size(), "recording")
            + " could be analysed. Counts are given as median [quartiles].");
    Set<String> groups = new LinkedHashSet<>(result.setup().grouping().all());
    result.outcomes().forEach(each -> groups.add(each.row().group()));
    page.table(
        List.of(
            "Group",
            "Role",
            "Recordings",
            "Subjects",
            "Excluded",
            "Normal intervals (%)",
            "Intervals analysed",
            "Repaired",
            "Breaks"),
        groups.stream().map(this::row).toList());
    exclusions(page);
    QualitySection.write(result, page);
    if (!warnings.isEmpty()) {
      page.subsection("Warnings on the sheet and on single recordings");
      page.list(warnings.stream().map(ReaderText::of).toList());
    }
    if (result.problems().stream().anyMatch(problem -> problem.kind() == Problem.Kind.UNDEFINED)) {
      page.note(
          "Some values are undefined, and left out of their tests. The file undefined.csv says"
              + " which and why.");
    }
  }

  private List<String> row(String group) {
    List<Outcome.Analysed> own =
        result.analysed().stream().filter(each -> each.row().group().equals(group)).toList();
    long subjects =
        own.stream()
            .map(each -> each.row().subject().isEmpty() ? each.row().line() : each.row().subject())
            .distinct()
            .count();
    long excluded =
        result.excluded().stream().filter(each -> each.row().group().equals(group)).count();
    return List.of(
        group.isEmpty() ? "(no group)" : group,
        role(group),
        String.valueOf(own.size()),
        String.valueOf(subjects),
        String.valueOf(excluded),
        spread(own, QualityCounts::normalPercent),
        spread(own, QualityCounts::intervals),
        spread(own, QualityCounts::repaired),
        spread(own, QualityCounts::breaks));
  }

  private String role(String group) {
    Grouping grouping = result.setup().grouping();
    if (grouping.shown().contains(group)) {
      return "shown only";
    }
    return grouping.tested().contains(group)
            || result.design().groups() == StudyDesign.GroupRole.UNUSED
        ? "tested"
        : "not compared";
  }

  private void exclusions(Page page) {
    if (!result.excluded().isEmpty()) {
      page.subsection("Excluded");
      page.table(
          List.of("Recording", "Group", "Reason"),
          result.excluded().stream()
              .map(each -> List.of(each.name(), each.row().group(), ReaderText.of(each.reason())))
              .toList());
    }
    List<String> edited =
        result.analysed().stream()
            .filter(each -> !each.edits().isEmpty())
            .map(each -> each.name() + " (" + each.edits().size() + ")")
            .toList();
    if (!edited.isEmpty()) {
      page.paragraph(
          "The user edited beats or chose the night in "
              + Names.series(edited)
              + ". The file provenance.json lists the edits.");
    }
  }

  private static String spread(
      List<Outcome.Analysed> recordings, ToDoubleFunction<QualityCounts> count) {
    Quantiles quantiles =
        new Quantiles(
            recordings.stream().map(Outcome.Analysed::quality).mapToDouble(count).toArray());
    return Ties.equal(quantiles.at(0), quantiles.at(1))
        ? ReaderNumbers.number(quantiles.median())
        : ReaderNumbers.withRange(quantiles.median(), quantiles.at(0.25), quantiles.at(0.75));
  }
}
