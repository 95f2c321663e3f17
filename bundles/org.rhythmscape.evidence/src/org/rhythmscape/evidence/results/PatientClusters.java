package org.rhythmscape.evidence.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The patients on the principal components of their measures, and the splits that were tried. */
public record PatientClusters(
    List<Patient> patients, List<Split> splits, List<Component> components) {
  /**
   * A subject in a group.
   *
   * @param cluster from 1, or 0 if no split counts
   * @param scores one for each component
   */
  public record Patient(
      String name,
      String group,
      int recordings,
      int cluster,
      double stability,
      List<Double> scores) {}

  /** A split into so many clusters. At most one is found. */
  public record Split(
      int clusters,
      int smallest,
      double leastStability,
      double silhouette,
      double p,
      boolean found) {}

  /** A component with its share of the variance, and its correlation with each measure. */
  public record Component(String name, double share, Map<String, Double> correlations) {}

  public Optional<Split> found() {
    return splits.stream().filter(Split::found).findFirst();
  }
}
