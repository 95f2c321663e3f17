package org.rhythmscape.tables.read;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Names that look alike may be stored differently, as macOS and Windows do with accents. */
public final class Spelling {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private Spelling() {}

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
