package org.rhythmscape.evidence.internal.surrogates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.Ties;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.evidence.internal.StudyFeedback;
import org.rhythmscape.evidence.results.SurrogateTests;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.RankSums;
import org.rhythmscape.tables.write.ReaderNumbers;

/** Holds each recording against the mean of its surrogates, by Wilcoxon's signed-rank test. */
@Component
public final class SurrogateAnalysis implements StudyAnalysis<SurrogateTests> {
  private static final String TABLE = "surrogates";
  private static final Set<String> SHOWN = Set.of("net_entropy", "sTE", "PIP");

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "study.surrogates", 1, "The recordings against their surrogates, if any are asked for")
        .withOrder(60);
  }

  @Override
  public String title() {
    return "Surrogates";
  }

  @Override
  public Class<SurrogateTests> resultType() {
    return SurrogateTests.class;
  }

  @Override
  public Optional<SurrogateTests> analyse(StudyInput study, Settings settings)
      throws InputException {
    Stream<Measure> chosen =
        study.data().measures().stream().flatMap(measure -> study.measure(measure.name()).stream());
    List<Measure> measures =
        Stream.concat(
                chosen,
                study.installedMeasures().stream()
                    .filter(measure -> measure.sets().contains("network")))
            .distinct()
            .toList();
    UndefinedNotes notes = UndefinedNotes.inFull();
    List<SurrogateTests.Tested> rows = new ArrayList<>();
    for (SeriesGroup group : study.seriesGroups()) {
      Map<String, SeriesGroup> kinds = study.surrogates(group.name());
      List<double[]> own = kinds.isEmpty() ? List.of() : measure(study, group, measures);
      for (Map.Entry<String, SeriesGroup> kind : kinds.entrySet()) {
        List<double[]> made = measure(study, kind.getValue(), measures);
        for (int m = 0; m < measures.size(); m++) {
          rows.add(
              test(
                  group.name(),
                  kind.getKey(),
                  measures.get(m).id(),
                  means(own, own.size(), m),
                  means(made, own.size(), m),
                  notes));
        }
      }
    }
    notes.report(TABLE + ".csv", new StudyFeedback(study));
    return rows.isEmpty() ? Optional.empty() : Optional.of(new SurrogateTests(rows));
  }

  @Override
  public void present(SurrogateTests result, StudyFacts study, Settings settings, Chapter chapter) {
    chapter.save(
        Tabulation.of(TABLE, result.rows())
            .column("group", SurrogateTests.Tested::group)
            .column("kind", SurrogateTests.Tested::kind)
            .column("measure", SurrogateTests.Tested::measure)
            .column("n", SurrogateTests.Tested::recordings)
            .column("median_cardiac", SurrogateTests.Tested::medianCardiac)
            .column("median_surrogate", SurrogateTests.Tested::medianSurrogate)
            .column("median_difference", SurrogateTests.Tested::medianDifference)
            .column("p", SurrogateTests.Tested::p));
    chapter.section("Recordings against their surrogates");
    chapter.table(
        List.of("Group", "Surrogate", "Measure", "Recordings", "Surrogates", "p"),
        result.rows().stream()
            .filter(row -> SHOWN.contains(row.measure()))
            .map(SurrogateAnalysis::inWords)
            .toList());
    chapter.note(
        "A shuffled series keeps only the values; a phase or IAAFT surrogate also keeps the linear"
            + " dependence. The file surrogates.csv has every measure.");
    chapter.methods(
        "Each recording was held against the mean of its surrogates ("
            + Names.series(
                result.rows().stream().map(SurrogateTests.Tested::kind).distinct().toList())
            + ") by Wilcoxon's signed-rank test, without correction.");
  }

  private static List<String> inWords(SurrogateTests.Tested row) {
    return List.of(
        row.group(),
        row.kind(),
        row.measure(),
        ReaderNumbers.number(row.medianCardiac()),
        ReaderNumbers.number(row.medianSurrogate()),
        ReaderNumbers.p(row.p()));
  }

  private static SurrogateTests.Tested test(
      String group,
      String kind,
      String measure,
      double[] own,
      double[] made,
      UndefinedNotes notes) {
    double[] differences =
        IntStream.range(0, own.length)
            .mapToDouble(r -> Ties.equal(own[r], made[r]) ? 0 : own[r] - made[r])
            .filter(Double::isFinite)
            .toArray();
    if (differences.length == 0) {
      notes.note("the test of " + measure, "no recording has both values");
      return new SurrogateTests.Tested(
          group, kind, measure, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    return new SurrogateTests.Tested(
        group,
        kind,
        measure,
        differences.length,
        new Quantiles(own).median(),
        new Quantiles(made).median(),
        new Quantiles(differences).median(),
        notes.note("p of " + measure, RankSums.signedRank(differences)).orNaN());
  }

  /** Returns the mean of a measure's defined values among the rows of each recording. */
  private static double[] means(List<double[]> rows, int recordings, int measure) {
    int each = rows.size() / recordings;
    double[] means = new double[recordings];
    for (int r = 0; r < recordings; r++) {
      means[r] =
          rows.subList(r * each, (r + 1) * each).stream()
              .mapToDouble(row -> row[measure])
              .filter(Double::isFinite)
              .average()
              .orElse(Double.NaN);
    }
    return means;
  }

  private static List<double[]> measure(StudyInput study, SeriesGroup group, List<Measure> measures)
      throws InputException {
    return new StudyFeedback(study)
        .inParallel(
            "surrogates of " + group.name(),
            group.members().size(),
            index -> study.measure(group.members().get(index), measures));
  }
}
