package org.rhythmscape.study.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.loading.LoadedMember;
import org.rhythmscape.cohort.loading.MemberLoader;
import org.rhythmscape.cohort.privacy.Disclosure;
import org.rhythmscape.cohort.privacy.PublishedRow;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.pipeline.edits.BeatEdit;
import org.rhythmscape.pipeline.measuring.MeasureResult;
import org.rhythmscape.pipeline.measuring.SeriesAnalyser;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.recording.LoadedRecording;
import org.rhythmscape.pipeline.recording.PackedSeries;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.store.RowCache;

/** Measures and scans one row of a cohort. */
record MemberAnalyser(
    MemberLoader loader,
    SeriesAnalyser analyser,
    Disclosure disclosure,
    RowCache cache,
    RowKeys keys) {
  /** Receives the result of each measure. */
  @FunctionalInterface
  interface ScanSink {
    void accept(int measure, MeasureResult result) throws IOException;
  }

  /** Analyses a row. Only a failure of the sink is thrown. */
  Outcome analyse(Member member, ScanSink scans) throws IOException {
    PublishedRow row = disclosure.rowOf(member);
    Optional<String> key = keys.of(member, row.name());
    RowCache.Prepared prepared =
        key.flatMap(cache::read).orElseGet(() -> prepare(member, row, key));
    prepared.files().read().forEach(file -> loader.feedback().reads(file.path()));
    prepared.warnings().forEach(loader.feedback()::warn);
    Outcome.Files files =
        new PublishedFiles(loader.cohort().sheet(), row, disclosure.usesCodes())
            .of(prepared.files());
    if (prepared.outcome() instanceof Outcome.Excluded excluded) {
      return new Outcome.Excluded(row, files, excluded.stage(), excluded.reason());
    }
    Outcome.Analysed ready = (Outcome.Analysed) prepared.outcome();

    List<MeasureResult> results =
        analyser.analyse(
            ready.series().get(), warning -> loader.feedback().warn(warning.in(member.name())));
    for (int m = 0; m < results.size(); m++) {
      scans.accept(m, results.get(m));
    }
    return new Outcome.Analysed(
        row,
        files,
        ready.importer(),
        ready.beatServices(),
        ready.edits(),
        ready.quality(),
        results.stream().map(MeasureResult::whole).toList(),
        disclosure.leavesOut(ColumnRole.START) ? ready.series().withoutStart() : ready.series());
  }

  private RowCache.Prepared prepare(Member member, PublishedRow row, Optional<String> key) {

    List<Problem> warnings = new ArrayList<>();
    LoadedMember loaded =
        new MemberLoader(
                loader.cohort(),
                loader.plan(),
                loader.beatCache(),
                loader.feedback().divertingWarnings(warnings::add))
            .load(member);
    // The cache holds no cell of the sheet.
    Outcome outcome = outcome(loaded, new PublishedRow(row.name(), 0, "", "", List.of()));
    RowCache.Prepared prepared = new RowCache.Prepared(outcome, loaded.files(), warnings);
    // A failure may be the machine's, and an entry may hold what the results are to hide.
    boolean isSound =
        warnings.stream().noneMatch(warning -> warning.kind() == Problem.Kind.PLUGIN)
            && !(loaded instanceof LoadedMember.Excluded excluded
                && (excluded.read().isEmpty() || excluded.reason().kind() == Problem.Kind.PLUGIN));
    key.filter(known -> isSound && disclosure.allowsCache())
        .ifPresent(known -> cache.write(known, prepared));
    return prepared;
  }

  private Outcome outcome(LoadedMember loaded, PublishedRow row) {
    if (loaded instanceof LoadedMember.Excluded excluded) {
      Outcome.Stage onceRead =
          excluded.reason().kind() == Problem.Kind.EXCLUSION
              ? Outcome.Stage.SCREEN
              : Outcome.Stage.PROTOCOL;
      return new Outcome.Excluded(
          row,
          Outcome.Files.NONE,
          excluded.read().isEmpty() ? Outcome.Stage.READING : onceRead,
          disclosure.publish(excluded.reason()));
    }
    LoadedMember.Ready ready = (LoadedMember.Ready) loaded;
    LoadedRecording read = ready.prepared().loaded();
    return new Outcome.Analysed(
        row,
        Outcome.Files.NONE,
        read.importer().id(),
        read.beatServices().stream().map(Entry::id).toList(),
        read.edits().stream().map(BeatEdit::toString).toList(),
        ready.quality(),
        List.of(),
        PackedSeries.of(ready.prepared().series()));
  }
}
