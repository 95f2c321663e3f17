package org.rhythmscape.statistics.internal.patients;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;

/** The first row of each subject in each group. */
final class Patients {
  private final Map<String, int[]> byGroup = new LinkedHashMap<>();
  private final List<int[]> tested = new ArrayList<>();
  private final boolean crossGroups;

  Patients(DataSet data) {
    int[] subjectOf = data.firstRowsOfSubjects();
    for (String group :
        Stream.concat(data.groups().stream(), data.shownGroups().stream()).toList()) {
      Set<Integer> seen = new HashSet<>();
      byGroup.put(
          group,
          IntStream.range(0, data.size())
              .filter(row -> data.group(row).equals(group) && seen.add(subjectOf[row]))
              .toArray());
    }
    // By name, so that no seeded test goes by the order of the sheet.
    data.groups().stream().sorted().forEach(group -> tested.add(byGroup.get(group)));
    int[] subjects =
        tested.stream().flatMapToInt(IntStream::of).map(row -> subjectOf[row]).toArray();
    crossGroups = IntStream.of(subjects).distinct().count() < subjects.length;
  }

  Map<String, int[]> byGroup() {
    return byGroup;
  }

  List<int[]> tested() {
    return tested;
  }

  /** Tells whether any subject is in several tested groups, which then are not independent. */
  boolean crossGroups() {
    return crossGroups;
  }

  long count() {
    return rows().count();
  }

  long missing(Variable variable) {
    return rows().filter(variable::isMissing).count();
  }

  private IntStream rows() {
    return byGroup.values().stream().flatMapToInt(IntStream::of);
  }
}
