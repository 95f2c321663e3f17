package org.rhythmscape.evidence.results;

import java.util.List;
import java.util.Optional;

/**
 * What a study found, the strongest first.
 *
 * @param detectable how large an effect it would have confirmed four times in five
 */
public record Findings(List<Finding> findings, Optional<String> detectable) {
  public static final String TABLE = "findings";
}
