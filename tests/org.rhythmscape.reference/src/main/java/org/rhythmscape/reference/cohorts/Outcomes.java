package org.rhythmscape.reference.cohorts;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.Tails;

/** Outcomes and survival that follow a standard normal measure. */
final class Outcomes {
  private Outcomes() {}

  /** Takes a correlation for the design outcome, and a hazard ratio per SD for survival. */
  static DataSet following(double[] measure, String design, double effect, Random random) {
    List<String> none = Collections.nCopies(measure.length, "");
    DataSet rows = DataSet.of(List.of(), List.of(), none, none);
    if ("outcome".equals(design)) {
      double[] outcome =
          DoubleStream.of(measure)
              .map(own -> effect * own + Math.sqrt(1 - effect * effect) * random.nextGaussian())
              .toArray();
      return rows.with(List.of(Variable.numeric("outcome", outcome)), List.of());
    }
    double[] toEvent =
        DoubleStream.of(measure)
            .map(own -> -Math.log(1 - random.nextDouble()) / (0.6 * Math.pow(effect, own)))
            .toArray();
    double[] followed = random.doubles(measure.length, 0.2, 1.5).toArray();
    return rows.with(
        List.of(
            Variable.numeric(
                "time",
                IntStream.range(0, measure.length)
                    .mapToDouble(row -> Math.min(toEvent[row], followed[row]))
                    .toArray()),
            Variable.numeric(
                "event",
                IntStream.range(0, measure.length)
                    .mapToDouble(row -> toEvent[row] < followed[row] ? 1 : 0)
                    .toArray())),
        List.of());
  }

  /**
   * Returns survival with a log hazard ratio between the quartiles, followed up to so many events.
   */
  static DataSet byQuartiles(double[] measure, double logRatio, int events, Random random) {
    double[] toEvent =
        DoubleStream.of(measure)
            .map(
                own ->
                    -Math.log(1 - random.nextDouble()) * Math.exp(2 * logRatio * Tails.normal(own)))
            .toArray();
    double end = DoubleStream.of(toEvent).sorted().toArray()[events - 1];
    List<String> none = Collections.nCopies(measure.length, "");
    return DataSet.of(List.of(), List.of(), none, none)
        .with(
            List.of(
                Variable.numeric(
                    "time", DoubleStream.of(toEvent).map(time -> Math.min(time, end)).toArray()),
                Variable.numeric(
                    "event", DoubleStream.of(toEvent).map(time -> time <= end ? 1 : 0).toArray())),
            List.of());
  }
}
