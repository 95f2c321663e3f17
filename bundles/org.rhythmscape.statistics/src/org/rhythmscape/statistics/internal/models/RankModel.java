package org.rhythmscape.statistics.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.Tails;

/**
 * The least-squares fit of the ranks of a measure on covariates and on one tested variable. Numbers
 * enter by their ranks among the rows that have every value, and categories by indicators.
 *
 * @param ranksTested false if the tested numbers are scores already
 * @param stratumOf each row's stratum, which has an intercept of its own
 */
public record RankModel(
    Variable tested, boolean ranksTested, List<Variable> covariates, int[] stratumOf) {
  /**
   * The test of the tested variable.
   *
   * @param correlation the partial correlation, where it has one degree of freedom
   */
  public record Fit(int rows, int freedom, Value f, Value p, Value correlation) {
    static Fit undefined(int rows, String reason) {
      Value none = Value.undefined(reason);
      return new Fit(rows, 0, none, none, none);
    }

    /** Returns the columns of an adjusted test, in which each subject has so many rows. */
    public List<Statistic> adjustedCells(int rowsOfSubject) {
      return List.of(
          Statistic.of("n_adjusted", rows / rowsOfSubject),
          Statistic.of("F_adjusted", f),
          Statistic.of("p_adjusted", p));
    }

    /** Returns the squared correlation times the freedom that the covariates leave. */
    public double statistic() {
      return freedom * Math.pow(correlation.orNaN(), 2);
    }
  }

  /** Returns the rows that have the tested variable and every covariate. */
  public int[] rows() {
    return Columns.complete(
        stratumOf.length, Stream.concat(Stream.of(tested), covariates.stream()).toList());
  }

  public Fit fit(double[] values) {
    int[] rows = Columns.defined(rows(), values);
    Basis basis = covariateBasis(rows);
    double[] ranks = Columns.ranks(Columns.in(rows, values));
    double[] rest = basis.residual(ranks);
    List<double[]> directions = directions(basis, rows);
    int freedom = basis.freedom() - directions.size();
    double total = basis.dot(rest, rest);
    if (freedom < 1) {
      return Fit.undefined(rows.length, "too few recordings have every value that the model needs");
    }
    if (directions.isEmpty()) {
      return Fit.undefined(
          rows.length,
          tested.name()
              + (covariates.isEmpty()
                  ? " does not vary"
                  : " does not vary apart from the covariates"));
    }
    double nothing = 1e-12 * basis.dot(ranks, ranks);
    if (total <= nothing) {
      return Fit.undefined(
          rows.length,
          nothing == 0 ? "all values are equal" : "the covariates leave nothing to explain");
    }
    double explained =
        directions.stream().mapToDouble(direction -> Math.pow(basis.dot(direction, rest), 2)).sum();
    double correlation =
        Math.max(-1, Math.min(1, basis.dot(directions.get(0), rest) / Math.sqrt(total)));
    if (total - explained <= nothing) {
      return new Fit(
          rows.length,
          basis.freedom(),
          Value.undefined("the model fits without any scatter"),
          Value.of(0),
          Value.of(Math.signum(correlation)));
    }
    double f = explained / directions.size() / ((total - explained) / freedom);
    return new Fit(
        rows.length,
        basis.freedom(),
        Value.of(f),
        Value.of(Tails.fisher(f, directions.size(), freedom)),
        Value.of(correlation));
  }

  /** Returns the partial correlation with its interval. Each row is a subject. */
  public Estimate correlation(double[] values) {
    Value rho = fit(values).correlation();
    if (!rho.isDefined()) {
      return new Estimate(rho, rho, rho);
    }
    int[] rows = Columns.defined(rows(), values);
    Basis basis = covariateBasis(rows);
    return Correlation.of(
        directions(basis, rows).get(0),
        basis.residual(Columns.ranks(Columns.in(rows, values))),
        Columns.ones(rows.length),
        rows,
        basis.freedom());
  }

  /** Returns the covariates that add nothing to the strata and the earlier ones. */
  public List<String> redundantCovariates() {
    int[] rows = rows();
    Basis basis = new Basis(strata(rows));
    List<String> redundant = new ArrayList<>();
    for (Variable covariate : covariates) {
      int before = basis.freedom();
      Columns.of(covariate, rows, true).forEach(basis::add);
      if (basis.freedom() == before) {
        redundant.add(covariate.name());
      }
    }
    return redundant;
  }

  /**
   * Tells whether anything of the tested variable is left beside the covariates, and any scatter.
   */
  public boolean isTestable() {
    int[] rows = rows();
    Basis basis = covariateBasis(rows);
    int tested = directions(basis, rows).size();
    return tested > 0 && basis.freedom() > tested;
  }

  private Basis covariateBasis(int[] rows) {
    Basis basis = new Basis(strata(rows));
    covariates.forEach(covariate -> Columns.of(covariate, rows, true).forEach(basis::add));
    return basis;
  }

  private List<double[]> directions(Basis basis, int[] rows) {
    return basis.beyond(Columns.of(tested, rows, ranksTested));
  }

  private int[] strata(int[] rows) {
    int[] strata = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      strata[i] = stratumOf[rows[i]];
    }
    return strata;
  }
}
