package org.rhythmscape.pipeline.measuring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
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
  private final Map<List<Integer>, List<Measure>> measures = new LinkedHashMap<>();
  private final Map<List<Integer>, ScanPlan> scans = new LinkedHashMap<>();

  /**
   * A measure of the whole series, or of a selector at some sizes.
   *
   * @param selector empty for the whole series
   */
  public record Wanted(String measure, String selector, List<Integer> sizes) {}

  /** Refuses a measure or a selector that is not installed. */
  public FeatureMeter(Plan plan, List<Wanted> features) throws ChoiceException {
    this.plan = plan;
    this.features = features;
    for (List<Integer> sizes : features.stream().map(Wanted::sizes).distinct().toList()) {
      measures.put(sizes, plan.measuresNamed(names(sizes, Wanted::measure)));
      if (!sizes.isEmpty()) {
        scans.put(sizes, plan.scanOf(sizes, names(sizes, Wanted::selector)));
      }
    }
  }

  /**
   * Returns for each feature its value at each of its sizes, or its one value. NaN is undefined.
   */
  public List<double[]> measure(Series picked, Consumer<Problem> faults) {
    Series series = plan.forMeasuring(picked);
    Measurements whole =
        Measurements.of(plan.jobs(measuresAt(List.of())), series, Windows.whole(series));
    whole.faults().values().forEach(faults);
    Map<List<Integer>, Scan> scanned = new HashMap<>();
    scans.forEach(
        (sizes, own) ->
            scanned.put(
                sizes,
                Scan.of(
                    series,
                    own,
                    plan.jobs(Table.join(measuresAt(sizes), own.guides())),
                    measuresAt(sizes),
                    done -> Cancellation.check())));
    scanned.values().forEach(scan -> scan.faults().values().forEach(faults));
    List<double[]> values = new ArrayList<>();
    for (Wanted feature : features) {
      Measure measure = plan.catalogue().measure(feature.measure()).orElseThrow();
      int count = feature.sizes().size();
      int first = count * names(feature.sizes(), Wanted::selector).indexOf(feature.selector());
      values.add(
          count == 0
              ? new double[] {whole.row(measure).get(0).orNaN()}
              : Arrays.copyOfRange(
                  Objects.requireNonNull(scanned.get(feature.sizes())).of(measure).values(),
                  first,
                  first + count));
    }
    return values;
  }

  private List<Measure> measuresAt(List<Integer> sizes) {
    return measures.getOrDefault(sizes, List.of());
  }

  private List<String> names(List<Integer> sizes, Function<Wanted, String> name) {
    return features.stream()
        .filter(feature -> feature.sizes().equals(sizes))
        .map(name)
        .distinct()
        .toList();
  }
}
