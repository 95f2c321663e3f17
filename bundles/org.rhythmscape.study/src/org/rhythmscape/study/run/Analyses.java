package org.rhythmscape.study.run;

import java.util.List;
import org.rhythmscape.api.InputException;
import org.rhythmscape.study.input.StudyData;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.result.Outcome;

/** What is worked out of a cohort once it is measured. */
public interface Analyses {
  List<AnalysisResult> of(StudyData study, List<Outcome.Analysed> analysed) throws InputException;

  /** Tells whether to hold something fixed is advice that would work. */
  default boolean canAdjust() {
    return true;
  }
}
