package org.rhythmscape.cohort.loading;

import java.util.Optional;
import org.rhythmscape.api.Problem;
import org.rhythmscape.pipeline.recording.LoadedRecording;
import org.rhythmscape.pipeline.recording.PreparedRecording;
import org.rhythmscape.pipeline.recording.QualityCounts;
import org.rhythmscape.pipeline.recording.QualityVerdict;

/** What became of a row of a cohort sheet. */
public sealed interface LoadedMember {
  RowFiles files();

  /** A recording whose series can be analysed. */
  record Ready(RowFiles files, PreparedRecording prepared, QualityVerdict verdict)
      implements LoadedMember {
    public QualityCounts quality() {
      return QualityCounts.of(prepared, verdict);
    }
  }

  /**
   * A recording that is left out.
   *
   * @param read present if the file could be read, and the protocol excludes it
   */
  record Excluded(RowFiles files, Optional<LoadedRecording> read, Problem reason)
      implements LoadedMember {}
}
