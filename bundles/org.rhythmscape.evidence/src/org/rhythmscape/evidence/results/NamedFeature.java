package org.rhythmscape.evidence.results;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.study.Feature;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.scanning.Sizes;

/**
 * A number that any series has: a measure of the whole, or its mean over some sizes of a selector.
 *
 * @param selector empty for the whole series
 */
public record NamedFeature(String measure, String selector, List<Integer> sizes) {
  private static final Pattern TEXT = Pattern.compile("(?:([^:@]+):)?([^:@]+)(?:@([\\d., ]+))?");

  public static NamedFeature of(Feature feature) {
    return new NamedFeature(
        feature.measure(),
        feature.selector(),
        feature.isOfWindows() ? List.of(feature.size()) : List.of());
  }

  /**
   * Reads such as {@code SDNN}, {@code maxHR:SDNN@21..100}, or {@code maxHR:SDNN} with no sizes
   * yet.
   */
  public static NamedFeature parse(String text) throws InputException {
    Matcher parts = TEXT.matcher(text.strip());
    if (!parts.matches() || (parts.group(1) == null && parts.group(3) != null)) {
      throw new InputException(
          "'"
              + text
              + "' is no feature; write a measure such as SDNN, or SELECTOR:MEASURE@SIZES such as"
              + " maxHR:SDNN@100");
    }
    try {
      String sizes = parts.group(3);
      return new NamedFeature(
          String.valueOf(parts.group(2)),
          Objects.requireNonNullElse(parts.group(1), ""),
          sizes == null ? List.of() : Sizes.parse(sizes));
    } catch (ChoiceException e) {
      throw e.asInput().in(text);
    }
  }

  public boolean isOfWindows() {
    return !selector.isEmpty();
  }

  /** Returns it as statements name it, with the size 0 where it has several. */
  public Feature asFeature() {
    return new Feature(measure, selector, sizes.size() == 1 ? sizes.get(0) : 0);
  }

  /** Returns the mean of its values at its sizes, of which undefined ones are left out. */
  public static double mean(DoubleStream values) {
    return values.filter(Double::isFinite).average().orElse(Double.NaN);
  }

  public String sizesAsText() {
    return isOfWindows() ? Sizes.format(sizes) : "";
  }

  @Override
  public String toString() {
    return isOfWindows() ? selector + ":" + measure + "@" + sizesAsText() : measure;
  }
}
