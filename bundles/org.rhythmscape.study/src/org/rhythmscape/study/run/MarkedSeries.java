package org.rhythmscape.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.pipeline.plan.BeatSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.LoadedRecording;
import org.rhythmscape.pipeline.recording.PackedSeries;
import org.rhythmscape.pipeline.recording.PreparedRecording;
import org.rhythmscape.pipeline.recording.RecordingReader;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.store.RowCache;

/** Reads a row again with the standard markers on, and keeps its series in the cache. */
final class MarkedSeries {
  private final Cohort cohort;
  private final Plan plan;
  private final Optional<Path> beats;
  private final Optional<RowCache> cache;
  private final RowKeys keys;

  MarkedSeries(Cohort cohort, Plan plan, Optional<Path> beats, Optional<RowCache> cache) {
    this.cohort = cohort;
    this.plan = plan;
    this.beats = beats;
    this.cache = cache;
    keys = new RowKeys(cohort, plan);
  }

  /** Returns an empty series if the row's protocol refuses it so, and none if it cannot be read. */
  Optional<Series> of(Member member, Outcome.Files files) {
    List<String> digests = files.read().stream().map(Outcome.Input::sha256).toList();
    Optional<String> key = keys.of(member, "marked " + digests);
    Optional<PackedSeries> known = key.flatMap(own -> cache.flatMap(rows -> rows.readSeries(own)));
    if (known.isPresent()) {
      return known.map(PackedSeries::get);
    }
    try {
      Plan reading = member.readingPlan(plan);
      RecordingReader reader =
          new RecordingReader(
              new Plan(
                  reading
                      .choices()
                      .withSetting(
                          BeatSettings.DECLARATION.keyOf(BeatSettings.MARKERS),
                          BeatSettings.STANDARD),
                  plan.catalogue()));
      LoadedRecording loaded =
          beats.map(reader::cachingIn).orElse(reader).read(cohort.fileOf(member), member.start());
      Series series = picked(loaded, member);
      key.ifPresent(own -> cache.ifPresent(rows -> rows.writeSeries(own, PackedSeries.of(series))));
      return Optional.of(series);
    } catch (InputException | ChoiceException unreadable) {
      // The table of the variants counts the subjects that are left.
      return Optional.empty();
    }
  }

  private Series picked(LoadedRecording loaded, Member member) {
    try {
      return PreparedRecording.of(loaded, member.protocol().orElse(plan.protocol())).series();
    } catch (InputException refused) {
      return Series.of();
    }
  }
}
