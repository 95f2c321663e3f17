package org.rhythmscape.cohort.privacy;

import java.util.List;

/**
 * A row of a cohort sheet as the results show it.
 *
 * @param name that of its file, or a code
 * @param subject empty if the row has none
 * @param cells one for each of {@link Disclosure#columns}
 */
public record PublishedRow(
    String name, long line, String group, String subject, List<Object> cells) {
  public PublishedRow {
    cells = List.copyOf(cells);
  }
}
