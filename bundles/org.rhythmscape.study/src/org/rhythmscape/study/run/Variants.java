package org.rhythmscape.study.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.recording.BeatOrigin;
import org.rhythmscape.api.recording.Recording;
import org.rhythmscape.api.series.Quality;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.api.series.StepInput;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.evidence.asking.Recleaning;
import org.rhythmscape.pipeline.plan.BeatSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.QualityVerdict;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.Parallel;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.study.cautions.RecordingFact;
import org.rhythmscape.study.input.FeatureValues;
import org.rhythmscape.study.result.Outcome;

/**
 * A study's recordings under other cleaning.
 *
 * @param members one for each analysed recording
 */
record Variants(
    Plan plan,
    List<Member> members,
    List<Outcome.Analysed> analysed,
    MarkedSeries marked,
    int threads,
    Feedback feedback)
    implements Recleaning {
  private static final String GRID = "common-grid";

  /**
   * Gives a row's series under a variant: the same object if it changes nothing, and none to leave
   * it out.
   */
  private interface Change {
    Optional<Series> of(int row, Series usual);
  }

  private record Kind(String name, String words, String hangsOn, Change change) {}

  @Override
  public List<Variant> variants(Features features) throws InputException {
    FeatureValues meter = new FeatureValues(plan, features.features(), feedback);
    List<Kind> kinds = kinds();
    List<double[][]> byRow;
    try {
      byRow =
          Parallel.map(
              "stressing: recordings",
              analysed.size(),
              threads,
              feedback,
              row -> values(row, kinds, features, meter));
    } catch (IOException e) {
      throw FileAccess.fault(e);
    }
    List<Variant> variants = new ArrayList<>();
    for (Kind kind : kinds) {
      int k = variants.size();
      double[][] values = new double[features.values().length][];
      Arrays.setAll(values, f -> byRow.stream().mapToDouble(row -> row[k][f]).toArray());
      variants.add(new Variant(kind.name(), kind.words(), kind.hangsOn(), values));
    }
    return variants;
  }

  private double[][] values(int row, List<Kind> kinds, Features features, FeatureValues meter) {
    Series usual = analysed.get(row).series().get();
    double[] asUsual = Stream.of(features.values()).mapToDouble(feature -> feature[row]).toArray();
    return kinds.stream()
        .map(kind -> kind.change().of(row, usual).filter(series -> series.size() > 0))
        .map(
            changed ->
                changed
                    .map(series -> series == usual ? asUsual : meter.of(series))
                    .orElseGet(() -> DoubleStream.of(asUsual).map(value -> Double.NaN).toArray()))
        .toArray(double[][]::new);
  }

  private List<Kind> kinds() {
    List<Kind> kinds = new ArrayList<>();
    kinds.add(
        new Kind(
            "markers",
            "with ectopic and false beats marked",
            "beats that look ectopic or false",
            (row, usual) ->
                isMarked(row)
                    ? Optional.of(usual)
                    : marked.of(members.get(row), analysed.get(row).files())));
    kinds.add(
        new Kind(
            "no-repair",
            "without repaired intervals",
            "repaired intervals",
            (row, usual) ->
                Optional.of(
                    usual.count(Quality.REPAIRED) == 0
                        ? usual
                        : usual.keep(i -> usual.quality(i) != Quality.REPAIRED))));
    kinds.add(
        new Kind(
            "good-quality",
            "without doubtful and poor recordings",
            "doubtful or poor recordings",
            (row, usual) ->
                Optional.of(usual)
                    .filter(
                        series ->
                            analysed.get(row).quality().verdict().grade()
                                == QualityVerdict.Grade.GOOD)));
    // A recording of unknown rate lies on no coarse grid.
    DoubleSummaryStatistics steps =
        analysed.stream()
            .mapToDouble(each -> each.series().get().resolution().orElse(0))
            .summaryStatistics();
    if (steps.getMax() > (1 + RecordingFact.ALIKE_RATES) * steps.getMin()) {
      plan.catalogue()
          .find(Step.class, GRID)
          .ifPresent(
              step ->
                  kinds.add(
                      new Kind(
                          GRID,
                          "on a common sampling grid",
                          "the recorders' sampling rates",
                          (row, usual) -> onGrid(step, 1000 / steps.getMax(), usual))));
    }
    return kinds;
  }

  private boolean isMarked(int row) {
    String markers =
        members
            .get(row)
            .readingPlan(plan)
            .settings(BeatSettings.DECLARATION)
            .get(BeatSettings.MARKERS);
    return BeatSettings.STANDARD.equals(markers)
        || (BeatSettings.AUTO.equals(markers)
            && analysed.get(row).quality().origin() == BeatOrigin.DETECTED);
  }

  private static Optional<Series> onGrid(Entry<Step> step, double rate, Series series) {
    try {
      Series rounded =
          step.service()
              .apply(
                  StepInput.of(Recording.builder().build(), series),
                  Settings.of(step.declaration(), Map.of(GRID + ".rate", String.valueOf(rate))))
              .withPrematureBeats(series.prematureBeats());
      return Optional.of(series.start().map(rounded::withStart).orElse(rounded));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }
}
