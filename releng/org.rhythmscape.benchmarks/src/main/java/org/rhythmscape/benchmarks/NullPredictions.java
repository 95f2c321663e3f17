package org.rhythmscape.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Value;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.evidence.results.Prediction;
import org.rhythmscape.pipeline.measuring.RecordingTables;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.study.input.Observations;

/** Predicts random groups of healthy people, in which every model must do as chance does. */
public final class NullPredictions {
  private static final int DEALS = 100;
  private static final double ALPHA = 0.05;

  private NullPredictions() {}

  /** Takes a cohort sheet with a group {@code healthy}. */
  public static void main(String[] arguments) throws IOException, InputException, ChoiceException {
    ScannedCohort cohort =
        ScannedCohort.of(
            Path.of(arguments[0]), member -> "healthy".equals(member.group()), Choices.NONE);
    Plan plan = cohort.plan();
    List<double[]> measures =
        cohort.nights().stream()
            .map(
                night ->
                    RecordingTables.measure(night, plan, new UndefinedNotes()).stream()
                        .mapToDouble(Value::orNaN)
                        .toArray())
            .toList();
    Random random = new Random(1);
    List<List<Prediction.Score>> results = new ArrayList<>();
    for (int deal = 0; deal < DEALS; deal++) {
      // One side has from a fifth to a half of the people.
      int smaller = measures.size() / 5 + random.nextInt(measures.size() * 3 / 10 + 1);
      List<String> labels =
          new ArrayList<>(
              IntStream.range(0, measures.size()).mapToObj(r -> r < smaller ? "A" : "B").toList());
      Collections.shuffle(labels, random);
      results.add(predict(cohort, measures, labels));
    }
    System.out.printf(
        Locale.ROOT,
        "Of %d deals of %d recordings:%n%-10s %9s %9s %22s %16s%n",
        DEALS,
        measures.size(),
        "model",
        "mean AUC",
        "p <= 0.05",
        "interval misses 0.5",
        "gain above 0");
    for (int m = 0; m < results.get(0).size(); m++) {
      print(results, m);
    }
  }

  private static List<Prediction.Score> predict(
      ScannedCohort cohort, List<double[]> measures, List<String> labels)
      throws InputException, ChoiceException {
    Plan plan =
        new Plan(
            cohort.plan().choices().withSetting("models.predict", "true"),
            cohort.plan().catalogue());
    Observations observations =
        new Observations(
            new Grouping(List.of("A", "B"), List.of()),
            plan.measureIds(),
            IntStream.range(0, labels.size())
                .mapToObj(
                    r ->
                        new Observations.Observation(
                            labels.get(r), "", Double.NaN, measures.get(r)))
                .toList(),
            List.of(),
            false);
    return cohort
        .analyse(
            Prediction.class, observations, plan, true, Runtime.getRuntime().availableProcessors())
        .targets()
        .get(0)
        .models();
  }

  private static void print(List<List<Prediction.Score>> results, int model) {
    List<Prediction.Score> scores = results.stream().map(models -> models.get(model)).toList();
    System.out.printf(
        Locale.ROOT,
        "%-10s %9.3f %9d %22d %16d%n",
        scores.get(0).model(),
        scores.stream().mapToDouble(score -> score.auc().estimate()).average().orElseThrow(),
        scores.stream().filter(score -> score.p() <= ALPHA).count(),
        scores.stream()
            .filter(score -> score.auc().low() > 0.5 || score.auc().high() < 0.5)
            .count(),
        scores.stream().filter(score -> score.gain().low() > 0).count());
  }
}
