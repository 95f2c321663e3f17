package org.rhythmscape.api.study;

import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.Settings;

/**
 * Computes further columns of a cohort sheet from those that it has, such as a risk score or a
 * class from an echocardiogram. They go into the results like the sheet's own.
 */
public interface ColumnDeriver extends Service {
  /**
   * Returns the new columns, or nothing if the sheet lacks what they need.
   *
   * @throws InputException if a cell is impossible; the study then does not start
   */
  Optional<DerivedColumns> derive(SheetView sheet, Settings settings) throws InputException;

  /** Returns the columns that the workstation offers users to fill. */
  default List<String> offeredColumns() {
    return List.of();
  }
}
