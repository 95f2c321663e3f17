package org.rhythmscape.study.frozen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.recording.BeatOrigin;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.evidence.repeat.CohortFact;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.tables.read.Spelling;

/** Describes a cohort by what may keep a finding from repeating. */
final class CohortFacts {
  private CohortFacts() {}

  /**
   * Takes the analysed recordings with their rows, and leaves out the groups that are only shown.
   */
  static List<CohortFact> of(List<Outcome.Analysed> analysed, DataSet rows) {
    int[] tested =
        IntStream.range(0, rows.size())
            .filter(row -> !rows.shownGroups().contains(rows.group(row)))
            .toArray();
    List<Outcome.Analysed> recordings = IntStream.of(tested).mapToObj(analysed::get).toList();
    Map<String, ToDoubleFunction<Outcome.Analysed>> facts = new LinkedHashMap<>();
    facts.put(CohortFact.RATE, each -> 1000 / each.series().get().resolution().orElse(Double.NaN));
    facts.put(
        "recordings of unknown rate (%)",
        each -> each.series().get().resolution().isEmpty() ? 100 : 0);
    facts.put("length of the recordings (h)", each -> each.quality().hours());
    facts.put(CohortFact.INTERVALS, each -> each.quality().intervals());
    facts.put("abnormal or screened intervals (%)", each -> 100 - each.quality().normalPercent());
    facts.put(
        "repaired intervals (%)",
        each -> 100.0 * each.quality().repaired() / each.quality().intervals());
    facts.put(
        "recordings without labels (%)",
        each -> each.quality().origin() == BeatOrigin.UNLABELLED ? 100 : 0);
    facts.put("pulse (bpm)", each -> 60_000 / Moments.of(each.series().get().intervals()).mean());
    List<CohortFact> all = new ArrayList<>();
    facts.forEach(
        (name, value) ->
            CohortFact.of(name, recordings.stream().mapToDouble(value)).ifPresent(all::add));
    rows.in(tested).columns().stream()
        .filter(column -> column.isNumeric() && Spelling.namesColumn("age", column.name()))
        .findFirst()
        .flatMap(age -> CohortFact.of("age", DoubleStream.of(age.numbers())))
        .ifPresent(all::add);
    return all;
  }
}
