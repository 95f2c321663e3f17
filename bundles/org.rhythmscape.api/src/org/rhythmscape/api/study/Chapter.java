package org.rhythmscape.api.study;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * Receives what an analysis shows, in its order. All text is plain text. Only the product
 * implements it, and may add methods.
 */
public interface Chapter {
  /** Adds a paragraph to the report's first page, the command's summary and the analysis's tab. */
  void summary(List<Statement> statements);

  /** Adds a finding to those places. They number it. */
  void highlight(Highlight finding);

  /** Adds small print to the first page. */
  void footnote(String text);

  /** Begins a section of the report's appendix. Without one, it has the analysis's title. */
  void section(String heading);

  void subsection(String heading);

  /** Adds a paragraph to the section. */
  void statements(List<Statement> statements);

  /** Adds small print to the section, which explains and claims nothing. */
  void note(String text);

  /** Adds a table for readers to the section, in which some rows may be bold. */
  void table(List<String> header, List<List<String>> rows, IntPredicate isBold);

  default void table(List<String> header, List<List<String>> rows) {
    table(header, rows, row -> false);
  }

  /** Adds the figure of a {@code StudyPlot} to the section and the tab, by its id. */
  void figure(String plot);

  /** Saves a table with all its digits. The first is the one that the tab shows. */
  void save(Tabulation<?> table);

  /** Adds a paragraph to the methods. The citations of the analysis and its services follow it. */
  void methods(String paragraph);
}
