package org.rhythmscape.study.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Value;
import org.rhythmscape.cohort.privacy.PublishedRow;
import org.rhythmscape.pipeline.recording.PackedSeries;
import org.rhythmscape.pipeline.recording.QualityCounts;
import org.rhythmscape.runtime.files.FileState;

/** What became of one row of the cohort sheet. */
public sealed interface Outcome {
  PublishedRow row();

  Files files();

  /** Returns the files that were read for it. */
  default List<Input> inputs() {
    return files().read();
  }

  /** Returns the name under which it appears in the results. */
  default String name() {
    return row().name();
  }

  /**
   * A file that was read.
   *
   * @param name as the results show it
   * @param path relative to the sheet; empty where names are replaced by codes
   * @param beside its name with {@code *} for the stem of the row's file; under codes, empty if it
   *     has another stem
   * @param size in bytes, or -1 if that is not known
   * @param stamp a {@link FileState#stamp} of a large file, or empty
   */
  record Input(String name, String path, String beside, long size, String sha256, String stamp) {}

  /**
   * The files that a row's numbers depend on.
   *
   * @param glances a {@link FileState#glance} at each other file that was looked for, by such a
   *     name as {@code *.hea}
   */
  record Files(List<Input> read, Map<String, String> glances) {
    public static final Files NONE = new Files(List.of(), Map.of());

    /** Returns what the star stands for. */
    public static String stemOf(Path first) {
      return String.valueOf(first.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
  }

  /** Where a recording was left out. */
  enum Stage {
    READING,
    SCREEN,
    PROTOCOL
  }

  /** A recording that is left out. */
  record Excluded(PublishedRow row, Files files, Stage stage, Problem reason) implements Outcome {}

  /**
   * A recording that was measured and scanned.
   *
   * @param importer the id of the service that read it
   * @param beatServices the ids of the services that had a part in its beats
   * @param edits the user's, as text
   * @param values one for each measure, in the whole series
   */
  record Analysed(
      PublishedRow row,
      Files files,
      String importer,
      List<String> beatServices,
      List<String> edits,
      QualityCounts quality,
      List<Value> values,
      PackedSeries series)
      implements Outcome {
    public Analysed {

      beatServices = List.copyOf(beatServices);
      edits = List.copyOf(edits);
      values = List.copyOf(values);
    }
  }

  /** Returns the outcomes of one kind. */
  static <T extends Outcome> List<T> only(Class<T> kind, List<Outcome> outcomes) {
    return outcomes.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
