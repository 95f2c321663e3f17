package org.rhythmscape.cohort.sheet;

import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.columns.ProtocolCell;
import org.rhythmscape.cohort.columns.SheetColumns;
import org.rhythmscape.numerics.WakingHours;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.plan.ProtocolPlan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.tables.read.ClockTimes;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Sheet;
import org.rhythmscape.tables.write.NumberText;

/** Reads the cells by which a row picks its own part: its protocol, and its hours of sleep. */
final class RowProtocols {
  private final Sheet sheet;
  private final SheetColumns columns;
  private final Plan plan;
  private final Map<String, Integer> uses = new TreeMap<>();

  RowProtocols(Sheet sheet, SheetColumns columns, Plan plan) {
    this.sheet = sheet;
    this.columns = columns;
    this.plan = plan;
  }

  /** Returns the protocol of a row, if it is not the study's. */
  Optional<ProtocolPlan> of(Row row) throws InputException {
    OptionalInt column = columns.find(ColumnRole.PROTOCOL);
    Optional<ProtocolCell> given = ProtocolCell.of(row.cell(column), plan.catalogue());
    if (given.isEmpty() && !sheet.isMissing(row.cell(column))) {
      throw sheet.fault(
          row, column.getAsInt(), "is neither a protocol nor a clock range such as 01:00-05:00");
    }
    ProtocolCell cell = given.orElse(new ProtocolCell("", "", ""));
    try {
      ProtocolPlan own =
          cell.isRange()
              ? plan.protocol().between(cell.from(), cell.to(), plan.catalogue())
              : ProtocolPlan.instead(plan, cell.name(), Map.of());
      boolean isOwn = !own.name().equals(plan.protocol().name());
      if (isOwn) {
        uses.merge(
            cell.isRange()
                ? "the clock range "
                    + cell.from()
                    + " to "
                    + cell.to()
                    + ", in place of the steps that pick,"
                : "the protocol " + own.name(),
            1,
            Integer::sum);
      }
      Map<String, String> hours = dependsOnHours(own) ? hours(row) : Map.of();
      if (!hours.isEmpty()) {
        uses.merge("their own hours of sleep", 1, Integer::sum);
        return Optional.of(ProtocolPlan.instead(plan, cell.name(), hours));
      }
      return isOwn ? Optional.of(own) : Optional.empty();
    } catch (ChoiceException e) {
      throw InputException.of(e.asInput().problem().atLine(row.line()), e);
    }
  }

  /** Says what the rows so far have chosen. */
  Optional<Problem> note() {
    StringJoiner chosen = new StringJoiner(", and ", "the sheet gives ", "");
    uses.forEach((use, count) -> chosen.add(use + " to " + NumberText.count(count, "recording")));
    return uses.isEmpty()
        ? Optional.empty()
        : Optional.of(Problem.of(Problem.Kind.METHOD, chosen.toString()));
  }

  /** Returns the settings of a row's own day and night. */
  private Map<String, String> hours(Row row) throws InputException {
    Map<String, String> settings = new TreeMap<>();
    for (ColumnRole role : List.of(ColumnRole.SLEEP, ColumnRole.WAKE)) {
      OptionalInt column = columns.find(role);
      if (!sheet.isMissing(row.cell(column))) {
        LocalTime time =
            ClockTimes.parse(row.cell(column))
                .orElseThrow(
                    () ->
                        sheet.fault(
                            row, column.getAsInt(), "is not a time of day; write it as 22:05"));
        settings.put("day." + ColumnDeclaration.word(role), time.toString());
      }
    }
    return settings;
  }

  private static boolean dependsOnHours(ProtocolPlan protocol) {
    String key = WakingHours.WAKE.sharedKey().orElseThrow();
    return protocol.steps().stream().anyMatch(step -> step.settings().asText().containsKey(key));
  }
}
