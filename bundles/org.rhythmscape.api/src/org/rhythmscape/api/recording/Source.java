package org.rhythmscape.api.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A file that an importer reads. Reach other files through {@link #companion}, so that the
 * provenance of a study lists them.
 */
public final class Source {
  private static final int HEAD_BYTES = 8192;

  private final Path path;
  private final Set<Path> opened;

  private final Set<Path> sought;

  private Source(Path path, Set<Path> opened, Set<Path> sought) {
    this.sought = sought;
    this.path = path;
    this.opened = opened;
  }

  public static Source of(Path path) {
    return new Source(
        path,
        Collections.synchronizedSet(new LinkedHashSet<>()),
        Collections.synchronizedSet(new LinkedHashSet<>()));
  }

  /** Returns the name of the file without its folder. */
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** Returns the size in bytes. */
  public long size() throws IOException {
    return Files.size(path);
  }

  /** Returns the first 8192 bytes, or all of a shorter file, to recognise a format by. */
  public byte[] head() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  /** Opens the file. The caller closes the stream. */
  public InputStream open() throws IOException {
    opened.add(path);
    return Files.newInputStream(path);
  }

  /** Returns the path, for reading at any place. The file counts as opened. */
  public Path path() {
    opened.add(path);
    return path;
  }

  Path location() {
    return path;
  }

  /** Returns the file of this name in the same folder, if there is one. */
  public Optional<Source> companion(String name) {
    // The name may come from a damaged header.
    if (name.chars().anyMatch(c -> c < ' ' || "/\\:*?\"<>|".indexOf(c) >= 0)) {
      return Optional.empty();
    }
    Path sibling = path.resolveSibling(name);
    sought.add(sibling);
    return Files.isRegularFile(sibling)
        ? Optional.of(new Source(sibling, opened, sought))
        : Optional.empty();
  }

  /** Returns the files opened so far through this source and its companions. */
  public List<Path> openedFiles() {
    return List.copyOf(opened);
  }

  /**
   * Returns the files asked for so far as companions, whether or not they are there. If one comes,
   * goes or changes, the recording may be read otherwise.
   *
   * @since 1.2
   */
  public List<Path> soughtFiles() {
    return List.copyOf(sought);
  }
}
