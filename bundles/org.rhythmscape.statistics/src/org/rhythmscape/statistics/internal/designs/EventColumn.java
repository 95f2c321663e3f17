package org.rhythmscape.statistics.internal.designs;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.Names;

/** Reads which rows ended in the event. Where a column's coding is open, it never guesses. */
final class EventColumn {
  static final String AUTO = "auto";

  /** Under such a heading, 1 or yes means no event in some sheets and the event in others. */
  private static final Pattern SAYS_NO_EVENT =
      Pattern.compile(
          "(?iu)(.*[^\\p{L}])?(cnsr|cens|censor(ed|ing)?|zensiert|alive|living|surviv(ed|or)|(event)?.?free|żyje|lebt)([^\\p{L}].*)?");

  private static final Set<String> EVENT_WORDS =
      Set.of("dead", "died", "death", "deceased", "event");
  private static final Set<String> NO_EVENT_WORDS = Set.of("alive", "censored", "none", "no event");

  private EventColumn() {}

  /** Returns 1 for the event and 0 for none, under a name that says what the event is. */
  static Variable read(Variable column, String codes, boolean blankIsNoEvent)
      throws InputException {
    Variable kinds = column.isNumeric() ? column.ofType(Variable.Type.CATEGORY).decoded() : column;
    List<String> levels =
        kinds.levels().stream().map(level -> level.toLowerCase(Locale.ROOT)).toList();
    List<String> events =
        AUTO.equals(codes) ? usualEvents(kinds, levels) : namedEvents(kinds, levels, codes);
    double[] flags = kinds.numbers();
    for (int row = 0; row < flags.length; row++) {
      if (kinds.isMissing(row)) {
        flags[row] = blankIsNoEvent ? 0 : Double.NaN;
      } else {
        flags[row] = events.contains(levels.get((int) flags[row])) ? 1 : 0;
      }
    }
    String name =
        AUTO.equals(codes)
            ? column.name()
            : column.name() + " = " + Names.series(split(codes)).replace(" and ", " or ");
    return Variable.numeric(name, flags);
  }

  private static List<String> usualEvents(Variable column, List<String> levels)
      throws InputException {
    Remedy code =
        Remedy.set(SurvivalDesign.EVENT_CODE.sharedKey().orElseThrow(), "CODE")
            .withPurpose("to say which of " + listed(column) + " is the event");
    List<String> events =
        levels.stream()
            .filter(level -> EVENT_WORDS.contains(level) || Variables.YES.contains(level))
            .toList();
    if (!levels.stream()
        .allMatch(
            level ->
                events.contains(level)
                    || NO_EVENT_WORDS.contains(level)
                    || Variables.NO.contains(level))) {
      throw InputException.of(
          "the column '"
              + column.name()
              + "' must hold 1 or yes for the event and 0 or no for none; other codes could mean"
              + " either",
          code);
    }
    boolean speaksForItself =
        levels.stream()
            .allMatch(level -> EVENT_WORDS.contains(level) || NO_EVENT_WORDS.contains(level));
    if (!speaksForItself && SAYS_NO_EVENT.matcher(column.name()).matches()) {
      String marked = events.isEmpty() ? "1" : events.get(0);
      String unmarked =
          levels.stream().filter(level -> !events.contains(level)).findFirst().orElse("0");
      throw InputException.of(
          "by its name, the column '"
              + column.name()
              + "' marks the censored, who had no event, and not the event",
          Remedy.set(code.key(), unmarked).withPurpose("if that is so"),
          Remedy.set(code.key(), marked).withPurpose("if it marks the event"));
    }
    return events;
  }

  private static List<String> namedEvents(Variable column, List<String> levels, String codes)
      throws InputException {
    List<String> events = split(codes.toLowerCase(Locale.ROOT));
    List<String> absent = events.stream().filter(code -> !levels.contains(code)).toList();
    // A cohort may lack one of several causes of death, but a word that is not there is misspelt.
    if (!levels.isEmpty()
        && (absent.equals(events) || absent.stream().anyMatch(code -> !code.matches("\\d+")))) {
      throw new InputException(
          "the column '"
              + column.name()
              + "' has no event code "
              + Names.series(absent)
              + "; it has "
              + listed(column));
    }
    return events;
  }

  private static String listed(Variable column) {
    return Names.series(column.levels().stream().limit(12).toList());
  }

  private static List<String> split(String codes) {
    return Stream.of(codes.split(",")).map(String::strip).filter(code -> !code.isEmpty()).toList();
  }
}
