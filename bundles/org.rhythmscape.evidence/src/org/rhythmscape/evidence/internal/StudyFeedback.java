package org.rhythmscape.evidence.internal;

import java.io.IOException;
import java.util.List;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.Parallel;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.runtime.files.FileAccess;

/** Lets the shared helpers for threads and notes report to a study. */
public record StudyFeedback(StudyInput study) implements Feedback {
  @Override
  public void warn(Problem warning) {
    study.warn(warning);
  }

  @Override
  public void progress(String task, long done, long total) {
    study.progress(task, done, total);
  }

  /** A study's notes go into a file, and name every value; those on a table go to the screen. */
  public UndefinedNotes notes() {
    return study.series().isEmpty() ? new UndefinedNotes() : UndefinedNotes.inFull();
  }

  /** Returns the results of the indices from 0 up to a count, made on the study's threads. */
  public <T> List<T> inParallel(String task, int count, Parallel.Task<T> work)
      throws InputException {
    try {
      return Parallel.map(task, count, study.threads(), this, work);
    } catch (IOException e) {
      throw FileAccess.fault(e);
    }
  }
}
