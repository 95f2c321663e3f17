package org.rhythmscape.api.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.statistics.FollowUp;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Variable;

/**
 * What an analysis works on. A table that is compared has no series and no scan. Only the product
 * implements it, and may add methods.
 */
public interface StudyInput extends StudyFacts {
  /** Returns the id of the study's design. */
  String design();

  /**
   * Puts the design's question to the {@link #testedRows}, with some of their variables held fixed.
   */
  Question ask(List<Variable> heldFixed) throws InputException;

  /** Returns what the user adjusts for, in the tested rows. */
  List<Variable> covariates();

  /** Returns the mean interval in the tested rows, if it is known. */
  Optional<Variable> meanInterval();

  /** Returns the visits of the tested groups, if the sheet has subjects and times. */
  Optional<FollowUp> followUp();

  ScanValues scan();

  /** Returns the series of each row. Keep only what you derive: a cohort may not fit in memory. */
  List<Series> series();

  /** Returns the series of each group that has any. */
  List<SeriesGroup> seriesGroups();

  /**
   * Returns a group's surrogates by their kind, if the user asks for any. Each recording has
   * equally many, and they follow each other.
   */
  Map<String, SeriesGroup> surrogates(String group);

  /** Returns all installed measures, from plain to elaborate. */
  List<Measure> installedMeasures();

  /** Measures any series with the study's settings. NaN stands for undefined. */
  double[] measure(Series series, List<Measure> measures);

  /** Tells whether a measure largely reflects the sampling grid in a group. */
  boolean reflectsGrid(String measure);

  /** Returns the services of a kind, the product's own first. The provenance then lists them. */
  <S extends Service> List<Installed<S>> services(Class<S> kind);

  /** Tells the user, and puts the problem into the report. Any thread may call this. */
  void warn(Problem warning);

  /** Says that so many parts of a task are finished. */
  void progress(String task, long done, long total);

  /** Returns how many threads the analysis may use. */
  int threads();

  /** A service with the study's settings. */
  record Installed<S extends Service>(String id, S service, Settings settings) {}
}
