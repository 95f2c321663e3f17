package org.rhythmscape.api.study;

import java.util.List;

/**
 * A finding, which gets a figure of its values as the study's design draws them.
 *
 * @param label a few words that name it in a list, and over its figure
 * @param axis what its values are, such as "std of SDNN"
 * @param values one for each row of the study
 * @param numbers its medians and effects
 * @param trust what speaks for it and against it
 */
public record Highlight(
    Statement claim,
    String label,
    String axis,
    String unit,
    List<Double> values,
    List<Statement> numbers,
    List<Statement> trust) {
  public Highlight {
    values = List.copyOf(values);
    numbers = List.copyOf(numbers);
    trust = List.copyOf(trust);
  }
}
