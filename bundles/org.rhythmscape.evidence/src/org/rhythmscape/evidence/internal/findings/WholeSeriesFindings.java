package org.rhythmscape.evidence.internal.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rhythmscape.api.study.Feature;
import org.rhythmscape.evidence.internal.MeasureWords;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.statistics.RankProfile;

/** Turns the confirmed measures of a study with no scan into findings. */
record WholeSeriesFindings(FindingMaker maker) {
  List<Finding> gather() {
    Map<String, RankProfile> profiles = new LinkedHashMap<>();
    for (String measure :
        maker.comparison().measuresThat(verdicts -> verdicts.plain().confirmed())) {
      profiles.put(measure, maker.profile(measure));
    }
    List<List<String>> clusters = new ArrayList<>(maker.clusters(profiles, this::verdicts));
    clusters.sort(
        Comparator.comparingDouble(
            cluster -> -cluster.stream().mapToDouble(maker::statistic).max().orElseThrow()));
    return clusters.stream().map(this::describe).toList();
  }

  private Finding describe(List<String> cluster) {
    List<String> measures =
        cluster.stream().sorted(Comparator.comparingInt(maker::elaborateness)).toList();
    String lead = measures.get(0);
    double[] values = maker.wholeSeries(lead);
    return new Finding(
        measures.stream()
            .map(measure -> new Finding.Member("", measure, verdicts(measure)))
            .toList(),
        Feature.of(lead),
        false,
        DoubleStream.of(values).boxed().toList(),
        maker.medians(values),
        new MeasureWords(maker.study()).unit(lead),
        maker.readings(values, verdicts(lead)),
        Optional.empty(),
        maker.study().reflectsGrid(lead),
        Optional.empty());
  }

  private Confirmations verdicts(String measure) {
    return maker.comparison().of(measure).orElseThrow().verdicts();
  }
}
