package org.rhythmscape.api.study;

import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.Settings;

/**
 * Something that is worked out of a whole study. Its result is stored with the study, and its
 * chapter goes into the folder, the report and the workstation.
 *
 * <p>The result is a record. It may hold other records, enums, numbers, flags, text, {@code
 * double[]}, {@code List}, {@code Optional}, a {@code Map} with text as keys, {@code Value} and
 * {@code Effect}. A {@code StudyPlot} gets it from {@code StudyView.result}, for as long as the
 * declared version is the same.
 *
 * @param <R> the type of its result, which no other analysis has
 */
public interface StudyAnalysis<R extends Record> extends Service {
  Class<R> resultType();

  /** Returns a word or two for its tab. The default is its description. */
  default String title() {
    return declaration().description();
  }

  /** Returns the results of other analyses that it reads, so that those run first. */
  default List<Class<? extends Record>> needs() {
    return List.of();
  }

  /**
   * Checks the sheet before any work, with every measure missing and no series.
   *
   * @throws InputException to stop the study
   */
  default void rehearse(StudyInput study, Settings settings) throws InputException {
    // Most analyses need nothing of the sheet, or decline later.
  }

  /**
   * Returns the result, or nothing if it is not asked for or the study offers nothing.
   *
   * @throws InputException if the study does not allow it; that is told, and the study goes on
   */
  Optional<R> analyse(StudyInput study, Settings settings) throws InputException;

  /** Says what a result means. It tests nothing, so its words cannot part from its tables. */
  void present(R result, StudyFacts study, Settings settings, Chapter chapter);
}
