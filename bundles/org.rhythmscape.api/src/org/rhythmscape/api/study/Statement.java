package org.rhythmscape.api.study;

import java.util.Optional;

/**
 * A sentence as data. The product words it from this alone: as the claim, as "It is not shown that
 * ..." or as "It could not be tested whether ...", with the test and the subjects in brackets.
 *
 * @param claim a clause with no full stop: "SDNN is higher in A than in B"
 * @param basis absent in a description, which claims nothing beyond the data at hand
 * @param detail what else goes into the brackets, such as "AUC 0.86", or empty
 */
public record Statement(
    String claim, Subjects subjects, Optional<Basis> basis, Feature feature, String detail) {
  /** Returns a claim that a test decides. Word it as if it were shown. */
  public static Statement of(String claim, Subjects subjects, Basis basis) {
    return new Statement(claim, subjects, Optional.of(basis), Feature.NONE, "");
  }

  /** Returns a clause that only counts or describes. */
  public static Statement describing(String clause) {
    return new Statement(clause, Subjects.UNKNOWN, Optional.empty(), Feature.NONE, "");
  }

  /** Returns a copy that is about one feature. */
  public Statement about(Feature tested) {
    return new Statement(claim, subjects, basis, tested, detail);
  }

  /** Returns a copy with a detail. */
  public Statement noting(String words) {
    return new Statement(claim, subjects, basis, feature, words);
  }
}
