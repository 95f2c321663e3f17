package org.rhythmscape.plots.internal;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.figure.StudyView;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.statistics.FollowUp;
import org.rhythmscape.api.statistics.Visit;

/** What the plots of a follow-up share. */
final class Visits {
  private Visits() {}

  static boolean areTimed(FollowUp recordings) {
    return recordings.groups().stream()
        .flatMap(group -> recordings.visits(group).stream())
        .anyMatch(visit -> !Double.isNaN(visit.years()));
  }

  static FollowUp requireTimed(StudyView study) throws InputException {
    if (!areTimed(study.recordings())) {
      throw new InputException(
          "the follow-up needs columns with the roles subject and visit-time, such as subject and"
              + " months, in the results");
    }
    return study.recordings();
  }

  /** Returns each subject's visits that have a time and a value, the earliest first. */
  static List<List<Visit>> bySubject(List<Visit> visits, Measure measure) {
    return List.copyOf(
        visits.stream()
            .filter(visit -> Double.isFinite(visit.years() + visit.value(measure.id())))
            .sorted(Comparator.comparingDouble(Visit::years))
            .collect(Collectors.groupingBy(Visit::subject, TreeMap::new, Collectors.toList()))
            .values());
  }

  static double[] values(List<Visit> visits, Measure measure) {
    return visits.stream().mapToDouble(visit -> visit.value(measure.id())).toArray();
  }
}
