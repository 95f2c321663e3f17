package org.rhythmscape.evidence.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.rhythmscape.api.study.Tabulation;

/** The verdicts on one measure or pair: as it stands, and with other things held fixed. */
public record Confirmations(
    Confirmation plain, Optional<Confirmation> beyondHeartRate, Optional<Confirmation> adjusted) {
  public boolean holdsBeyondHeartRate() {
    return beyondHeartRate.filter(Confirmation::confirmed).isPresent();
  }

  public boolean holdsAdjusted() {
    return adjusted.filter(Confirmation::confirmed).isPresent();
  }

  public boolean isPulse() {
    return beyondHeartRate.filter(Confirmation::isPulse).isPresent();
  }

  /** Adds the columns of the tests with something held fixed that some rows have had. */
  public static <@NonNull T> void addColumns(
      Tabulation<T> table, List<T> rows, Function<T, Confirmations> verdicts) {
    if (rows.stream().map(verdicts).anyMatch(row -> row.beyondHeartRate.isPresent())) {
      table.column(
          "p_family_hr", row -> verdicts.apply(row).beyondHeartRate.orElseThrow().pFamily());
      table.column("beyond_hr", row -> verdicts.apply(row).beyondHeartRate.orElseThrow().cell());
    }
    if (rows.stream().map(verdicts).anyMatch(row -> row.adjusted.isPresent())) {
      table.column(
          "p_family_adjusted", row -> verdicts.apply(row).adjusted.orElseThrow().pFamily());
      table.column("confirmed_adjusted", row -> verdicts.apply(row).adjusted.orElseThrow().cell());
    }
  }
}
