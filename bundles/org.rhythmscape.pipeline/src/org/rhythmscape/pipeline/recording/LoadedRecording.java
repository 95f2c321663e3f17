package org.rhythmscape.pipeline.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.recording.Importer;
import org.rhythmscape.api.recording.Recording;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.pipeline.edits.BeatEdit;
import org.rhythmscape.pipeline.edits.BeatEditor;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.screen.RhythmScreen;
import org.rhythmscape.pipeline.screen.Screening;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.tables.write.NumberText;

/**
 * A recording as it was read and screened, and perhaps detected and marked.
 *
 * @param beatServices the detector and the markers that had a part in its beats
 * @param resolutionSource where the resolution comes from, in words
 * @param edits those of the user that were applied
 * @param unedited the beats before those edits and the screen
 * @param files every file that its beats depend on
 * @param sought the files that were looked for beside it, whether or not they are there
 */
public record LoadedRecording(
    Screening screening,
    Entry<Importer> importer,
    List<Entry<Service>> beatServices,
    String resolutionSource,
    List<Problem> warnings,
    List<Path> files,
    List<Path> sought,
    List<BeatEdit> edits,
    Recording unedited) {
  /** Returns this with other edits, screened anew. The beats are not read again. */
  public LoadedRecording withEdits(List<BeatEdit> other, Plan plan)
      throws IOException, InputException {
    Screening anew =
        RhythmScreen.run(
            BeatEditor.apply(unedited, other),
            other,
            beatServices.stream().map(Entry::id).toList(),
            intervals().resolution(),
            plan);
    return new LoadedRecording(
        anew, importer, beatServices, resolutionSource, warnings, files, sought, other, unedited);
  }

  public Recording recording() {
    return screening.inForce().recording();
  }

  /** Returns all intervals, normal or abnormal. */
  public Series intervals() {
    return screening.inForce().intervals();
  }

  /** Says where the beats and labels come from, and which services made them. */
  public String originInWords() {
    return BeatOrigins.sentence(recording().origin())
        + (beatServices.isEmpty()
            ? ""
            : beatServices.stream().map(Entry::id).collect(Collectors.joining(", ", " (", ")")));
  }

  /** Returns the warnings, with a notice in front if the beats or labels are automatic. */
  public List<Problem> notices() {
    List<Problem> notices = new ArrayList<>();
    if (recording().origin().isAutomatic()) {
      notices.add(Problem.of(Problem.Kind.AUTOMATIC, originInWords()));
    }
    if (!edits.isEmpty()) {
      notices.add(
          Problem.of(
              Problem.Kind.EDITED,
              NumberText.count(edits.size(), "edit") + " by the user applied"));
    }
    notices.addAll(warnings);
    return notices;
  }
}
