package org.rhythmscape.evidence.repeat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.evidence.results.NamedFeature;
import org.rhythmscape.statistics.learning.FittedModel;
import org.rhythmscape.statistics.learning.Term;

/**
 * What a study found, fixed so that it can be tested elsewhere. Nothing in it is of one patient.
 *
 * @param groups those that were tested
 * @param facts how the cohort was made up, by the names of {@link CohortFact}
 * @param eventShare in a study of survival, the share of subjects with an event; else NaN
 */
public record Frozen(
    String design,
    double alpha,
    boolean simulated,
    List<String> groups,
    double eventShare,
    List<Claim> findings,
    List<Scorer> models,
    List<CohortFact> facts) {
  /**
   * One finding.
   *
   * @param sides the two groups of its effect, the higher first, or none
   * @param effect the standard one, whose sign is its direction
   * @param corrected that effect, corrected for the search
   */
  public record Claim(
      NamedFeature feature,
      String direction,
      List<String> sides,
      Effect effect,
      double corrected,
      int subjects) {
    /** Returns 1 or -1, by which effects in its direction become positive. */
    public double sign() {
      return Math.signum(effect.estimate());
    }
  }

  /** A model that tells a group from the other groups, with its cross-validated AUC. */
  public record Scorer(String name, String group, double auc, FittedModel fitted) {}

  /** Returns every feature that the findings and the models need. */
  public List<NamedFeature> features() throws InputException {
    Set<NamedFeature> features =
        new LinkedHashSet<>(findings.stream().map(Claim::feature).toList());
    for (Term.Source source : sources()) {
      if (source.kind() == Term.Kind.FEATURE) {
        features.add(NamedFeature.parse(source.name()));
      }
    }
    return List.copyOf(features);
  }

  /** Returns the share that a plan takes unasked: that of the events, or else equal groups. */
  public double usualShare() {
    return Double.isNaN(eventShare) ? 0.5 : eventShare;
  }

  public List<Term.Source> sources() {
    return models.stream()
        .flatMap(model -> model.fitted().terms().stream())
        .map(FittedModel.Weighted::source)
        .distinct()
        .toList();
  }
}
