package org.rhythmscape.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.rhythmscape.api.InputException;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.study.input.Observations;

/**
 * The statistics of the scan of the public cohort: H, support, q, quartiles, and 1,000 shuffles
 * each plain and beyond heart rate.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class StatisticsBenchmark {
  private ScannedCohort cohort;
  private Observations observations;

  @Setup
  public void scan() throws IOException, InputException, ChoiceException {
    cohort =
        ScannedCohort.of(
            Path.of(System.getProperty("rhythmscape.data"), "cohort.csv"),
            member -> true,
            Choices.NONE);
    observations =
        cohort.labelled(
            cohort.groups(), Collections.nCopies(cohort.groups().size(), ""), List.of());
  }

  @Benchmark
  public ScanTests scanOnTwoCores() throws IOException, InputException {
    return cohort.test(observations, cohort.plan(), true, 2);
  }

  @Benchmark
  public ScanTests withoutHeartRate() throws IOException, InputException {
    return cohort.test(observations, cohort.plan(), false, 2);
  }
}
