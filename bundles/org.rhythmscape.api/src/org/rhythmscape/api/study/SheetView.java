package org.rhythmscape.api.study;

import java.util.List;
import org.rhythmscape.api.InputException;

/** A cohort sheet, by indices from 0. Only the product implements it, and may add methods. */
public interface SheetView {
  List<String> columns();

  /** Returns the number of rows. */
  int size();

  /** Returns a cell, or an empty string if it is missing. */
  String text(int row, int column);

  /**
   * Returns a column's numbers, with NaN for missing.
   *
   * @throws InputException if a cell holds anything else
   */
  double[] numbers(int column) throws InputException;

  /** Returns a fault that names a cell, and goes on with a clause such as "is not a sex". */
  InputException fault(int row, int column, String clause);
}
