package org.rhythmscape.cohort.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rhythmscape.pipeline.recording.LoadedRecording;
import org.rhythmscape.runtime.Sha256;
import org.rhythmscape.runtime.files.FileState;

/**
 * The files that the series of a row depends on, as they were when it was read.
 *
 * @param read those that were read, the named one first
 * @param glances what was seen of the others that were looked for beside it, such as an empty file
 *     of rhythms or a header that is not there
 */
public record RowFiles(List<Read> read, Map<Path, String> glances) {
  public static final RowFiles NONE = new RowFiles(List.of(), Map.of());

  /** A file with its size, its SHA-256 and its {@link FileState#stamp}. */
  public record Read(Path path, long size, String digest, String stamp) {
    static Read of(Path path, Instant begun) throws IOException {
      return new Read(path, Files.size(path), Sha256.of(path), FileState.stamp(path, begun));
    }
  }

  /** Adds the other files of a recording to those that are known. */
  RowFiles with(LoadedRecording loaded, Instant begun) throws IOException {
    List<Read> all = new ArrayList<>(read);
    Set<Path> known = new HashSet<>(read.stream().map(Read::path).toList());
    for (Path companion : loaded.files()) {
      if (known.add(companion)) {
        all.add(Read.of(companion, begun));
      }
    }
    Map<Path, String> seen = new LinkedHashMap<>();
    for (Path sought : loaded.sought()) {
      if (!known.contains(sought)) {
        seen.put(sought, FileState.glance(sought));
      }
    }
    return new RowFiles(all, seen);
  }

  public boolean areUnchanged() throws IOException {
    for (Read file : read) {
      if (!FileState.isUnchanged(file.path(), file.stamp(), file.digest())) {
        return false;
      }
    }
    for (Map.Entry<Path, String> glance : glances.entrySet()) {
      if (!FileState.glance(glance.getKey()).equals(glance.getValue())) {
        return false;
      }
    }
    return true;
  }
}
