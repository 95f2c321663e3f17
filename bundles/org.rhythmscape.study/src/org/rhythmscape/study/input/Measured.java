package org.rhythmscape.study.input;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.study.ScanValues;
import org.rhythmscape.evidence.asking.Recleaning;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.study.surrogates.SurrogateGroup;

/**
 * What a study has of its recordings beyond the rows of a table.
 *
 * @param series one for each row
 * @param groups each group that has any series, with its surrogates
 * @param reflectingGrid the measures that largely reflect the sampling grid in a group
 */
public record Measured(
    ScanValues scan,
    List<Series> series,
    List<SurrogateGroup> groups,
    Set<String> reflectingGrid,
    Recleaning recleaning) {
  /** What a table has. */
  public static final Measured NOTHING =
      new Measured(
          new PlannedScan(List.of(), List.of(), (row, selector, measure) -> new double[0]),
          List.of(),
          List.of(),
          Set.of(),
          Recleaning.NONE);

  /** Returns what a study has before any work: the plan of its scan. */
  public static Measured planned(Plan plan) {
    double[] unknown =
        DoubleStream.generate(() -> Double.NaN).limit(plan.scan().sizes().size()).toArray();
    return new Measured(
        PlannedScan.of(plan, (row, selector, measure) -> unknown.clone()),
        List.of(),
        List.of(),
        Set.of(),
        Recleaning.NONE);
  }
}
