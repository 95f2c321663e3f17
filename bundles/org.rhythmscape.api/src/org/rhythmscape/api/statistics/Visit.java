package org.rhythmscape.api.statistics;

import java.util.Map;

/** One recording of a subject who is followed over time. */
public final class Visit {
  private final String group;
  private final String subject;
  private final double years;
  private final Map<String, Double> values;

  private Visit(String group, String subject, double years, Map<String, Double> values) {
    this.group = group;
    this.subject = subject;
    this.years = years;
    this.values = Map.copyOf(values);
  }

  /** Returns a visit with the value of each measure by its id. NaN stands for unknown. */
  public static Visit of(String group, String subject, double years, Map<String, Double> values) {
    return new Visit(group, subject, years, values);
  }

  public String group() {
    return group;
  }

  public String subject() {
    return subject;
  }

  /** Returns the time of the visit in years, as since a transplant, or NaN. */
  public double years() {
    return years;
  }

  /** Returns the value of a measure, or NaN. */
  public double value(String measure) {
    return values.getOrDefault(measure, Double.NaN);
  }
}
