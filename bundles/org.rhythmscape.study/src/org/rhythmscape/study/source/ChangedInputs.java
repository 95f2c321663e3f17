package org.rhythmscape.study.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.runtime.files.FileState;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;

/**
 * Finds the inputs of a stored result that have changed. Absent ones have not: results may travel
 * alone.
 */
final class ChangedInputs {
  private final Path sheet;
  private final Set<String> changed = new LinkedHashSet<>();

  private ChangedInputs(Path sheet) {
    this.sheet = sheet;
  }

  /** Returns their names, as the result has them. */
  static List<String> of(StudyResult result, Path sheet, Choices choices) throws InputException {
    ChangedInputs check = new ChangedInputs(sheet);
    if (differs(sheet, "", result.setup().sheetDigest())) {
      check.changed.add(result.setup().sheet());
    }
    // Coded results name no file, so only their own sheet can lead to them.
    Map<Long, Path> fileOfLine =
        check.changed.isEmpty() ? Sheets.filesByLine(sheet, choices) : Map.of();
    for (Outcome outcome : result.outcomes()) {
      check.row(outcome, Optional.ofNullable(fileOfLine.get(outcome.row().line())));
    }
    return List.copyOf(check.changed);
  }

  private void row(Outcome outcome, Optional<Path> named) throws InputException {
    if (outcome.inputs().isEmpty()) {
      named
          .filter(
              file ->
                  Files.isRegularFile(file) && Files.isReadable(file) && file.toFile().length() > 0)
          .ifPresent(come -> changed.add(outcome.name()));
      return;
    }
    Outcome.Input first = outcome.inputs().get(0);
    Optional<Path> file =
        first.path().isEmpty() ? named : Optional.of(FileAccess.beside(sheet, first.path()));
    if (file.isEmpty() || !Files.exists(file.get())) {
      return;
    }
    for (Outcome.Input input : outcome.inputs()) {
      if (hasChanged(input, input == first, file.get())) {
        changed.add(input.name());
      }
    }
    if (!Files.isDirectory(file.get())) {
      glances(outcome, file.get(), first.path().isEmpty());
    }
  }

  private boolean hasChanged(Outcome.Input input, boolean isFirst, Path named)
      throws InputException {
    if (!input.path().isEmpty()) {
      return differs(FileAccess.beside(sheet, input.path()), input.stamp(), input.sha256());
    }
    boolean isFolder = Files.isDirectory(named);
    if (!isFolder && (isFirst || !input.beside().isEmpty())) {
      return differs(
          isFirst ? named : beside(named, input.beside()), input.stamp(), input.sha256());
    }
    return input.size() >= 0
        && !isAmong(isFolder ? named : named.toAbsolutePath().resolveSibling(""), input);
  }

  private void glances(Outcome outcome, Path file, boolean isCoded) {
    outcome
        .files()
        .glances()
        .forEach(
            (name, then) -> {
              Path other = beside(file, name);
              try {
                if (!FileState.glance(other).equals(then)) {
                  changed.add(
                      isCoded
                          ? name.replace("*", outcome.name())
                          : String.valueOf(other.getFileName()));
                }
              } catch (IOException unreadable) {
                // It is as good as absent.
              }
            });
  }

  private static Path beside(Path first, String name) {
    return first.resolveSibling(name.replace("*", Outcome.Files.stemOf(first)));
  }

  private static boolean isAmong(Path folder, Outcome.Input input) {
    File[] alike = folder.toFile().listFiles(file -> file.length() == input.size());
    return alike == null
        || Stream.of(alike)
            .anyMatch(
                file -> file.isFile() && !differs(file.toPath(), input.stamp(), input.sha256()));
  }

  private static boolean differs(Path file, String stamp, String digest) {
    try {
      return !FileState.isUnchanged(file, stamp, digest);
    } catch (IOException absent) {
      return false;
    }
  }
}
