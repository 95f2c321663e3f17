package org.rhythmscape.study.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Sha256;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.study.result.ChoiceRecord;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.store.ResultFile;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.Table;

/** What differs between a study and the results that its folder held before. */
record RunChanges(List<List<Object>> rows) {
  static final String FILE = "changes.csv";

  private static final int NAMED = 4;

  /** Returns nothing if the folder has no readable result, or nothing has changed. */
  static Optional<RunChanges> since(Path folder, StudyResult now, Plan plan) {
    Path file = folder.resolve(FolderFiles.RESULT);
    try {
      return FolderFiles.hasResults(folder) && Files.exists(file)
          ? Optional.of(between(ResultFile.read(file, plan.catalogue()), now, plan))
              .filter(changes -> !changes.rows.isEmpty())
          : Optional.empty();
    } catch (InputException aboutToBeReplaced) {
      return Optional.empty();
    }
  }

  Table table() {
    return Table.of(List.of("kind", "what", "before", "now"), rows);
  }

  Problem notice() {
    StringJoiner parts = new StringJoiner("; ");
    for (String kind : List.of("recording", "setting", "verdict")) {
      List<String> names =
          rows.stream()
              .filter(row -> row.get(0).equals(kind))
              .map(row -> String.valueOf(row.get(1)))
              .toList();
      String which = names.size() > NAMED ? "" : " (" + String.join(", ", names) + ")";
      parts.add(names.isEmpty() ? "no " + kind : NumberText.count(names.size(), kind) + which);
    }
    return Problem.of(
        Problem.Kind.STALE,
        "changed since the last run: " + parts + ". The file " + FILE + " has the details");
  }

  private static RunChanges between(StudyResult before, StudyResult now, Plan plan) {
    List<List<Object>> rows = new ArrayList<>();
    List<String> keys =
        before.setup().choices().differences(now.setup().choices(), EnginePart.Reach.NUMBERS, plan);
    // The names of the last run must not come back beside new codes.
    if (keys.stream().noneMatch(key -> key.startsWith("privacy."))) {
      add("recording", recordings(before), recordings(now), rows);
      if (!before.setup().sheetDigest().equals(now.setup().sheetDigest())) {
        rows.add(
            List.of(
                "setting",
                "the sheet",
                digest(before.setup().sheetDigest()),
                digest(now.setup().sheetDigest())));
      }
    }
    keys.forEach(key -> rows.add(List.of("setting", key, choice(before, key), choice(now, key))));
    add("verdict", verdicts(before), verdicts(now), rows);
    return new RunChanges(rows);
  }

  private static void add(
      String kind, Map<String, String> before, Map<String, String> now, List<List<Object>> rows) {
    Set<String> names = new TreeSet<>(before.keySet());
    names.addAll(now.keySet());
    String absent = "verdict".equals(kind) ? "not confirmed" : "absent";
    names.stream()
        .filter(name -> !Objects.equals(before.get(name), now.get(name)))
        .forEach(
            name ->
                rows.add(
                    List.of(
                        kind,
                        name,
                        before.getOrDefault(name, absent),
                        now.getOrDefault(name, absent))));
  }

  private static Map<String, String> recordings(StudyResult result) {
    Map<String, String> states = new HashMap<>();
    for (Outcome outcome : result.outcomes()) {
      String state =
          (outcome instanceof Outcome.Analysed ? "analysed" : "excluded")
              + (outcome.row().group().isEmpty() ? "" : " in " + outcome.row().group())
              + ", files "
              + digest(
                  Sha256.of(
                      outcome.inputs().stream().map(Outcome.Input::sha256).toList().toString()));
      states.merge(outcome.name(), state, (first, second) -> first + "; " + second);
    }
    return states;
  }

  private static Map<String, String> verdicts(StudyResult result) {
    Map<String, Confirmations> all = new HashMap<>();
    result
        .result(Comparison.class)
        .ifPresent(tests -> tests.rows().forEach(row -> all.put(row.measure(), row.verdicts())));
    result
        .result(ScanTests.class)
        .ifPresent(
            scan ->
                scan.pairs()
                    .forEach(
                        pair -> all.put(pair.selector() + ":" + pair.measure(), pair.verdicts())));
    Map<String, String> words = new HashMap<>();
    for (Map.Entry<String, Confirmations> each : all.entrySet()) {
      Confirmations verdicts = each.getValue();
      Map.of(
              "",
              verdicts.plain().confirmed(),
              " beyond heart rate",
              verdicts.holdsBeyondHeartRate(),
              " adjusted",
              verdicts.holdsAdjusted())
          .entrySet()
          .stream()
          .filter(Map.Entry::getValue)
          .forEach(test -> words.put(each.getKey() + test.getKey(), "confirmed"));
    }
    return words;
  }

  private static String choice(StudyResult result, String key) {
    ChoiceRecord choices = result.setup().choices();
    String value = choices.choices().getOrDefault(key, choices.settings().getOrDefault(key, ""));
    return value.matches("\\p{XDigit}{64}") ? digest(value) : value;
  }

  private static String digest(String sha256) {
    return "#" + sha256.substring(0, 8);
  }
}
