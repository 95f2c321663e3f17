package org.rhythmscape.study.cautions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.pipeline.recording.DaytimeNight;
import org.rhythmscape.pipeline.recording.QualityVerdict;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.tables.write.NumberText;

/** Tells of analysed recordings whose numbers a study should not rest on. */
public final class WeakRecordings {
  private static final int NAMED = 5;

  private WeakRecordings() {}

  public static List<Problem> among(List<Outcome.Analysed> analysed) {
    List<Problem> cautions = new ArrayList<>();
    List<Outcome.Analysed> poor =
        analysed.stream()
            .filter(each -> each.quality().verdict().grade() == QualityVerdict.Grade.POOR)
            .toList();
    if (!poor.isEmpty()) {
      Remedy[] remedies =
          poor.stream()
              .flatMap(each -> each.quality().verdict().warnings().stream())
              .flatMap(warning -> warning.remedies().stream())
              .filter(remedy -> !remedy.equals(DaytimeNight.REMEDY))
              .distinct()
              .toArray(Remedy[]::new);
      cautions.add(
          Problem.of(
              Problem.Kind.CAUTION,
              "the quality is poor in "
                  + which(poor, analysed)
                  + byGroup(poor, analysed)
                  + ", so their numbers may be far off",
              remedies));
    }
    List<Outcome.Analysed> byDay =
        analysed.stream().filter(each -> each.quality().verdict().nightIsByDay()).toList();
    if (!byDay.isEmpty()) {
      cautions.add(
          Problem.of(
              Problem.Kind.CAUTION,
              "the stretch that was taken for the night lies mostly in the day in "
                  + which(byDay, analysed),
              DaytimeNight.REMEDY));
    }
    return cautions;
  }

  private static String byGroup(List<Outcome.Analysed> some, List<Outcome.Analysed> all) {
    List<String> groups =
        all.stream()
            .map(each -> each.row().group())
            .filter(group -> !group.isEmpty())
            .distinct()
            .toList();
    BiFunction<List<Outcome.Analysed>, String, Long> count =
        (among, group) -> among.stream().filter(each -> each.row().group().equals(group)).count();
    return groups.size() < 2
        ? ""
        : ", which is "
            + Names.series(
                groups.stream()
                    .map(
                        group ->
                            count.apply(some, group)
                                + " of "
                                + count.apply(all, group)
                                + " in "
                                + group)
                    .toList());
  }

  private static String which(List<Outcome.Analysed> some, List<Outcome.Analysed> all) {
    return some.size()
        + " of "
        + NumberText.count(all.size(), "analysed recording")
        + some.stream()
            .limit(NAMED)
            .map(Outcome::name)
            .collect(Collectors.joining(", ", " (", some.size() > NAMED ? " and more)" : ")"));
  }
}
