package org.rhythmscape.evidence.results;

import java.util.List;
import java.util.Optional;

/**
 * What a study found, the strongest first.
 *
 * @param detectable how large an effect it would have confirmed four times in five
 * @param smallestP the least that so few subjects allow, or 0
 */
public record Findings(List<Finding> findings, Optional<String> detectable, double smallestP) {
  public static final String TABLE = "findings";
}
