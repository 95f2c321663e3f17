package org.rhythmscape.reference.cohorts;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A design with its numbers of subjects. The last group or condition, or a quarter of the subjects
 * of the other designs, are the patients: they have higher outcomes and hazards.
 */
public record Shape(String design, List<Integer> sizes) {
  public static final List<Shape> GRID =
      Stream.of(
              "groups:54,16",
              "groups:34,8",
              "groups:12,22,8",
              "groups:54,16,11",
              "paired:16,16",
              "paired:54,54",
              "paired:22,22,22",
              "outcome:42",
              "outcome:70",
              "survival:42",
              "survival:70")
          .map(Shape::parse)
          .toList();

  /** Reads such as {@code groups:54,16}. */
  public static Shape parse(String text) {
    String[] parts = text.split(":");
    return new Shape(parts[0], Stream.of(parts[1].split(",")).map(Integer::valueOf).toList());
  }

  boolean isPaired() {
    return "paired".equals(design);
  }

  boolean hasGroups() {
    return sizes.size() > 1;
  }

  @Override
  public String toString() {
    return design + ":" + sizes.stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}
