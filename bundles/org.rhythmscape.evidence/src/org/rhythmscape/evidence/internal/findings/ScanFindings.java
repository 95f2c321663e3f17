package org.rhythmscape.evidence.internal.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.study.Feature;
import org.rhythmscape.api.study.ScanValues;
import org.rhythmscape.evidence.internal.MeasureWords;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.statistics.RankProfile;

/** Turns the confirmed pairs of a scan into findings. Pairs go by their indices. */
record ScanFindings(FindingMaker maker, ScanTests scan) {
  /** From this share of the lead's mean statistic, the whole series does as well. */
  private static final double AS_WELL = 0.9;

  List<Finding> gather() {
    Map<Integer, RankProfile> profiles = new LinkedHashMap<>();
    for (int p = 0; p < scan.pairs().size(); p++) {
      if (pair(p).verdicts().plain().confirmed()) {
        profiles.put(p, profile(values(p)));
      }
    }
    List<List<Integer>> clusters =
        new ArrayList<>(maker.clusters(profiles, p -> pair(p).verdicts()));
    clusters.sort(
        Comparator.comparingDouble(
            cluster -> -cluster.stream().mapToDouble(p -> pair(p).strength()).max().orElseThrow()));
    return clusters.stream()
        .map(cluster -> describe(cluster.stream().sorted(bySimplicity()).toList()))
        .toList();
  }

  private Finding describe(List<Integer> pairs) {
    ScanTests.Pair lead = pair(pairs.get(0));
    ScanValues.Selector selector = selector(pairs.get(0));
    int size = ScanTests.typicalSize(lead.tests().h());
    double[][] all = values(pairs.get(0));
    double[] values = Stream.of(all).mapToDouble(row -> row[size]).toArray();
    List<Finding.Member> members =
        pairs.stream()
            .map(this::pair)
            .map(each -> new Finding.Member(each.selector(), each.measure(), each.verdicts()))
            .toList();
    Finding.Readings readings = maker.readings(values, lead.verdicts());
    return new Finding(
        members,
        new Feature(lead.measure(), lead.selector(), scan.sizes().get(size)),
        !selector.picks(),
        DoubleStream.of(values).boxed().toList(),
        maker.medians(values),
        selector.keepsUnit() ? new MeasureWords(maker.study()).unit(lead.measure()) : "",
        readings,
        Optional.of(wholeSeries(lead, readings.plain(), profile(all), members)),
        maker.study().reflectsGrid(lead.measure()),
        Optional.empty());
  }

  /** A finding is held against its own measure first, and only then against its other members'. */
  private Finding.WholeSeries wholeSeries(
      ScanTests.Pair lead,
      Finding.Reading inWindows,
      RankProfile profile,
      List<Finding.Member> members) {
    Optional<Finding.Readings> own = wholeReadings(lead.measure());
    if (own.filter(readings -> readings.plain().verdict().confirmed()).isPresent()) {
      boolean goesAlong =
          own.get().plain().direction().equals(inWindows.direction())
              || maker.profile(lead.measure()).correlation(profile) > 0;
      return new Finding.WholeSeries(
          goesAlong ? likeness(lead.measure(), lead) : Finding.Likeness.THE_OTHER_WAY,
          own,
          lead.measure(),
          Optional.empty());
    }
    List<String> confirmed =
        maker.comparison().measuresThat(verdicts -> verdicts.plain().confirmed());
    Optional<String> other =
        members.stream()
            .map(Finding.Member::measure)
            .distinct()
            .filter(confirmed::contains)
            .filter(
                measure ->
                    Math.abs(maker.profile(measure).correlation(profile))
                        >= maker.leastCorrelation())
            .max(Comparator.comparingDouble(maker::statistic));
    return new Finding.WholeSeries(
        other.map(measure -> likeness(measure, lead)).orElse(Finding.Likeness.NOT_SHOWN),
        own,
        other.orElse(""),
        other.flatMap(this::wholeReadings).map(Finding.Readings::plain));
  }

  private Finding.Likeness likeness(String measure, ScanTests.Pair lead) {
    return maker.statistic(measure) >= AS_WELL * lead.strength()
        ? Finding.Likeness.AS_WELL
        : Finding.Likeness.LESS_CLEARLY;
  }

  private Optional<Finding.Readings> wholeReadings(String measure) {
    return maker
        .comparison()
        .of(measure)
        .map(row -> maker.readings(maker.wholeSeries(measure), row.verdicts()));
  }

  /** The value in one window is simpler than a summary of all. */
  private Comparator<Integer> bySimplicity() {
    return Comparator.<Integer, Boolean>comparing(p -> !selector(p).picks())
        .thenComparingInt(p -> maker.elaborateness(pair(p).measure()))
        .thenComparingDouble(p -> -pair(p).strength());
  }

  /** Returns each tested recording's standing among the others, averaged over the sizes. */
  private RankProfile profile(double[][] values) {
    int[] rows = maker.questions().rows();
    double[] standing = new double[rows.length];
    for (int s = 0; s < scan.sizes().size(); s++) {
      int size = s;
      double[] atSize =
          RankProfile.of(IntStream.of(rows).mapToDouble(row -> values[row][size]).toArray())
              .scores();
      Arrays.setAll(standing, row -> standing[row] + atSize[row]);
    }
    return RankProfile.of(standing);
  }

  private double[][] values(int pair) {
    int measures = maker.study().data().measures().size();
    double[][] values = new double[maker.study().data().size()][];
    Arrays.setAll(
        values, row -> maker.study().scan().values(row, pair / measures, pair % measures));
    return values;
  }

  private ScanTests.Pair pair(int index) {
    return scan.pairs().get(index);
  }

  private ScanValues.Selector selector(int pair) {
    return maker.study().scan().selectors().get(pair / maker.study().data().measures().size());
  }
}
