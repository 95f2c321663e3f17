package org.rhythmscape.api.study;

import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.StudyDesign;

/** What a stored result knows of its study. Only the product implements it, and may add methods. */
public interface StudyFacts {
  /** Returns a row for each analysed recording. */
  DataSet data();

  /** Returns the name or the code of each row. */
  List<String> recordings();

  /** Returns what is declared of one of the data's measures. A table's column has nothing. */
  Optional<Measure> measure(String name);

  StudyDesign.GroupRole groupRole();

  /** Returns the rows that the design tests, in an order that need not be the sheet's. */
  int[] testedRows();

  /** Returns the result of another analysis, if it has one. */
  <R extends Record> Optional<R> result(Class<R> type);
}
