package org.rhythmscape.runtime.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.rhythmscape.api.recording.Source;
import org.rhythmscape.runtime.Sha256;

/** Tells whether a file is as it was, without reading all of it where that can be avoided. */
public final class FileState {
  private static final String ABSENT = "absent";

  private FileState() {}

  /**
   * Sums up all that an importer can learn of a file without opening it: whether it is there, its
   * size and its head.
   */
  public static String glance(Path file) throws IOException {
    Source source = Source.of(file);
    return Files.isRegularFile(file) ? source.size() + " " + Sha256.of(source.head()) : ABSENT;
  }

  /**
   * Returns a mark that any later change of a file changes too, or an empty string if there is none
   * to trust. It rests on the time of change, which no program can set, and Windows does not keep.
   *
   * @param begun when the reading of the file began
   */
  public static String stamp(Path file, Instant begun) throws IOException {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return "";
    }
    Map<String, Object> attributes =
        new TreeMap<>(Files.readAttributes(file, "unix:size,lastModifiedTime,ctime,ino"));
    // A file that changed about then may have changed again within one tick of its clock.
    boolean isSettled =
        attributes.get("ctime") instanceof FileTime changed
            && changed.toInstant().isBefore(begun.minusSeconds(2));
    return isSettled ? Sha256.of(attributes.toString()) : "";
  }

  /** Tells whether a file still has the content of a digest, which it had under a stamp. */
  public static boolean isUnchanged(Path file, String stamp, String digest) throws IOException {
    return (!stamp.isEmpty() && stamp.equals(stamp(file, Instant.now())))
        || digest.equals(Sha256.of(file));
  }
}
