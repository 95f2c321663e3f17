package org.rhythmscape.evidence.internal;

import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.statistics.Names;

/** Names a study's measures for a reader. A column of a table has only its name. */
public record MeasureWords(StudyFacts study) {
  /** Writes "Mean interval". */
  public String meaning(String measure) {
    return study.measure(measure).map(Names::of).orElse(measure);
  }

  /** Writes "meanRR (ms)". */
  public String withUnit(String measure) {
    return study.measure(measure).map(Names::withUnit).orElse(measure);
  }

  public String unit(String measure) {
    return study.measure(measure).map(Measure::unit).orElse("");
  }
}
