package org.rhythmscape.cohort.columns;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rhythmscape.api.series.Protocol;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;

/**
 * What a cell says of its row's protocol: a name, or else a clock range.
 *
 * @param name that of an installed protocol, or empty
 */
public record ProtocolCell(String name, String from, String to) {
  private static final Pattern RANGE =
      Pattern.compile("(\\d\\d?:\\d\\d)\\s*(?:-|–|\\.\\.|to)\\s*(\\d\\d?:\\d\\d)");

  public static Optional<ProtocolCell> of(String cell, Catalogue catalogue) {
    Matcher range = RANGE.matcher(cell);
    if (range.matches()) {
      return Optional.of(new ProtocolCell("", range.group(1), range.group(2)));
    }
    return catalogue.all(Protocol.class).stream()
        .map(Entry::id)
        .filter(cell::equalsIgnoreCase)
        .findFirst()
        .map(id -> new ProtocolCell(id, "", ""));
  }

  public boolean isRange() {
    return !from.isEmpty();
  }
}
