package org.rhythmscape.evidence.internal.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.evidence.asking.PosedQuestion;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.asking.Recleaning;
import org.rhythmscape.evidence.internal.StudyFeedback;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.evidence.results.NamedFeature;
import org.rhythmscape.evidence.results.Stress;

/** Computes the effect of each finding's lead again under every variant. */
public record Stressing(StudyInput study, Questions questions) {
  private static final int FEWEST_IN_A_GROUP = 5;
  private static final int FEWEST_IN_ALL = 8;

  /** Takes how much the search has added to the effect of each finding. */
  public List<Finding> stressed(List<Finding> findings, double[] excess) throws InputException {
    double[][] values =
        findings.stream()
            .map(finding -> finding.values().stream().mapToDouble(value -> value).toArray())
            .toArray(double[][]::new);
    Recleaning recleaning =
        study instanceof Recleaning.Offered own ? own.recleaning() : Recleaning.NONE;
    List<Recleaning.Variant> variants =
        recleaning.variants(
            new Recleaning.Features(
                findings.stream().map(finding -> NamedFeature.of(finding.feature())).toList(),
                values));
    return new StudyFeedback(study)
        .inParallel(
            "stressing: effects",
            findings.size(),
            f ->
                findings
                    .get(f)
                    .with(stress(questions.testedOf(values[f]), variants, f, excess[f])));
  }

  private Optional<Stress> stress(
      double[] values, List<Recleaning.Variant> variants, int finding, double excess) {
    PosedQuestion question = questions.plain();
    List<String> sides = question.sides(values);
    Effect effect = question.standardTest(values, sides).effect();
    if (!(Math.abs(effect.estimate()) > 0)) {
      return Optional.empty();
    }
    List<Stress.Trial> trials =
        Stream.concat(Stream.of(sides), question.shownSides(values).stream())
            .distinct()
            .flatMap(each -> trials(values, each, variants, finding).stream())
            .toList();
    double size = Math.abs(effect.estimate());
    double corrected =
        Math.copySign(Math.max(0, size - Math.max(0, excess)), effect.estimate()) + 0.0;
    return Optional.of(
        new Stress(sides, effect, question.subjects(values, sides), corrected, trials));
  }

  private List<Stress.Trial> trials(
      double[] values, List<String> sides, List<Recleaning.Variant> variants, int finding) {
    PosedQuestion question = questions.plain();
    double plain = question.standardEffect(values, sides);
    Subjects all = question.subjects(values, sides);
    List<Stress.Trial> trials = new ArrayList<>();
    for (Recleaning.Variant variant : variants) {
      double[] own = questions.testedOf(variant.values()[finding]);
      Subjects left = question.subjects(own, sides);
      double found = question.standardEffect(own, sides);
      // With all subjects there, an effect is undefined only if no value differs any more.
      boolean isLost = left.tested() < all.tested() && (Double.isNaN(found) || areTooFew(left));
      trials.add(
          new Stress.Trial(
              variant.name(),
              variant.words(),
              variant.hangsOn(),
              sides,
              plain,
              found,
              left.tested(),
              isLost ? Stress.Outcome.TOO_FEW_SUBJECTS : outcome(found, plain)));
    }
    double least = leastWithoutOne(values, sides, plain);
    trials.add(
        new Stress.Trial(
            "one-left-out",
            "with the weightiest subject left out",
            "one subject",
            sides,
            plain,
            least,
            all.tested() - 1,
            outcome(least, plain)));
    return trials;
  }

  private static Stress.Outcome outcome(double found, double plain) {
    return found / plain >= 0.5 ? Stress.Outcome.HOLDS : Stress.Outcome.FRAGILE;
  }

  private static boolean areTooFew(Subjects left) {
    return left.tested() < FEWEST_IN_ALL
        || left.groups().stream()
            .anyMatch(group -> group.tested() < Math.min(group.all(), FEWEST_IN_A_GROUP));
  }

  /** Returns the effect that is least in the finding's direction. */
  private double leastWithoutOne(double[] values, List<String> sides, double effect) {
    int[] subjectOf = questions.tested().firstRowsOfSubjects();
    double sign = Math.signum(effect);
    return sign
        * IntStream.of(subjectOf)
            .distinct()
            .mapToObj(
                subject ->
                    IntStream.range(0, values.length)
                        .mapToDouble(row -> subjectOf[row] == subject ? Double.NaN : values[row])
                        .toArray())
            .mapToDouble(rest -> sign * questions.plain().standardEffect(rest, sides))
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
  }
}
