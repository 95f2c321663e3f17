package org.rhythmscape.cohort.loading;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.pipeline.recording.PackedSeries;
import org.rhythmscape.pipeline.recording.QualityCounts;
import org.rhythmscape.runtime.Parallel;

/** The series of a cohort's recordings, for work that needs no measures. */
public record CohortSeries(List<Analysed> recordings) {
  /** A row that a study would analyse, with the SHA-256 of its files. */
  public record Analysed(
      Member member, Collection<String> digests, QualityCounts quality, PackedSeries series) {}

  public static CohortSeries load(MemberLoader loader, int threads) throws IOException {
    loader.checkEdits();
    List<Member> members = loader.cohort().members();
    List<Optional<Analysed>> rows =
        Parallel.map(
            "recordings",
            members.size(),
            threads,
            loader.feedback(),
            row -> load(loader, members.get(row)));
    return new CohortSeries(rows.stream().flatMap(Optional::stream).toList());
  }

  /** Returns each group that has any series, the tested groups first. */
  public List<SeriesGroup> groups(Grouping grouping) {
    return grouping.seriesGroups(recordings, each -> each.member().group(), Analysed::series);
  }

  private static Optional<Analysed> load(MemberLoader loader, Member member) {
    return loader.load(member) instanceof LoadedMember.Ready ready
        ? Optional.of(
            new Analysed(
                member,
                ready.files().read().stream().map(RowFiles.Read::digest).toList(),
                ready.quality(),
                PackedSeries.of(ready.prepared().series())))
        : Optional.empty();
  }
}
