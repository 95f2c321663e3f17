package org.rhythmscape.study.cautions;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.series.Protocol;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.BeatOrigins;
import org.rhythmscape.pipeline.recording.QualityCounts;
import org.rhythmscape.runtime.Configured;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.Table;

/**
 * Something about how the recordings were made or cleaned, which changes their measures.
 *
 * @param variable under the name by which users adjust for it
 * @param leastSpread below this, a difference is too small to matter however sure it is
 * @param remedies those that do more than adjust for it
 */
public record RecordingFact(
    String words, Variable variable, double leastSpread, List<Remedy> remedies) {
  /** Rates that differ by no more than this share are one. */
  public static final double ALIKE_RATES = 0.03;

  private static final String COMMON_GRID = "common-grid";

  private static final double LEAST_LENGTH_SHARE = 0.1;
  private static final double LEAST_PERCENT = 0.5;

  /**
   * Returns the facts of some recordings.
   *
   * @param rates the sampling rate of each in Hz, or NaN
   * @param protocols the name of the protocol of each
   */
  public static List<RecordingFact> of(
      List<Outcome.Analysed> recordings, double[] rates, List<String> protocols, Plan plan) {
    List<QualityCounts> counts = recordings.stream().map(Outcome.Analysed::quality).toList();
    List<RecordingFact> facts =
        List.of(
            new RecordingFact(
                "the resolution",
                Variable.categorical("resolution", namesOf(rates)),
                0,
                gridRemedy(rates, plan)),
            categories("the protocol", "protocol", protocols.stream()),
            categories(
                "the file format", "format", recordings.stream().map(Outcome.Analysed::importer)),
            categories(
                "the origin of the beats",
                BeatOrigins.COLUMN,
                counts.stream().map(each -> BeatOrigins.word(each.origin()))),
            length(
                "the length of the series in intervals",
                "intervals",
                counts.stream().mapToDouble(QualityCounts::intervals)),
            length(
                "the length of the recording in hours",
                "hours",
                counts.stream().mapToDouble(QualityCounts::hours)),
            percent(
                "the percentage of repaired intervals",
                "repaired_percent",
                counts.stream().mapToDouble(each -> 100.0 * each.repaired() / each.intervals())),
            percent(
                "the percentage of abnormal or screened intervals",
                "abnormal_percent",
                counts.stream().mapToDouble(each -> 100 - each.normalPercent())));
    // A design that pools the groups finds whatever goes with them.
    return plan.usesGroups()
        ? facts
        : Table.join(
            List.of(
                categories(
                    "the group",
                    plan.choices().groups().columnOrDefault(),
                    recordings.stream().map(each -> each.row().group()))),
            facts);
  }

  /** Returns the names by which users adjust for the facts. */
  public static List<String> names(Plan plan) {
    return of(List.of(), new double[0], List.of(), plan).stream()
        .map(fact -> fact.variable().name())
        .toList();
  }

  private static RecordingFact categories(String words, String name, Stream<String> cells) {
    return new RecordingFact(words, Variable.categorical(name, cells.toList()), 0, List.of());
  }

  private static RecordingFact length(String words, String name, DoubleStream values) {
    double[] lengths = values.toArray();
    return new RecordingFact(
        words,
        Variable.numeric(name, lengths),
        LEAST_LENGTH_SHARE * new Quantiles(lengths).median(),
        List.of());
  }

  private static RecordingFact percent(String words, String name, DoubleStream values) {
    return new RecordingFact(
        words, Variable.numeric(name, values.toArray()), LEAST_PERCENT, List.of());
  }

  /** Rates that are nearly the same go under the name of the first. */
  private static List<String> namesOf(double[] rates) {
    List<String> names = new ArrayList<>();
    for (double rate : rates) {
      OptionalDouble alike =
          DoubleStream.of(rates)
              .filter(other -> Math.abs(other / rate - 1) <= ALIKE_RATES)
              .findFirst();
      names.add(alike.isPresent() ? NumberText.rounded(alike.getAsDouble(), 5) + " Hz" : "unknown");
    }
    return names;
  }

  private static List<Remedy> gridRemedy(double[] rates, Plan plan) {
    double lowest = new Quantiles(rates).at(0);
    if (Double.isNaN(lowest) || plan.catalogue().find(Step.class, COMMON_GRID).isEmpty()) {
      return List.of();
    }
    String chosen = plan.choices().protocol();
    boolean isNamed =
        plan.catalogue().find(Protocol.class, chosen).isPresent()
            || plan.choices().steps().isEmpty();
    String rest =
        isNamed
            ? chosen
            : plan.protocol().steps().stream().map(Configured::id).collect(Collectors.joining(","));
    return List.of(
        Remedy.set(Remedy.PROTOCOL, COMMON_GRID + "," + rest)
            .withPurpose(
                "with "
                    + COMMON_GRID
                    + ".rate="
                    + NumberText.rounded(lowest, 6)
                    + " to bring all to one grid"));
  }
}
