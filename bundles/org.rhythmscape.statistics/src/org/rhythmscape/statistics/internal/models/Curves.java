package org.rhythmscape.statistics.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.statistics.Ranks;

/** Turns covariates into the columns of a model in which each number acts along a smooth curve. */
public final class Curves {
  private static final int USUAL_TERMS = 4;

  /** From each of these numbers of subjects, a curve has one more term: a misfit would show. */
  private static final int[] FINER_FROM = {60, 120, 200, 400, 700};

  private Curves() {}

  /**
   * Returns natural cubic splines of numbers, and indicators of categories.
   *
   * @param mostTerms curves are made stiffer, down to straight lines, to stay within this
   */
  public static List<double[]> of(
      List<Variable> covariates, int[] rows, int subjects, int mostTerms) {
    List<double[]> columns = new ArrayList<>();
    List<double[]> numbers = new ArrayList<>();
    for (Variable covariate : covariates) {
      List<double[]> own = Columns.of(covariate, rows, false);
      boolean canBend = covariate.isNumeric() && new Ranks(own.get(0)).levels() > 2;
      (canBend ? numbers : columns).addAll(own);
    }
    int wanted =
        USUAL_TERMS + (int) IntStream.of(FINER_FROM).filter(from -> subjects >= from).count();
    int affordable = (mostTerms - columns.size()) / Math.max(1, numbers.size());
    numbers.forEach(own -> columns.addAll(spline(own, Math.min(wanted, affordable))));
    return columns;
  }

  /** Its knots are quantiles, and it is straight beyond the outer ones. */
  private static List<double[]> spline(double[] numbers, int terms) {
    Quantiles quantiles = new Quantiles(numbers);
    double least = quantiles.at(0);
    double span = quantiles.at(1) - least;
    double[] x = DoubleStream.of(numbers).map(number -> (number - least) / span).toArray();
    double[] knots =
        IntStream.range(0, Math.max(1, terms))
            .mapToDouble(k -> (quantiles.at((double) k / Math.max(1, terms)) - least) / span)
            .filter(knot -> knot < 1)
            .distinct()
            .toArray();
    double last = knots[knots.length - 1];
    List<double[]> columns = new ArrayList<>(List.of(x));
    for (double knot : Arrays.copyOf(knots, knots.length - 1)) {
      columns.add(DoubleStream.of(x).map(each -> bend(each, knot) - bend(each, last)).toArray());
    }
    return columns;
  }

  private static double bend(double x, double knot) {
    double past = Math.max(0, x - knot);
    return past * past * past / (1 - knot);
  }
}
