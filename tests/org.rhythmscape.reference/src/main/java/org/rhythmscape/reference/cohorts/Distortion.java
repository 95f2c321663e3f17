package org.rhythmscape.reference.cohorts;

import java.util.Set;
import org.rhythmscape.statistics.Tails;

/** The ways in which patients differ from controls without being higher or lower. */
public enum Distortion {
  NONE,
  /** Patients are twice as wide. */
  WIDER,
  /** Patients are half as wide. */
  NARROWER,
  /** Patients have three visits, correlated 0.8. */
  VISITS,
  /** Half of the controls' values are undefined, and the measures follow a pulse that differs. */
  MISSING,
  /** Patients lie 1.8 SD lower in a pulse, which the measures follow only below its −1 SD. */
  KINK,
  /** Controls are of like age and patients of all ages, and the measures follow its square. */
  SQUARE,
  /** The second of three centres differs, and holds most patients. */
  CENTRES,
  /** Over half of all values are the same. */
  TIES,
  /** Wider, visits, missing and kink together. */
  ALL;

  boolean has(Distortion part) {
    return this == part || (this == ALL && Set.of(WIDER, VISITS, MISSING, KINK).contains(part));
  }

  /** Returns a recording's covariate, from its subject's standard normal draw; NaN for none. */
  double covariate(boolean isPatient, double draw) {
    double share = 1 - Tails.normal(draw);
    return switch (this) {
      case KINK, ALL -> draw - (isPatient ? 1.8 : 0);
      case MISSING -> draw - (isPatient ? 1 : 0);
      case SQUARE -> isPatient ? 4 * share - 2 : 0.4 * draw;
      case CENTRES -> Math.abs(share - 0.5) < (isPatient ? 0.35 : 0.1) ? 2 : share < 0.5 ? 1 : 3;
      default -> Double.NaN;
    };
  }

  /** Returns what a covariate adds to every measure. */
  double trend(double covariate) {
    return switch (this) {
      case KINK, ALL -> 1.5 * Math.min(0, covariate + 1);
      case MISSING -> covariate;
      case SQUARE -> covariate * covariate;
      case CENTRES -> covariate == 2 ? 1.5 : 0;
      default -> 0;
    };
  }

  double spread(boolean isPatient) {
    return !isPatient ? 1 : has(WIDER) ? 2 : this == NARROWER ? 0.5 : 1;
  }
}
