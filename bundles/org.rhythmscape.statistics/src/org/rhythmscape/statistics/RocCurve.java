package org.rhythmscape.statistics;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;

/** The curve of sensitivity against one less specificity. */
public final class RocCurve {
  private RocCurve() {}

  public static Curve of(String name, double[] controls, double[] cases, Colour colour) {
    double[] limits =
        Stream.of(controls, cases, new double[] {Double.POSITIVE_INFINITY})
            .flatMapToDouble(DoubleStream::of)
            .distinct()
            .sorted()
            .toArray();
    return Curve.of(
        name,
        sharesAtLeast(controls, limits),
        sharesAtLeast(cases, limits),
        Curve.Style.LINE,
        colour);
  }

  private static double[] sharesAtLeast(double[] values, double[] limits) {
    return DoubleStream.of(limits)
        .map(
            limit ->
                (double) DoubleStream.of(values).filter(value -> value >= limit).count()
                    / values.length)
        .toArray();
  }
}
