package org.rhythmscape.api.study;

/**
 * The test behind a statement.
 *
 * @param test what its p is called, such as "family-wise p"
 * @param p NaN if it has none
 * @param table the table that has the deciding number, or empty
 * @param column the column of that number
 */
public record Basis(String test, double p, Verdict verdict, String table, String column) {
  /** Returns a test that passes at p &le; alpha. One whose p is NaN could not be made. */
  public static Basis of(String test, double p, double alpha) {
    Verdict decided = p <= alpha ? Verdict.SHOWN : Verdict.NOT_SHOWN;
    return new Basis(test, p, Double.isNaN(p) ? Verdict.UNTESTED : decided, "", "");
  }

  /** Returns a rule without a p, such as "95 % CI 0.01 to 0.11". */
  public static Basis rule(String test, boolean passed) {
    return new Basis(test, Double.NaN, passed ? Verdict.SHOWN : Verdict.NOT_SHOWN, "", "");
  }

  /** Returns a copy that says where readers find the number. */
  public Basis in(String tableName, String columnName) {
    return new Basis(test, p, verdict, tableName, columnName);
  }

  /** What a test says of a claim. None says that the claim is false. */
  public enum Verdict {
    SHOWN,
    NOT_SHOWN,
    UNTESTED
  }
}
