package org.rhythmscape.statistics;

import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.Group;

/** Lets each subject of a group count once. */
public final class SubjectMeans {
  private SubjectMeans() {}

  /** Returns each subject's mean of a number for each value of a group. */
  public static double[] of(Group group, double[] numbers) {
    int[] subjects = group.subjects();
    return IntStream.range(0, subjects.length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> subjects[i], LinkedHashMap::new, Collectors.averagingDouble(i -> numbers[i])))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
