package org.rhythmscape.evidence.results;

import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.study.Feature;
import org.rhythmscape.api.study.Subjects;

/**
 * Confirmed results that say the same: pairs of the scan, or with no scan measures of the whole
 * series. The numbers are those of the first.
 *
 * @param members the simplest first
 * @param feature the first, at the size at which it has its median statistic
 * @param isSummary whether each value sums up all windows of a recording
 * @param values one for each analysed recording
 * @param medians one for each group
 * @param unit that of the values, or empty
 * @param wholeSeries empty with no scan
 * @param reflectsGrid whether the first's measure largely reflects the sampling grid in a group
 * @param stress absent if it was not asked for, or the design has no standard effect
 */
public record Finding(
    List<Member> members,
    Feature feature,
    boolean isSummary,
    List<Double> values,
    List<Double> medians,
    String unit,
    Readings readings,
    Optional<WholeSeries> wholeSeries,
    boolean reflectsGrid,
    Optional<Stress> stress) {
  /**
   * One confirmed result.
   *
   * @param selector empty for a measure of the whole series
   */
  public record Member(String selector, String measure, Confirmations verdicts) {}

  /**
   * What one test says of some values.
   *
   * @param direction such as "is higher in A than in B"; empty if it is not known
   * @param reservation a clause that must go with it, or nothing
   */
  public record Reading(
      Confirmation verdict,
      String direction,
      List<Effect> effects,
      Subjects subjects,
      String reservation) {}

  /** What the tests say of some values: as they stand, and with other things held fixed. */
  public record Readings(
      Reading plain, Optional<Reading> beyondHeartRate, Optional<Reading> adjusted) {}

  /**
   * What is left of a finding without windows.
   *
   * @param own the tests of its own measure, unless the question is about that measure
   * @param shownBy the measure that shows it: its own, or else one that goes with it; or empty
   * @param ofOther the test of that other measure
   */
  public record WholeSeries(
      Likeness likeness, Optional<Readings> own, String shownBy, Optional<Reading> ofOther) {}

  /** How the whole series shows a finding, against its windows. */
  public enum Likeness {
    AS_WELL,
    LESS_CLEARLY,
    THE_OTHER_WAY,
    NOT_SHOWN
  }

  public Finding with(Optional<Stress> found) {
    return new Finding(
        members,
        feature,
        isSummary,
        values,
        medians,
        unit,
        readings,
        wholeSeries,
        reflectsGrid,
        found);
  }

  public Member lead() {
    return members.get(0);
  }
}
