package org.rhythmscape.reference.cohorts;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.evidence.repeat.Replication;
import org.rhythmscape.evidence.repeat.SampleSize;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.evidence.results.Findings;
import org.rhythmscape.evidence.results.Stress;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.catalogue.ClassPathCatalogue;
import org.rhythmscape.statistics.Tails;
import org.rhythmscape.study.analysing.AnalysisRunner;
import org.rhythmscape.study.input.Observations;
import org.rhythmscape.study.input.StudyData;

/** How the corrected effect, the plan and the validation do on simulated tables. */
public final class RepeatRates {
  private static final double ALPHA = 0.05;

  /** The mean excess of the first finding's effect over the truth, in the studies that have one. */
  public record Bias(double plain, double corrected, long studies) {}

  private RepeatRates() {}

  /** Takes how many of the columns are shifted, and by how many standard deviations. */
  public static Bias bias(Shape shape, int shifted, double shift, int runs) {
    Plan plan = plan();
    List<double[]> excesses =
        LongStream.of(new SplittableRandom(1).longs(runs).toArray())
            .parallel()
            .mapToObj(
                seed ->
                    firstFinding(
                        new NullCohort(
                            shape,
                            Distortion.NONE,
                            NullCohort.Noise.independent(Rates.COLUMNS),
                            new Random(seed)),
                        shifted,
                        shift,
                        plan))
            .flatMap(Optional::stream)
            .map(
                finding -> {
                  Stress stress = finding.stress().orElseThrow();
                  double own = Integer.parseInt(finding.feature().measure()) < shifted ? shift : 0;
                  double truth =
                      0.5
                          - Tails.normal(
                              ("1".equals(stress.sides().get(0)) ? own : -own) / Math.sqrt(2));
                  return new double[] {
                    stress.effect().estimate() - truth, stress.corrected() - truth
                  };
                })
            .toList();
    IntToDoubleFunction mean =
        which -> excesses.stream().mapToDouble(own -> own[which]).average().orElse(Double.NaN);
    return new Bias(mean.applyAsDouble(0), mean.applyAsDouble(1), excesses.size());
  }

  /** Returns the percentage of cohorts of the planned size in which an effect is replicated. */
  public static double power(String design, double effect, double tail, int runs) {
    SampleSize size =
        new SampleSize("", design, effect, tail, "survival".equals(design) ? 0.4 : 0.5);
    int subjects = size.subjects(0.8).orElseThrow();
    return Rates.percent(
        runs,
        1,
        random ->
            Replication.of(new double[] {effect}, List.of(trial(size, subjects, random)), tail)
                    .get(0)
                    .verdict()
                == Replication.Verdict.REPLICATED);
  }

  /**
   * Returns the percentage of validations of so many findings that replicate any where there is
   * nothing.
   */
  public static double falselyReplicated(
      Shape shape, Distortion distortion, int findings, int runs) {
    return Rates.percent(
        runs,
        1,
        random -> {
          NullCohort cohort =
              new NullCohort(shape, distortion, NullCohort.Noise.independent(findings), random);
          Question question = cohort.question();
          List<StandardEffect> found =
              IntStream.range(0, findings)
                  .mapToObj(f -> question.standardTest(cohort.shifted(f, 0), List.of("1", "0")))
                  .toList();
          return Replication.of(
                  DoubleStream.generate(() -> 0.3).limit(findings).toArray(), found, ALPHA)
              .stream()
              .anyMatch(own -> own.verdict() == Replication.Verdict.REPLICATED);
        });
  }

  private static StandardEffect trial(SampleSize size, int subjects, Random random) {
    String design = size.design();
    if ("groups".equals(design) || "paired".equals(design)) {
      boolean isPaired = "paired".equals(design);
      Shape shape =
          new Shape(
              design,
              isPaired
                  ? List.of(subjects, subjects)
                  : List.of(subjects - size.inShare(subjects), size.inShare(subjects)));
      NullCohort cohort =
          new NullCohort(shape, Distortion.NONE, NullCohort.Noise.independent(1), random);
      double shift =
          isPaired
              ? Tails.normalQuantile(0.5 + size.effect() / 2) * Math.sqrt(0.4)
              : Tails.normalQuantile(0.5 + size.effect()) * Math.sqrt(2);
      return cohort.question().standardTest(cohort.shifted(0, shift), List.of("1", "0"));
    }
    double[] measure = NullCohort.Noise.independent(subjects).next(random);
    DataSet data =
        "outcome".equals(design)
            ? Outcomes.following(measure, design, 2 * Math.sin(Math.PI * size.effect() / 6), random)
            : Outcomes.byQuartiles(measure, size.effect(), size.inShare(subjects), random);
    return NullCohort.ask(design, data, List.of()).standardTest(measure, List.of());
  }

  private static Plan plan() {
    try {
      return new Plan(
          Choices.NONE.withSetting("statistics.shuffles", "399"), ClassPathCatalogue.load());
    } catch (ChoiceException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Optional<Finding> firstFinding(
      NullCohort cohort, int shifted, double shift, Plan plan) {
    DataSet data = cohort.data();
    List<double[]> columns =
        IntStream.range(0, Rates.COLUMNS)
            .mapToObj(cell -> cohort.shifted(cell, cell < shifted ? shift : 0))
            .toList();
    Observations table =
        new Observations(
            new Grouping(data.groups(), List.of()),
            IntStream.range(0, Rates.COLUMNS).mapToObj(String::valueOf).toList(),
            IntStream.range(0, data.size())
                .mapToObj(
                    row ->
                        new Observations.Observation(
                            data.group(row),
                            "",
                            Double.NaN,
                            columns.stream().mapToDouble(column -> column[row]).toArray()))
                .toList(),
            List.of(),
            false);
    try {
      StudyData study = StudyData.ofTable(table, plan, 1, Feedback.warningsTo(ignored -> {}));
      new AnalysisRunner(study, plan)
          .run(AnalysisRunner.giving(Findings.class, plan.catalogue()).orElseThrow());
      return study.result(Findings.class).orElseThrow().findings().stream().findFirst();
    } catch (InputException e) {
      throw new IllegalStateException(e);
    }
  }
}
