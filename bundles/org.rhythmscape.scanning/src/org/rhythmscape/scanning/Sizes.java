package org.rhythmscape.scanning;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rhythmscape.runtime.ChoiceException;

/**
 * Window sizes as users write them: {@code 21..450}, {@code 21,100,450}, a mixture or {@code none}.
 */
public final class Sizes {
  private static final String NONE = "none";
  private static final int USUAL_FIRST = 21;
  private static final int USUAL_LAST = 450;
  private static final int LARGEST = 10_000_000;
  private static final int MOST = 20_000;
  private static final Pattern PART = Pattern.compile("(\\d{1,8})(?:\\s*\\.\\.\\s*(\\d{1,8}))?");

  private Sizes() {}

  /** Returns the sizes of the 2023 paper, up to any limit. */
  public static List<Integer> usual(OptionalInt largest) {
    return IntStream.rangeClosed(USUAL_FIRST, Math.min(USUAL_LAST, largest.orElse(USUAL_LAST)))
        .boxed()
        .toList();
  }

  /** Returns the sizes in rising order, each once. */
  public static List<Integer> parse(String text) throws ChoiceException {
    if (NONE.equalsIgnoreCase(text.strip())) {
      return List.of();
    }
    Set<Integer> sizes = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      Matcher range = PART.matcher(part.strip());
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
      if (first < 1 || last < first || last > LARGEST) {
        throw new ChoiceException(
            "sizes: '"
                + part
                + "' is not a size or a rising range; write 21..450, 21,100,450 or none");
      }
      if (sizes.size() + last - first >= MOST) {
        throw new ChoiceException("sizes: a scan takes at most " + MOST + " sizes");
      }
      IntStream.rangeClosed(first, last).forEach(sizes::add);
    }
    return List.copyOf(sizes);
  }

  /** Writes rising sizes in the shortest form. */
  public static String format(List<Integer> sizes) {
    StringJoiner parts = new StringJoiner(",").setEmptyValue(NONE);
    int start = 0;
    for (int end = 1; end <= sizes.size(); end++) {
      if (end == sizes.size() || sizes.get(end) != sizes.get(end - 1) + 1) {
        parts.add(sizes.get(start) + (end - start > 1 ? ".." + sizes.get(end - 1) : ""));
        start = end;
      }
    }
    return parts.toString();
  }
}
