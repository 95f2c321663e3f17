package org.rhythmscape.batch.internal;

import java.util.Map;
import org.rhythmscape.api.Place;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ImportProfiles;
import org.rhythmscape.pipeline.plan.ScreenSettings;

/** Words problems for the command line, where choices are options. */
final class CommandLineWords {
  /** The choices that have an option of their own; any other goes through --set. */
  private static final Map<String, String> OPTIONS =
      Map.ofEntries(
          Map.entry(Remedy.PROTOCOL, "--protocol"),
          Map.entry(Remedy.MEASURES, "--measures"),
          Map.entry(Remedy.SIZES, "--sizes"),
          Map.entry("symbols.bin", "--bin"),
          Map.entry("scan.step", "--step"),
          Map.entry("input.rate", "--rate"),
          Map.entry("input.unit", "--unit"),
          Map.entry("input.time-zone", "--time-zone"),
          Map.entry("input.importer", "--importer"),
          Map.entry("beats.markers", "--mark"),
          Map.entry(ScreenSettings.LEVEL_KEY, "--screen"),
          Map.entry("random.seed", "--seed"),
          Map.entry("detrend.method", "--detrend"),
          Map.entry("resampling.lambda", "--lambda"),
          Map.entry("day.wake", "--wake"),
          Map.entry("day.sleep", "--sleep"),
          Map.entry("surrogates.kinds", "--surrogates"),
          Map.entry("time-unit", "--time-unit"),
          Map.entry("design.name", "--design"),
          Map.entry("design.adjust", "--adjust"),
          Map.entry("outcome.column", "--outcome"),
          Map.entry("privacy.leave-out", "--leave-out"));

  private CommandLineWords() {}

  static String of(Problem problem) {
    return problem.describe(Place::toString, CommandLineWords::of);
  }

  private static String of(Remedy remedy) {
    return switch (remedy.action()) {
      case SET -> toSet(remedy.key(), remedy.value());
      case RESET ->
          "leave out "
              + ("beats.detect".equals(remedy.key())
                  ? "--detect"
                  : OPTIONS.getOrDefault(remedy.key(), "--set " + remedy.key()));
      case LIST -> "see 'rhythmscape list " + remedy.key() + "'";
    };
  }

  private static String toSet(String key, String value) {
    if (OPTIONS.containsKey(key)) {
      return "give " + (OPTIONS.get(key) + " " + value).strip();
    }
    return switch (key) {
      case Remedy.OUTPUT -> "choose another --out";
      case Remedy.MEMORY -> "allow more with JAVA_OPTS=-Xmx4g, or use fewer --threads";
      case ColumnDeclaration.KEY -> "give --declare " + quoted(value);
      case "groups.like-with-like" -> "give --like-with-like";
      case "validation.groups" -> "give --as " + value;
      case "privacy.codes" -> "give --codes";
      case "models.predict" -> "run the study with --predict";
      case "models.cluster" -> "run the study with --cluster";
      case ImportProfiles.SAVING -> "save one with 'rhythmscape info FILE --save-profile NAME'";
      case "input.start" -> "give --start HH:MM, or a start column in the cohort sheet";
      default -> "give --set " + quoted(key + "=" + (value.isEmpty() ? "VALUE" : value));
    };
  }

  /** A shell would split a word at a blank, and take an angle bracket for its own. */
  private static String quoted(String word) {
    return word.matches("(?s).*[\\s<>()].*") ? "\"" + word + "\"" : word;
  }
}
