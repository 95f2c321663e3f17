package org.rhythmscape.study.chapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.api.study.Statement;

/**
 * One thing that an analysis shows. Each kind uses only some of the components.
 *
 * @param text a heading, a note, or the id of a plot
 * @param rows those of a table, the header first
 * @param bold the indices of its bold rows, not counting the header
 */
public record Block(
    Kind kind,
    String text,
    List<Statement> statements,
    List<List<String>> rows,
    List<Integer> bold,
    Optional<Highlight> highlight) {
  /** The kinds. They are stored by their names. */
  public enum Kind {
    SECTION,
    SUBSECTION,
    STATEMENTS,
    HIGHLIGHT,
    NOTE,
    TABLE,
    FIGURE
  }

  static Block of(Kind kind, String text) {
    return new Block(kind, text, List.of(), List.of(), List.of(), Optional.empty());
  }

  static Block of(List<Statement> statements) {
    return new Block(
        Kind.STATEMENTS, "", List.copyOf(statements), List.of(), List.of(), Optional.empty());
  }

  static Block of(Highlight finding) {
    List<Statement> all = new ArrayList<>(List.of(finding.claim()));
    all.addAll(finding.numbers());
    all.addAll(finding.trust());
    return new Block(Kind.HIGHLIGHT, "", all, List.of(), List.of(), Optional.of(finding));
  }
}
