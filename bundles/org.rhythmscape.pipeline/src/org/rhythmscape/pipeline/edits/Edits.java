package org.rhythmscape.pipeline.edits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.recording.Source;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.runtime.yaml.YamlNode;
import org.rhythmscape.runtime.yaml.YamlText;

/**
 * The edits of any number of recordings, by their absolute paths, and the signatures that some
 * have.
 */
public record Edits(
    Map<Path, List<BeatEdit>> byRecording, Map<Path, Map<BeatEdit, Signature>> signatures) {
  public static final Edits NONE = new Edits(Map.of(), Map.of());

  /** Format 2 adds episodes, and 3 signatures. A file is written in the oldest that will do. */
  private static final int FORMAT = 3;

  private static final String HEADING =
      "Beat edits of a Rhythmscape study. Times are seconds from the start of each recording.";

  /** Reads a file of edits. Faults name it. */
  public static Edits read(Path file) throws InputException {
    try {
      YamlNode root = YamlNode.read(file, FORMAT);
      root.allowOnly("format", "recordings");
      Edits all = NONE;
      for (YamlNode recording : root.child("recordings").map(YamlNode::items).orElse(List.of())) {
        recording.allowOnly("file", "edits");
        Path path = FileAccess.beside(file, recording.text("file"));
        List<BeatEdit> edits = new ArrayList<>(all.of(path));
        Map<BeatEdit, Signature> signed = new HashMap<>();
        for (YamlNode line : recording.items("edits")) {
          edits.add(edit(line));
          if (line.isMap()) {
            signed.put(edit(line), signature(line));
          }
        }
        all = all.with(path, edits);
        for (Map.Entry<BeatEdit, Signature> each : signed.entrySet()) {
          all = all.signed(FileAccess.canonical(path), each.getKey(), each.getValue());
        }
      }
      return all;
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  private static BeatEdit edit(YamlNode line) throws InputException {
    return BeatEdit.parse(line.isMap() ? line.text("edit") : line.text())
        .orElseThrow(
            () ->
                line.fault(
                    "expected 'relabel TIME LABEL', 'insert TIME LABEL', 'delete TIME', 'exclude"
                        + " FROM TO', 'night FROM TO', 'sinus FROM TO' or 'episode FROM TO KIND',"
                        + " where KIND is af, flutter, ventricular, supraventricular, paced or"
                        + " noise"));
  }

  private static Signature signature(YamlNode line) throws InputException {
    line.allowOnly("edit", "author", "date");
    if (!line.text("date").matches("(\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01]))?")) {
      throw line.fault("a date is written as 2026-05-31");
    }
    return new Signature(line.text("author"), line.text("date"));
  }

  /** Takes a path that is canonical already. */
  public Optional<Signature> signatureOf(Path recording, BeatEdit edit) {
    return Optional.ofNullable(signatures.getOrDefault(recording, Map.of()).get(edit));
  }

  Edits signed(Path recording, BeatEdit edit, Signature signature) {
    Map<BeatEdit, Signature> own = new HashMap<>(signatures.getOrDefault(recording, Map.of()));
    own.put(edit, signature);
    Map<Path, Map<BeatEdit, Signature>> all = new HashMap<>(signatures);
    all.put(recording, own);
    return new Edits(byRecording, all);
  }

  /** Tells whether a file carries the mark of {@link #toYaml}, which a hand-written one lacks. */
  public static boolean isSavedByProduct(Path file) throws IOException {
    return new String(Source.of(file).head(), UTF_8).startsWith("# " + HEADING);
  }

  /** Reads a file that may hold something else. */
  public static Optional<Edits> in(Path file) {
    try {
      return Optional.of(read(file));
    } catch (InputException other) {
      return Optional.empty();
    }
  }

  public boolean isEmpty() {
    return byRecording.isEmpty();
  }

  public List<BeatEdit> of(Path recording) {
    return byRecording.isEmpty()
        ? List.of()
        : byRecording.getOrDefault(FileAccess.canonical(recording), List.of());
  }

  /**
   * Returns a path whose edits may be meant for a recording that has none: a namesake, or one that
   * is gone.
   */
  public Optional<Path> nearMiss(Path recording) {
    return byRecording.keySet().stream()
        .filter(edited -> stem(edited).equals(stem(recording)) || !Files.exists(edited))
        .findFirst()
        .filter(edited -> of(recording).isEmpty());
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** Returns a copy in which a recording has exactly these edits. */
  public Edits with(Path recording, List<BeatEdit> edits) {
    return withCanonical(FileAccess.canonical(recording), edits);
  }

  /** Returns the edits of a path that is canonical already, so that no disk is asked. */
  public List<BeatEdit> ofCanonical(Path recording) {
    return byRecording.getOrDefault(recording, List.of());
  }

  /** Does what {@link #with} does, for such a path. */
  public Edits withCanonical(Path recording, List<BeatEdit> edits) {
    Map<Path, List<BeatEdit>> changed = new TreeMap<>(byRecording);
    changed.put(recording, List.copyOf(edits));
    changed.values().removeIf(List::isEmpty);
    return new Edits(Collections.unmodifiableMap(changed), signatures);
  }

  /** Returns the edits as YAML for a file in the given folder. */
  public String toYaml(Path folder) {
    List<Object> recordings = new ArrayList<>();
    byRecording.forEach(
        (file, edits) -> {
          Map<String, Object> entry = new LinkedHashMap<>();
          entry.put("file", FileAccess.relative(folder, file));
          entry.put("edits", edits.stream().map(edit -> line(file, edit)).toList());
          recordings.add(entry);
        });
    boolean episodes =
        byRecording.values().stream()
            .flatMap(List::stream)
            .anyMatch(
                edit -> edit instanceof BeatEdit.AddEpisode || edit instanceof BeatEdit.Sinus);
    boolean isSigned =
        byRecording.entrySet().stream()
            .anyMatch(
                each ->
                    each.getValue().stream()
                        .anyMatch(edit -> signatureOf(each.getKey(), edit).isPresent()));
    return YamlText.of(
        HEADING,
        new TreeMap<>(
            Map.of("format", isSigned ? FORMAT : episodes ? 2 : 1, "recordings", recordings)));
  }

  private Object line(Path recording, BeatEdit edit) {
    Optional<Signature> signature = signatureOf(recording, edit);
    if (signature.isEmpty()) {
      return edit.toString();
    }
    Map<String, String> line = new LinkedHashMap<>(Map.of("edit", edit.toString()));
    line.put("author", signature.get().author());
    line.put("date", signature.get().date());
    line.values().removeIf(String::isEmpty);
    return line;
  }
}
