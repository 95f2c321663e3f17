package org.rhythmscape.statistics.learning;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.Ties;
import org.rhythmscape.api.statistics.Variable;

/** A column that a model or a map may use, with NaN for missing. */
public record Term(String name, Source source, boolean isLogarithm, double[] values) {
  /** One wild recording must not decide a fit. */
  public static final double FARTHEST = 3;

  /** What a term is made of. */
  public enum Kind {
    /** The mean or the SD of the series as it was picked. */
    SERIES,
    FEATURE,
    COLUMN
  }

  /**
   * Where a new recording gets a term from.
   *
   * @param level of a column of categories, the one that counts 1; else empty
   * @param levels all categories that the column had
   */
  public record Source(Kind kind, String name, String level, List<String> levels) {
    public static Source of(Kind kind, String name) {
      return new Source(kind, name, "", List.of());
    }
  }

  /** The mean and the SD of some rows. The SD is NaN where they do not vary. */
  record Scale(double mean, double sd) {}

  /** Returns a measure of the whole series. */
  public static Term ofMeasure(Variable measure) {
    return ofMeasure(measure, Source.of(Kind.FEATURE, measure.name()));
  }

  /**
   * Returns a measure. One that is always positive, as powers and spreads are, enters by its
   * logarithm.
   */
  public static Term ofMeasure(Variable measure, Source source) {
    double[] values = measure.numbers();
    boolean isPositive = DoubleStream.of(values).noneMatch(value -> value <= 0);
    return new Term(
        measure.name(),
        source,
        isPositive,
        isPositive ? DoubleStream.of(values).map(Math::log).toArray() : values);
  }

  /** Returns a covariate: its numbers, or an indicator of each category but the first. */
  public static List<Term> ofColumn(Variable column, Kind kind) {
    if (column.isNumeric()) {
      return List.of(
          new Term(column.name(), Source.of(kind, column.name()), false, column.numbers()));
    }
    return IntStream.range(1, column.levels().size())
        .mapToObj(
            level ->
                new Term(
                    column.name() + " = " + column.levels().get(level),
                    new Source(kind, column.name(), column.levels().get(level), column.levels()),
                    false,
                    DoubleStream.of(column.numbers())
                        .map(each -> Double.isNaN(each) ? each : each == level ? 1 : 0)
                        .toArray()))
        .toList();
  }

  /** Returns all rows in standard deviations from the mean, both taken from some rows alone. */
  double[] standardised(int[] known) {
    Scale scale = scale(known);
    double[] scores = new double[values.length];
    for (int row = 0; row < scores.length; row++) {
      scores[row] = cut((values[row] - scale.mean()) / scale.sd());
    }
    return scores;
  }

  Scale scale(int[] known) {
    int count = 0;
    double mean = 0;
    for (int row : known) {
      if (!Double.isNaN(values[row])) {
        mean += values[row];
        count++;
      }
    }
    mean /= count;
    double squares = 0;
    for (int row : known) {
      squares += Double.isNaN(values[row]) ? 0 : (values[row] - mean) * (values[row] - mean);
    }
    double sd = Math.sqrt(squares / (count - 1));
    return new Scale(mean, sd > Ties.tolerance(mean) ? sd : Double.NaN);
  }

  /** What is missing or does not vary counts as the mean. */
  static double cut(double score) {
    return score > FARTHEST
        ? FARTHEST
        : score < -FARTHEST ? -FARTHEST : Double.isNaN(score) ? 0 : score;
  }
}
