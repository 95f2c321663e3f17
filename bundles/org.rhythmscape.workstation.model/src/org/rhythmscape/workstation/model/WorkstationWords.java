package org.rhythmscape.workstation.model;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.rhythmscape.api.Place;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.recording.Episode;
import org.rhythmscape.cohort.privacy.PrivacySettings;
import org.rhythmscape.importers.preview.TablePreview;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ImportProfiles;

/** Words problems for the workstation, where choices are fields and tabs. */
public final class WorkstationWords {
  private WorkstationWords() {}

  public static String of(Problem problem) {
    return sentence(problem, Place::toString, "under \"How to read\"");
  }

  /** Words a problem of the cohort's table, whose lines are its recordings. */
  public static String ofCohort(Problem problem) {
    return sentence(
        problem,
        place -> place.kind() == Place.Kind.LINE ? "recording " + place.name() : place.toString(),
        "under \"How to read\"");
  }

  /** Words a problem beside the form that can solve it. */
  public static String inPreview(Problem problem) {
    return sentence(problem, Place::toString, "on the right");
  }

  /** Tells whether the import preview has a field that may solve a problem. */
  public static boolean previewHelps(Problem problem) {
    return problem.remedies().stream().anyMatch(remedy -> previewField(remedy.key()).isPresent());
  }

  /** Makes a sentence of a clause. A file's name at its start keeps its case. */
  public static String sentence(String clause) {
    boolean startsWithWord = clause.matches("(?s)\\p{Ll}+ .*");
    return (startsWithWord ? capital(clause) : clause)
        + (clause.endsWith(".") || clause.endsWith("?") ? "" : ".");
  }

  /** Turns an id such as {@code slowest-night} into words. */
  public static String name(String id) {
    return capital(id.replaceAll("[-_.]", " "));
  }

  public static String capital(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private static String sentence(Problem problem, Function<Place, String> places, String preview) {
    return sentence(problem.describe(places, remedy -> of(remedy, preview)));
  }

  private static String of(Remedy remedy, String preview) {
    return switch (remedy.action()) {
      case SET -> toSet(remedy, preview);
      case RESET -> "set " + remedy.key() + " back to its default in the Study tab";
      case LIST -> "";
    };
  }

  private static String toSet(Remedy remedy, String preview) {
    String value = remedy.value().isEmpty() ? "" : " to " + remedy.value();
    Optional<Setting<?>> field = previewField(remedy.key());
    // FIT files have a time zone too, and no preview.
    if (field.isPresent() && !"input.time-zone".equals(remedy.key())) {
      return "set \"" + field.get().description().split("[,;:]")[0] + "\"" + value + " " + preview;
    }
    return switch (remedy.key()) {
      case Remedy.OUTPUT -> "save the study elsewhere";
      case Remedy.MEMORY -> "close other programs, or start Rhythmscape with JAVA_OPTS=-Xmx4g";
      case Remedy.PROTOCOL ->
          "choose "
              + (remedy.value().isEmpty()
                  ? "another kind of recording"
                  : "\"" + name(remedy.value()) + "\"")
              + " in the Study tab";
      case Remedy.MEASURES, Remedy.SIZES -> "run the study";
      case ImportProfiles.SAVING -> "make one " + preview;
      case "privacy.leave-out" ->
          "enter \""
              + remedy.value()
              + "\" under Study > Advanced > "
              + PrivacySettings.DECLARATION.description();
      case ColumnDeclaration.KEY ->
          "make "
              + remedy.value().replaceFirst("=([^=]*)$", " \"$1\"")
              + " under Cohort > Roles and types";
      case "privacy.codes" -> "turn on the codes there";
      case "design.adjust" ->
          "tick " + remedy.value().replaceFirst(".*,", "") + " in the Study tab";
      case "groups.like-with-like" -> "set \"Like with like\" to true in the Study tab";
      case "validation.groups" ->
          "enter " + remedy.value() + " under Study > Advanced > Validating frozen findings";
      case "design.name" -> "choose that design in the Study tab";
      case "input.start" -> "enter it under Start in the Cohort tab";
      default ->
          "set "
              + remedy.key()
              + value
              + (remedy.key().matches("(outcome|survival)\\..*")
                  ? " in the Study tab"
                  : " under Study > Advanced");
    };
  }

  private static Optional<Setting<?>> previewField(String key) {
    return TablePreview.SETTINGS.settings().stream()
        .filter(setting -> TablePreview.SETTINGS.keyOf(setting).equals(key))
        .findFirst();
  }

  public static String of(Episode.Kind kind) {
    return kind == Episode.Kind.AF ? "Atrial fibrillation" : capital(kind.word());
  }
}
