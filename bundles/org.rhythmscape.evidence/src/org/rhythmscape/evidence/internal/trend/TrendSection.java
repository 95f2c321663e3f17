package org.rhythmscape.evidence.internal.trend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.evidence.internal.MeasureWords;
import org.rhythmscape.tables.write.ReaderNumbers;

/** The follow-up statistics for a reader. */
record TrendSection(TrendRows trend, StudyFacts study, double alpha) {
  private static final int BEST_CLASSIFIERS = 8;

  void write(Chapter chapter) {
    chapter.note(
        "These tests are not corrected for their number, so take them as a description. Only the"
            + " clustered and the own slopes allow for a subject's visits being alike; the others"
            + " count each visit as independent. The file trend.csv has them all.");
    slopes(chapter);
    slopesBySubject(chapter);
    classification(chapter);
    List<List<String>> rows = new ArrayList<>();
    for (TrendRows.Hypothesis each : trend.hypotheses()) {
      rows.add(
          List.of(
              each.name().replace("!=", "≠"),
              each.group(),
              ReaderNumbers.number(each.meanDifference()),
              each.test(),
              ReaderNumbers.p(each.p())));
    }
    if (!rows.isEmpty()) {
      chapter.subsection("Do successive changes depend on each other?");
      chapter.table(List.of("Hypothesis", "Group", "Mean difference", "Test", "p"), rows);
    }
  }

  private void slopes(Chapter chapter) {
    chapter.subsection("Change per year");
    List<TrendRows.Slope> slopes = trend.slopes("slope");
    Map<String, Double> equal = trend.equalSlopes();
    List<List<String>> rows = new ArrayList<>();
    for (String measure : slopes.stream().map(TrendRows.Slope::measure).distinct().toList()) {
      List<TrendRows.Slope> own =
          slopes.stream().filter(slope -> slope.measure().equals(measure)).toList();
      double p = equal.getOrDefault(measure, Double.NaN);
      if (p <= alpha || own.stream().anyMatch(slope -> slope.p() <= alpha)) {
        List<String> row = new ArrayList<>(List.of(new MeasureWords(study).withUnit(measure)));
        own.forEach(slope -> row.add(inWords(slope)));
        row.add(ReaderNumbers.p(p));
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      double smallest =
          DoubleStream.concat(
                  slopes.stream().mapToDouble(TrendRows.Slope::p),
                  equal.values().stream().mapToDouble(p -> p))
              .filter(Double::isFinite)
              .min()
              .orElse(Double.NaN);
      chapter.statements(
          List.of(
              Statement.of(
                  "a measure changes over the visits, or that the groups' slopes differ",
                  Subjects.UNKNOWN,
                  Basis.of("smallest p", smallest, alpha).in("trend", "p"))));
      return;
    }
    List<String> header = new ArrayList<>(List.of("Measure"));
    slopes.stream().map(TrendRows.Slope::group).distinct().forEach(header::add);
    header.add("p of equal slopes");
    chapter.table(header, rows);
    chapter.note(
        "Slope ± standard error, for the measures with any significant slope or difference of"
            + " slopes.");
  }

  private void slopesBySubject(Chapter chapter) {
    List<TrendRows.Slope> plain = trend.slopes("slope");
    List<TrendRows.Slope> clustered = trend.slopes("slope-clustered");
    List<TrendRows.Slope> own = trend.slopes("slope-own-mean");
    List<Double> subjects = trend.clusteredSubjects();
    List<List<String>> rows = new ArrayList<>();
    for (int s = 0; s < clustered.size(); s++) {
      TrendRows.Slope slope = clustered.get(s);
      List<TrendRows.Slope> three = List.of(twin(slope, plain), slope, twin(slope, own));
      if (three.stream().anyMatch(each -> each.p() <= alpha)) {
        List<String> row =
            new ArrayList<>(
                List.of(slope.measure(), slope.group(), ReaderNumbers.number(subjects.get(s))));
        three.forEach(each -> row.add(inWords(each)));
        rows.add(row);
      }
    }
    if (!rows.isEmpty()) {
      chapter.subsection("Allowing for repeated visits");
      chapter.table(
          List.of(
              "Measure",
              "Group",
              "Subjects",
              "Visits as independent",
              "Errors clustered by subject",
              "Mean of the own slopes"),
          rows);
      chapter.note(
          "Slope per year ± standard error, where any of the three is significant. With fewer than"
              + " ten subjects, clustered errors are still too small; the own slopes are the safer"
              + " guide.");
    }
  }

  private void classification(Chapter chapter) {
    List<List<String>> rows =
        trend.classifiers().stream()
            .filter(each -> Double.isFinite(each.leftOutShares()))
            .sorted(Comparator.comparingDouble(each -> -each.leftOutShares()))
            .limit(BEST_CLASSIFIERS)
            .map(
                each ->
                    List.of(
                        each.measures(),
                        each.groups(),
                        correct(each, TrendRows.Hits::inSample),
                        correct(each, TrendRows.Hits::leftOut),
                        each.separated() ? "yes" : "no"))
            .toList();
    if (!rows.isEmpty()) {
      chapter.subsection("Telling two groups apart");
      chapter.table(
          List.of(
              "Measures",
              "Groups",
              "Correct in the sample",
              "Correct with each subject left out",
              "Perfectly separated"),
          rows);
      chapter.note(
          "The best of many logistic regressions. Having been picked for it, they will do worse in"
              + " new patients.");
    }
  }

  /** Returns another test's slope of the same measure and group, which may be undefined. */
  private static TrendRows.Slope twin(TrendRows.Slope slope, List<TrendRows.Slope> others) {
    return others.stream()
        .filter(
            other -> other.measure().equals(slope.measure()) && other.group().equals(slope.group()))
        .findFirst()
        .orElse(
            new TrendRows.Slope(
                slope.measure(), slope.group(), Double.NaN, Double.NaN, Double.NaN));
  }

  private static String inWords(TrendRows.Slope slope) {
    return ReaderNumbers.number(slope.perYear())
        + "\u00a0±\u00a0"
        + ReaderNumbers.number(slope.error())
        + " (p\u00a0"
        + ReaderNumbers.p(slope.p())
        + ")";
  }

  private static String correct(
      TrendRows.Classifier classifier, ToDoubleFunction<TrendRows.Hits> count) {
    return Stream.of(classifier.first(), classifier.second())
        .map(
            hits ->
                ReaderNumbers.number(count.applyAsDouble(hits))
                    + " of "
                    + ReaderNumbers.number(hits.all()))
        .collect(Collectors.joining(" and "));
  }
}
