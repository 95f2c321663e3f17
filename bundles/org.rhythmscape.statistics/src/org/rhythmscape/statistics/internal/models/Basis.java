package org.rhythmscape.statistics.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Orthonormal vectors that span the columns of a model, each centred within its strata first. */
public final class Basis {
  private static final double DEPENDENT = 1e-9;

  private final int[] stratumOf;
  private final double[] weights;
  private final double[] sizes;
  private final List<double[]> vectors = new ArrayList<>();

  /** Takes the stratum of each row, a small number from 0. Each has an intercept of its own. */
  public Basis(int[] stratumOf, double[] weights) {
    this.stratumOf = stratumOf;
    this.weights = weights;
    sizes = new double[IntStream.of(stratumOf).max().orElse(0) + 1];
    for (int i = 0; i < stratumOf.length; i++) {
      sizes[stratumOf[i]] += weights[i];
    }
  }

  /** Gives all rows the same weight. */
  Basis(int[] stratumOf) {
    this(stratumOf, Columns.ones(stratumOf.length));
  }

  /** Adds a column, unless the earlier ones explain it. */
  public boolean add(double[] column) {
    double[] rest = residual(column);
    double length = Math.sqrt(dot(rest, rest));
    if (!(length > DEPENDENT * Math.sqrt(dot(column, column)))) {
      return false;
    }
    // A second pass takes out what rounding has left of the earlier vectors.
    double[] unit = residual(rest);
    Arrays.setAll(unit, i -> unit[i] / length);
    return vectors.add(unit);
  }

  /** Returns what the strata and the vectors leave of a column. */
  public double[] residual(double[] column) {
    double[] rest = centred(column);
    for (double[] vector : vectors) {
      double share = dot(vector, rest);
      for (int i = 0; i < rest.length; i++) {
        rest[i] -= share * vector[i];
      }
    }
    return rest;
  }

  /** Returns the vectors that some more columns would bring. */
  public List<double[]> beyond(List<double[]> columns) {
    Basis wider = new Basis(stratumOf, weights);
    wider.vectors.addAll(vectors);
    columns.forEach(wider::add);
    return List.copyOf(wider.vectors.subList(vectors.size(), wider.vectors.size()));
  }

  public List<double[]> vectors() {
    return List.copyOf(vectors);
  }

  /** Returns the degrees of freedom that the strata and the vectors leave of the whole weight. */
  public int freedom() {
    double freedom = -vectors.size();
    for (double size : sizes) {
      freedom += size > 0 ? size - 1 : 0;
    }
    return (int) Math.round(freedom);
  }

  /** Returns the weighted sum of the products. */
  public double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += weights[i] * a[i] * b[i];
    }
    return sum;
  }

  private double[] centred(double[] column) {
    double[] means = new double[sizes.length];
    for (int i = 0; i < column.length; i++) {
      means[stratumOf[i]] += weights[i] * column[i];
    }
    for (int s = 0; s < means.length; s++) {
      means[s] /= sizes[s];
    }
    double[] rest = new double[column.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = column[i] - means[stratumOf[i]];
    }
    return rest;
  }
}
