package org.rhythmscape.study.cautions;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.pipeline.measuring.GridSensitivity;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.study.input.Observations;
import org.rhythmscape.tables.write.Table;

/**
 * The measures that reflect the sampling grid in a third or more of a group's recordings, and those
 * groups.
 */
public record GridReflection(Set<Measure> measures, List<String> groups) {
  /** Finds them by a test of a row of the observations and the index of a measure. */
  public static GridReflection of(
      Observations observations, List<Measure> all, BiPredicate<Integer, Integer> reflectsGrid) {
    Set<Integer> measures = new TreeSet<>();
    Set<String> groups = new LinkedHashSet<>();
    for (String group : Table.join(observations.grouping().all(), List.of(""))) {
      int[] rows = observations.rowsOf(List.of(group));
      for (int m = 0; rows.length > 0 && m < all.size(); m++) {
        int measure = m;
        if (3 * IntStream.of(rows).filter(row -> reflectsGrid.test(row, measure)).count()
            >= rows.length) {
          measures.add(m);
          groups.add(group.isEmpty() ? "the recordings without a group" : group);
        }
      }
    }
    return new GridReflection(
        new LinkedHashSet<>(measures.stream().map(all::get).toList()), List.copyOf(groups));
  }

  public Optional<Problem> caution() {
    return measures.isEmpty()
        ? Optional.empty()
        : Optional.of(GridSensitivity.caution(measures).in("in " + Names.series(groups)));
  }
}
