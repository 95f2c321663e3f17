package org.rhythmscape.study.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.rhythmscape.api.Ties;
import org.rhythmscape.api.measure.SummarisingSelector;
import org.rhythmscape.api.study.ScanValues;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Configured;
import org.rhythmscape.runtime.PluginFault;

/** The scans of a study, read a piece at a time so that a large cohort needs little memory. */
public record PlannedScan(List<Integer> sizes, List<ScanValues.Selector> selectors, Reader reader)
    implements ScanValues {
  /** Gives the values at all sizes. */
  @FunctionalInterface
  public interface Reader {
    double[] read(int row, int selector, int measure) throws IOException;
  }

  public static PlannedScan of(Plan plan, Reader reader) {
    List<ScanValues.Selector> selectors = new ArrayList<>();
    for (org.rhythmscape.scanning.Selector each : plan.scan().selectors()) {
      boolean keepsUnit =
          !(each instanceof org.rhythmscape.scanning.Selector.Summarising summary)
              || doublesWithValues(summary.service());
      selectors.add(
          new ScanValues.Selector(
              each.name(),
              plan.describe(each),
              each instanceof org.rhythmscape.scanning.Selector.Picking,
              keepsUnit));
    }
    return new PlannedScan(plan.scan().sizes(), selectors, reader);
  }

  @Override
  public double[] values(int row, int selector, int measure) {
    try {
      return reader.read(row, selector, measure);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean doublesWithValues(Configured<SummarisingSelector> selector) {
    double[] probe = new Random(1).doubles(200).toArray();
    ToDoubleFunction<double[]> summary =
        values -> selector.service().summarise(values, selector.settings()).orNaN();
    try {
      return PluginFault.guard(
          "the selector " + selector.id(),
          () ->
              Ties.equal(
                  2 * summary.applyAsDouble(probe.clone()),
                  summary.applyAsDouble(DoubleStream.of(probe).map(value -> 2 * value).toArray())));
    } catch (PluginFault unknown) {
      return false;
    }
  }
}
