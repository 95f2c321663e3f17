package org.rhythmscape.report.pages;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rhythmscape.api.Place;
import org.rhythmscape.api.Problem;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;

/**
 * Sorts the warnings of a study by where its reader gets them. None that bears on a finding is
 * dropped: exclusions and methods have their own sections, and undefined values their own file.
 *
 * @param cautions those on the study as a whole
 * @param details those on single recordings and on single lines of the sheet
 */
public record StudyWarnings(List<Problem> cautions, List<Problem> details) {
  private static final Set<Problem.Kind> TOLD_ELSEWHERE =
      EnumSet.of(
          Problem.Kind.EXCLUSION,
          Problem.Kind.METHOD,
          Problem.Kind.UNDEFINED,
          Problem.Kind.AUTOMATIC,
          Problem.Kind.EDITED,
          Problem.Kind.PRIVACY);
  private static final int MOST_ON_THE_SHEET = 3;

  public static StudyWarnings of(StudyResult result) {
    Set<String> recordings =
        result.outcomes().stream().map(Outcome::name).collect(Collectors.toSet());
    Set<Problem> cautions = new LinkedHashSet<>(result.design().cautions());
    List<Problem> onSheet = new ArrayList<>();
    List<Problem> onRecordings = new ArrayList<>();
    for (Problem problem : result.problems()) {
      String place = problem.places().stream().findFirst().map(Place::name).orElse("");
      if (TOLD_ELSEWHERE.contains(problem.kind()) || cautions.contains(problem)) {
        continue;
      }
      if (recordings.contains(place)) {
        onRecordings.add(problem);
      } else if (place.equals(result.setup().sheet())) {
        onSheet.add(problem);
      } else {
        cautions.add(problem);
      }
    }
    if (onSheet.size() <= MOST_ON_THE_SHEET) {
      cautions.addAll(onSheet);
      onSheet.clear();
    } else {
      cautions.add(
          Problem.of(
              Problem.Kind.CAUTION,
              "there are "
                  + onSheet.size()
                  + " warnings on the sheet, which the report's appendix lists"));
    }
    onSheet.addAll(onRecordings);
    return new StudyWarnings(List.copyOf(cautions), onSheet);
  }
}
