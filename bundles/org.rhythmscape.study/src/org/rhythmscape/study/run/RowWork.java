package org.rhythmscape.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.loading.MemberLoader;
import org.rhythmscape.cohort.privacy.Disclosure;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.pipeline.measuring.ResultCache;
import org.rhythmscape.pipeline.measuring.SeriesAnalyser;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.Parallel;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.store.RowCache;

/** Reads, measures and scans the rows of a cohort, through a cache. */
record RowWork(Cohort cohort, Plan plan, Disclosure disclosure, int threads, Feedback feedback) {
  List<Outcome> analyse(ResultCache cache, ScanStore scans) throws IOException {
    MemberAnalyser analyser = analyser(cache);
    List<Member> members = cohort.members();
    return Parallel.map(
        "recordings",
        members.size(),
        threads,
        feedback,
        row ->
            analyser.analyse(members.get(row), (measure, scan) -> scans.write(row, measure, scan)));
  }

  /** Fills the cache for a share of the rows, and returns how many could be analysed. */
  int fill(ResultCache cache, Shard shard) throws IOException, InputException {
    List<Member> members = shard.of(cohort.members());
    MemberAnalyser analyser = analyser(cache);
    Files.createDirectories(cache.folder());
    List<Outcome> outcomes =
        Parallel.map(
            "recordings",
            members.size(),
            threads,
            feedback,
            index -> analyser.analyse(members.get(index), (measure, scan) -> {}));
    if (cache.hasFailed()) {
      throw InputException.of(
          Problem.of(
                  Problem.Kind.FILE,
                  "results could not be written there; check the space and the rights")
              .in(cache.folder().toString()));
    }
    return Outcome.only(Outcome.Analysed.class, outcomes).size();
  }

  MarkedSeries marked(ResultCache cache) {
    return new MarkedSeries(
        new MemberLoader(cohort, plan, beats(cache), feedback),
        Optional.of(rowCache(cache)).filter(rows -> disclosure.allowsCache()),
        new RowKeys(cohort, plan));
  }

  private MemberAnalyser analyser(ResultCache cache) throws IOException {
    RowCache rows = rowCache(cache);
    if (!disclosure.allowsCache()) {
      rows.clear();
    }
    return new MemberAnalyser(
        new MemberLoader(cohort, plan, beats(cache), feedback),
        new SeriesAnalyser(plan, cache, cohort.members().size(), threads, feedback),
        disclosure,
        rows,
        new RowKeys(cohort, plan));
  }

  private RowCache rowCache(ResultCache cache) {
    return new RowCache(cache.folder(), cache.isWritable(), cohort.sheet());
  }

  private static Optional<Path> beats(ResultCache cache) {
    return Optional.of(cache.folder())
        .filter(folder -> cache.isWritable() || Files.isDirectory(folder));
  }
}
