package org.rhythmscape.cohort.sheet;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.plan.ProtocolPlan;

/**
 * One row of a cohort sheet.
 *
 * @param name the file as the sheet names it
 * @param group empty if the row has none
 * @param subject empty if the row has none
 * @param protocol present if the row has its own
 * @param cells one for each of {@link Cohort#columns}
 */
public record Member(
    String name,
    long line,
    String group,
    String subject,
    Optional<LocalTime> start,
    Optional<RowProfile> profile,
    Optional<ProtocolPlan> protocol,
    List<Object> cells) {
  /** Returns the name by which messages know the row. */
  public String label() {
    return name.isEmpty() ? "line " + line : name;
  }

  /** Returns the plan to read this row with: the study's, with the row's profile on top. */
  public Plan readingPlan(Plan study) {
    return profile.map(RowProfile::plan).orElse(study);
  }
}
