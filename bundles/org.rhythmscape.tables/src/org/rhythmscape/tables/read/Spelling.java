package org.rhythmscape.tables.read;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Names that look alike may be stored differently, as macOS and Windows do with accents. */
public final class Spelling {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private static final List<Set<String>> SYNONYMS =
      List.of(Set.of("m", "male", "f", "female"), Set.of("y", "yes", "n", "no"));

  private Spelling() {}

  /** Tells whether some words are all of one such kind, in which the first letter says all. */
  public static boolean areSexOrYesAndNo(List<String> words) {
    List<String> lower = words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
    return SYNONYMS.stream().anyMatch(kind -> kind.containsAll(lower));
  }

  public static boolean sameCategory(String first, String second) {
    return first.equalsIgnoreCase(second)
        || (areSexOrYesAndNo(List.of(first, second)) && first.regionMatches(true, 0, second, 0, 1));
  }

  /** Returns what all Unicode forms of a name have in common. */
  public static String key(String name) {
    return INVISIBLE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("");
  }

  /** Tells whether two names of columns differ at most in case, blanks and underscores. */
  public static boolean sameName(String a, String b) {
    return squeezed(a).equalsIgnoreCase(squeezed(b));
  }

  /** Tells whether a name is a heading, or the heading without a unit in brackets at its end. */
  public static boolean namesColumn(String name, String heading) {
    return sameName(name, heading)
        || (!name.isEmpty() && sameName(name, heading.replaceFirst("\\([^()]*\\)$", "")));
  }

  private static String squeezed(String name) {
    return key(name).replaceAll("[\\s_\u00a0]", "");
  }
}
