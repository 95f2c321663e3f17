package org.rhythmscape.study.run;

import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.cohort.loading.MemberLoader;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.pipeline.recording.PackedSeries;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.store.RowCache;

/** Reads a row again with the standard markers on, and keeps its series in the cache. */
record MarkedSeries(MemberLoader loader, Optional<RowCache> cache, RowKeys keys) {
  /** Returns an empty series if the row's protocol refuses it so, and none if it cannot be read. */
  Optional<Series> of(Member member, Outcome.Files files) {
    Optional<String> key =
        keys.of(member, "marked " + files.read().stream().map(Outcome.Input::sha256).toList());
    Optional<PackedSeries> known = key.flatMap(own -> cache.flatMap(rows -> rows.readSeries(own)));
    if (known.isPresent()) {
      return known.map(PackedSeries::get);
    }
    try {
      Series series = loader.marked(member);
      key.ifPresent(own -> cache.ifPresent(rows -> rows.writeSeries(own, PackedSeries.of(series))));
      return Optional.of(series);
    } catch (InputException unreadable) {
      // The table of the variants counts the subjects that are left.
      return Optional.empty();
    }
  }
}
