package org.rhythmscape.statistics.internal.models;

/**
 * The hazards of a set of rows, summed alone, times each predictor and times each product of two.
 */
final class RiskSums {
  private double plain;
  private final double[] first;
  private final double[][] second;

  RiskSums(int predictors) {
    first = new double[predictors];
    second = new double[predictors][predictors];
  }

  void add(double hazard, double[][] predictors, int row) {
    plain += hazard;
    for (int a = 0; a < first.length; a++) {
      first[a] += hazard * predictors[a][row];
      for (int b = 0; b < first.length; b++) {
        second[a][b] += hazard * predictors[a][row] * predictors[b][row];
      }
    }
  }

  /**
   * Enters one event, at which a share of those who die with it has left this set, into the score
   * and the information. Returns the log of the hazard at risk.
   */
  double takeEvent(
      RiskSums dying, double gone, double weight, double[] score, double[][] information) {
    double hazard = plain - gone * dying.plain;
    for (int a = 0; a < first.length; a++) {
      double mean = (first[a] - gone * dying.first[a]) / hazard;
      score[a] -= weight * mean;
      for (int b = 0; b < first.length; b++) {
        information[a][b] +=
            weight
                * (second[a][b]
                    - gone * dying.second[a][b]
                    - mean * (first[b] - gone * dying.first[b]))
                / hazard;
      }
    }
    return Math.log(hazard);
  }
}
