package org.rhythmscape.api.figure;

import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.FollowUp;
import org.rhythmscape.api.statistics.Statistic;

/** What a {@link StudyPlot} sees. Only the product implements it, and may add methods. */
public interface StudyView {
  /** Returns the measures in the order of their columns. */
  List<Measure> measures();

  /**
   * Returns the recordings of all groups, the tested groups first, with their whole-series values.
   */
  FollowUp recordings();

  /** Returns a measure's cell of the comparison table, such as {@code p_family}, or NaN. */
  double comparison(Measure measure, String column);

  /**
   * Returns the analysed recordings row by row.
   *
   * @since 1.1
   */
  DataSet dataSet();

  /**
   * Returns the id of the study's design.
   *
   * @since 1.1
   */
  String design();

  /**
   * Returns what confirmed measures do in that design, such as "differ between A and B".
   *
   * @since 1.1
   */
  String claim();

  /**
   * Returns the measures that the user names in {@link Plot#MEASURES}, or else the strongest.
   *
   * @throws InputException if the study lacks one that is named
   * @since 1.1
   */
  List<Measure> shownMeasures(Settings settings, int strongest) throws InputException;

  /**
   * Returns the rows of a table of the study, such as {@code prediction} for prediction.csv, or
   * none if it has no such table. Flags are the texts true and false.
   *
   * @since 1.1
   */
  List<List<Statistic>> table(String name);

  /**
   * Returns the result of a {@code StudyAnalysis}, if the study has one of that type.
   *
   * @since 1.2
   */
  <R extends Record> Optional<R> result(Class<R> type);

  /** Returns the window sizes of the scan in rising order. */
  List<Integer> sizes();

  /** Returns the selector-measure pairs of the scan, by selector and then by measure. */
  List<ScannedPair> pairs();

  /** The tests of one selector and measure. Sizes and groups are given by their indices. */
  interface ScannedPair {
    String selector();

    Measure measure();

    /**
     * Returns the mean of the design's statistic, such as H, over the sizes, which ranks the pairs.
     */
    double strength();

    boolean isConfirmed();

    Evidence evidence(int size);

    /**
     * Tells whether a size is significant and stays so when recordings are dropped and doubled.
     *
     * @since 1.1
     */
    boolean isStable(int size);

    /**
     * Returns the signed effect of a design that has one, from -1 to 1, or NaN.
     *
     * @since 1.1
     */
    double effect(int size);

    /** Returns a group's first quartile (1), median (2) or third quartile (3), or NaN. */
    double quartile(int group, int size, int quartile);
  }

  /** How strong the evidence of a difference is in one cell of the scan, from least to most. */
  enum Evidence {
    UNDEFINED,
    NONE,
    SIGNIFICANT,
    STABLE,
    FAMILY_WISE
  }
}
