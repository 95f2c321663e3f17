package org.rhythmscape.evidence.results;

import java.util.List;
import java.util.Optional;

/**
 * What a study found, the strongest first.
 *
 * @param detectable how large an effect it would have confirmed four times in five
 * @param isStressed whether the findings were to be stressed
 * @param smallestP the least that so few subjects allow, or 0
 */
public record Findings(
    List<Finding> findings, Optional<String> detectable, double smallestP, boolean isStressed) {
  public static final String TABLE = "findings";
}
