package org.rhythmscape.pipeline.measuring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rhythmscape.api.Cancellation;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.measure.Windows;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.scanning.Measurements;
import org.rhythmscape.scanning.Scan;
import org.rhythmscape.scanning.ScanPlan;
import org.rhythmscape.tables.write.Table;

/** Measures and scans a series for just some features, with the settings of a plan. */
public final class FeatureMeter {
  private final Plan plan;
  private final List<Wanted> features;
  private final List<Measure> ofWhole;
  private final List<Measure> ofWindows;
  private final List<String> selectors;

  /** One scan serves all features, as a spectrum costs the same for one size as for many. */
  private final ScanPlan scan;

  /**
   * A measure of the whole series, or of a selector at some sizes.
   *
   * @param sizes none for the whole series
   */
  public record Wanted(String measure, String selector, List<Integer> sizes) {}

  /** Refuses a measure or a selector that is not installed. */
  public FeatureMeter(Plan plan, List<Wanted> features) throws ChoiceException {
    this.plan = plan;
    this.features = features;
    List<Wanted> scanned = features.stream().filter(feature -> !feature.sizes().isEmpty()).toList();
    ofWhole = measures(features.stream().filter(feature -> feature.sizes().isEmpty()).toList());
    ofWindows = measures(scanned);
    selectors = scanned.stream().map(Wanted::selector).distinct().toList();
    scan =
        plan.scanOf(
            scanned.stream()
                .flatMap(feature -> feature.sizes().stream())
                .distinct()
                .sorted()
                .toList(),
            selectors);
  }

  /**
   * Returns for each feature its value at each of its sizes, or its one value. NaN is undefined.
   */
  public List<double[]> measure(Series picked, Consumer<Problem> faults) {
    Series series = plan.forMeasuring(picked);
    Measurements whole = Measurements.of(plan.jobs(ofWhole), series, Windows.whole(series));
    Scan scanned =
        Scan.of(
            series,
            scan,
            plan.jobs(Table.join(ofWindows, scan.guides())),
            ofWindows,
            done -> Cancellation.check());
    whole.faults().values().forEach(faults);
    scanned.faults().values().forEach(faults);
    List<double[]> values = new ArrayList<>();
    for (Wanted feature : features) {
      Measure measure = plan.catalogue().measure(feature.measure()).orElseThrow();
      int selector = selectors.indexOf(feature.selector());
      values.add(
          feature.sizes().isEmpty()
              ? new double[] {whole.row(measure).get(0).orNaN()}
              : feature.sizes().stream()
                  .mapToDouble(
                      size ->
                          scanned.of(measure)
                              .values()[scan.cell(selector, scan.sizes().indexOf(size))])
                  .toArray());
    }
    return values;
  }

  private List<Measure> measures(List<Wanted> some) throws ChoiceException {
    return some.isEmpty()
        ? List.of()
        : plan.measuresNamed(some.stream().map(Wanted::measure).toList());
  }
}
