package org.rhythmscape.cohort.loading;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.rhythmscape.api.Cancellation;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.pipeline.edits.BeatEdit;
import org.rhythmscape.pipeline.plan.BeatSettings;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.plan.ProtocolPlan;
import org.rhythmscape.pipeline.recording.JudgedRecording;
import org.rhythmscape.pipeline.recording.LoadedRecording;
import org.rhythmscape.pipeline.recording.PreparedRecording;
import org.rhythmscape.pipeline.recording.RecordingReader;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.files.FileAccess;

/**
 * Takes a row of a cohort from its file to its series. Studies, figures, matrices and the
 * workstation all load through it, so they agree on who is in. Whatever is wrong with a row
 * excludes it alone.
 *
 * @param beatCache the folder in which detected beats are kept
 */
public record MemberLoader(Cohort cohort, Plan plan, Optional<Path> beatCache, Feedback feedback) {
  /** Loads a row, and tells its warnings or its exclusion under its name. */
  public LoadedMember load(Member member) {
    Instant begun = Instant.now();
    RowFiles files = RowFiles.NONE;
    try {
      if (member.name().isEmpty()) {
        throw new InputException("the row names no file");
      }
      RecordingReader uncached =
          new RecordingReader(member.readingPlan(plan)).tellingInputs(feedback);
      RecordingReader reader = beatCache.map(uncached::cachingIn).orElse(uncached);
      Path named = cohort.fileOf(member);
      feedback.reads(named);
      files = new RowFiles(List.of(RowFiles.Read.of(reader.locate(named), begun)), Map.of());
      LoadedRecording loaded = reader.read(named, member.start());
      return judge(member, loaded, files.with(loaded, begun));
    } catch (InputException e) {
      return excluded(member, Optional.empty(), files, e);
    } catch (IOException e) {
      return excluded(member, Optional.empty(), files, FileAccess.fault(e));
    }
  }

  /**
   * Returns a row's series with the standard markers on, unjudged and with no warning. It is empty
   * if the protocol then refuses the row.
   */
  public Series marked(Member member) throws InputException {
    Choices choices =
        member
            .readingPlan(plan)
            .choices()
            .withSetting(
                BeatSettings.DECLARATION.keyOf(BeatSettings.MARKERS), BeatSettings.STANDARD);
    LoadedRecording loaded;
    try {
      RecordingReader reader = new RecordingReader(new Plan(choices, plan.catalogue()));
      loaded =
          beatCache
              .map(reader::cachingIn)
              .orElse(reader)
              .read(cohort.fileOf(member), member.start());
    } catch (ChoiceException e) {
      throw e.asInput();
    }
    try {
      return PreparedRecording.of(loaded, member.protocol().orElse(plan.protocol())).series();
    } catch (InputException refused) {
      return Series.of();
    }
  }

  /** Takes a row that was read before through other edits, and opens no file of beats. */
  public LoadedMember edit(Member member, LoadedRecording read, List<BeatEdit> edits)
      throws IOException {
    try {
      return judge(member, read.withEdits(edits, member.readingPlan(plan)), RowFiles.NONE);
    } catch (InputException e) {
      return excluded(member, Optional.empty(), RowFiles.NONE, e);
    }
  }

  private LoadedMember judge(Member member, LoadedRecording loaded, RowFiles files) {
    try {
      loaded.notices().forEach(warning -> feedback.warn(warning.in(member.name())));
      ProtocolPlan protocol = member.protocol().orElse(plan.protocol());
      JudgedRecording judged = JudgedRecording.of(loaded, protocol);
      if (judged.exclusion().isPresent()) {
        throw InputException.of(judged.exclusion().get());
      }
      PreparedRecording prepared = judged.prepared().requireIntervals(protocol);
      judged.verdict().warnings().forEach(warning -> feedback.warn(warning.in(member.name())));
      return new LoadedMember.Ready(files, prepared, judged.verdict());
    } catch (InputException e) {
      return excluded(member, Optional.of(loaded), files, e);
    }
  }

  private LoadedMember excluded(
      Member member, Optional<LoadedRecording> read, RowFiles files, InputException reason) {
    Cancellation.check();
    feedback.warn(
        reason.problem().withKind(Problem.Kind.EXCLUSION).in(member.label() + " is excluded"));
    return new LoadedMember.Excluded(files, read, reason.problem());
  }

  /** Warns of edits that belong to no row, and so would be passed over. */
  public void checkEdits() {
    Set<Path> strays = new TreeSet<>(plan.choices().edits().byRecording().keySet());
    for (Member member : strays.isEmpty() ? List.<Member>of() : cohort.members()) {
      try {
        strays.remove(FileAccess.canonical(cohort.fileOf(member)));
      } catch (InputException noFileName) {
        // Loading the row will say so.
      }
    }
    for (Path file : strays) {
      feedback.warn(
          Problem.of(
              Problem.Kind.CAUTION,
              "there are edits of "
                  + file
                  + ", which the sheet does not name; if it has moved, correct its entry in the"
                  + " file of edits"));
    }
  }
}
