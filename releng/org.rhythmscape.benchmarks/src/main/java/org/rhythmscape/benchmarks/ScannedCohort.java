package org.rhythmscape.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.asking.Recleaning;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.PreparedRecording;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.Parallel;
import org.rhythmscape.runtime.catalogue.ClassPathCatalogue;
import org.rhythmscape.scanning.Scan;
import org.rhythmscape.study.analysing.AnalysisRunner;
import org.rhythmscape.study.input.Measured;
import org.rhythmscape.study.input.Observations;
import org.rhythmscape.study.input.PlannedScan;
import org.rhythmscape.study.input.StudyData;

/** The scans of a cohort's recordings, held in memory so that they can be tested many times. */
record ScannedCohort(
    Plan plan, List<String> groups, double[] meanIntervals, List<Series> nights, List<Scan> scans) {
  static final Feedback SILENT = Feedback.warningsTo(known -> {});

  static ScannedCohort of(Path sheet, Predicate<Member> wanted, Choices choices)
      throws IOException, InputException, ChoiceException {
    Plan plan = new Plan(choices.withProtocol("slowest-night"), ClassPathCatalogue.load());
    Cohort cohort = Cohort.read(sheet, plan);
    List<String> groups = new ArrayList<>();
    List<Series> nights = new ArrayList<>();
    for (Member member : cohort.members().stream().filter(wanted).toList()) {
      try {
        nights.add(PreparedRecording.open(cohort.fileOf(member), plan, SILENT).series());
        groups.add(member.group());
      } catch (InputException excluded) {
        System.err.println("left out: " + excluded.getMessage());
      }
    }
    return new ScannedCohort(
        plan,
        groups,
        nights.stream().mapToDouble(night -> Moments.of(night.intervals()).mean()).toArray(),
        nights,
        Parallel.map(
            "scans",
            nights.size(),
            Runtime.getRuntime().availableProcessors(),
            SILENT,
            r ->
                Scan.of(
                    nights.get(r),
                    plan.scan(),
                    plan.scanJobs(plan.measures()),
                    plan.measures(),
                    done -> {})));
  }

  /** Returns the first recordings under these labels, subjects and columns. */
  Observations labelled(List<String> labels, List<String> subjects, List<Variable> columns)
      throws InputException {
    return new Observations(
        Grouping.of(GroupChoice.NONE, labels, SILENT::warn),
        plan.measureIds(),
        IntStream.range(0, labels.size())
            .mapToObj(
                r ->
                    new Observations.Observation(
                        labels.get(r),
                        subjects.get(r),
                        Double.NaN,
                        new double[plan.measures().size()]))
            .toList(),
        columns,
        false);
  }

  /** Tests the scan with a plan's design, and beyond heart rate if asked. */
  ScanTests test(Observations observations, Plan design, boolean beyondHeartRate, int threads)
      throws InputException {
    return analyse(ScanTests.class, observations, design, beyondHeartRate, threads);
  }

  <R extends Record> R analyse(
      Class<R> type, Observations observations, Plan design, boolean beyondHeartRate, int threads)
      throws InputException {
    int rows = observations.rows().size();
    List<Variable> pulse =
        beyondHeartRate
            ? List.of(Variable.numeric(Questions.MEAN_INTERVAL, Arrays.copyOf(meanIntervals, rows)))
            : List.of();
    Measured measured =
        new Measured(
            PlannedScan.of(plan, this::read),
            nights.subList(0, rows),
            List.of(),
            Set.of(),
            Recleaning.NONE);
    StudyData study =
        new StudyData(
            observations, Collections.nCopies(rows, ""), pulse, measured, design, threads, SILENT);
    new AnalysisRunner(study, design)
        .run(AnalysisRunner.giving(type, design.catalogue()).orElseThrow());
    return study.result(type).orElseThrow();
  }

  double[] read(int row, int selector, int measure) {
    return Arrays.copyOfRange(
        scans.get(row).of(plan.measures().get(measure)).values(),
        plan.scan().cell(selector, 0),
        plan.scan().cell(selector + 1, 0));
  }
}
