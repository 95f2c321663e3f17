package org.rhythmscape.evidence.internal.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNull;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.asking.PosedQuestion;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.internal.GroupRows;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Confirmation;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.statistics.AverageLinkage;
import org.rhythmscape.statistics.RankProfile;

/** What the findings of a scan and those of the whole series have in common. */
record FindingMaker(
    StudyInput study, Questions questions, Comparison comparison, double leastCorrelation) {
  /**
   * Gathers results by their profiles. The pulse, what adds to it and what is not shown to add to
   * it do not say the same, however alike they are.
   */
  <@NonNull T> List<List<T>> clusters(
      Map<T, RankProfile> profiles, Function<T, Confirmations> verdicts) {
    List<Predicate<Confirmations>> kinds =
        List.of(
            Confirmations::isPulse,
            each -> !each.isPulse() && !each.holdsBeyondHeartRate(),
            Confirmations::holdsBeyondHeartRate);
    List<List<T>> clusters = new ArrayList<>();
    for (Predicate<Confirmations> kind : kinds) {
      List<T> results =
          profiles.keySet().stream().filter(result -> kind.test(verdicts.apply(result))).toList();
      for (List<Integer> cluster :
          AverageLinkage.clusters(results.stream().map(profiles::get).toList(), leastCorrelation)) {
        clusters.add(cluster.stream().map(results::get).toList());
      }
    }
    return clusters;
  }

  /** Returns what each question says of a value for each row of the study. */
  Finding.Readings readings(double[] values, Confirmations verdicts) {
    double[] tested = questions.testedOf(values);
    return new Finding.Readings(
        reading(questions.plain(), tested, verdicts.plain()),
        verdicts
            .beyondHeartRate()
            .map(verdict -> reading(questions.beyondHeartRate().orElseThrow(), tested, verdict)),
        verdicts
            .adjusted()
            .map(verdict -> reading(questions.adjusted().orElseThrow(), tested, verdict)));
  }

  List<Double> medians(double[] values) {
    return GroupRows.of(study.data()).quantiles(row -> values[row]).stream()
        .map(Quantiles::median)
        .toList();
  }

  /** Measures are declared from plain to elaborate. */
  int elaborateness(String measure) {
    return study.measure(measure).map(study.installedMeasures()::indexOf).orElse(0);
  }

  /** Returns the values of the whole series in every row of the study. */
  double[] wholeSeries(String measure) {
    return study.data().measures().stream()
        .filter(each -> each.name().equals(measure))
        .findFirst()
        .orElseThrow()
        .numbers();
  }

  RankProfile profile(String measure) {
    return RankProfile.of(questions.testedOf(wholeSeries(measure)));
  }

  double statistic(String measure) {
    return questions.plain().statistic(questions.testedOf(wholeSeries(measure)));
  }

  /** Only what is confirmed has a direction. */
  private static Finding.Reading reading(
      PosedQuestion question, double[] values, Confirmation verdict) {
    return new Finding.Reading(
        verdict,
        verdict.confirmed() ? question.direction(values) : "",
        verdict.isTested() ? question.effects(values) : List.of(),
        question.subjects(values),
        verdict.isTested() ? question.reservation(values).map(Problem::cause).orElse("") : "");
  }
}
