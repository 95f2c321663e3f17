package org.example.holter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.api.study.Tabulation;

/** Whether the heart is slower in the second half of the analysed series than in the first. */
@Component
public final class DriftAnalysis implements StudyAnalysis<DriftAnalysis.Drift> {
  private static final String TABLE = "example-drift";

  /** The result, which is stored with the study. Its p is that of a one-sided sign test. */
  public record Drift(List<Change> changes, Subjects subjects, double p) {}

  /** By how many ms the mean interval of a recording rises from one half to the other. */
  public record Change(String recording, double rise) {}

  @Override
  public Declaration declaration() {
    return Declaration.of("example.drift", 1, "Drift of the pulse")
        .withSettings(SharedSettings.ALPHA);
  }

  @Override
  public Class<Drift> resultType() {
    return Drift.class;
  }

  @Override
  public Optional<Drift> analyse(StudyInput study, Settings settings) {
    // A subject counts once, by the first recording.
    int[] first = study.data().firstRowsOfSubjects();
    int[] rows =
        IntStream.range(0, study.series().size())
            .filter(row -> first[row] == row && study.series().get(row).size() > 1)
            .toArray();
    List<Change> changes = new ArrayList<>();
    for (int row : rows) {
      double[] intervals = study.series().get(row).intervals();
      int half = intervals.length / 2;
      changes.add(
          new Change(
              study.recordings().get(row),
              mean(intervals, half, intervals.length) - mean(intervals, 0, half)));
    }
    long rising = changes.stream().filter(change -> change.rise() > 0).count();
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Drift(
                changes, Subjects.of(study.data(), rows, false), atLeast(rising, changes.size())));
  }

  @Override
  public void present(Drift drift, StudyFacts study, Settings settings, Chapter chapter) {
    Basis test = Basis.of("sign test, p", drift.p(), settings.get(SharedSettings.ALPHA));
    chapter.summary(
        List.of(
            Statement.of(
                "the heart slows from the first half of the series to the second",
                drift.subjects(),
                test)));
    chapter.figure(DriftPlot.ID);
    chapter.save(
        Tabulation.of(TABLE, drift.changes())
            .column("recording", Change::recording)
            .column("rise_ms", Change::rise));
    chapter.methods(
        "The halves of each subject's first series were compared by a one-sided sign test of their"
            + " mean intervals.");
  }

  /** Returns the chance of at least so many heads in some tosses of a coin. */
  static double atLeast(long heads, int tosses) {
    double logChance = tosses * Math.log(0.5);
    double sum = 0;
    for (int tails = 0; tails <= tosses - heads; tails++) {
      sum += Math.exp(logChance);
      logChance += Math.log((tosses - tails) / (tails + 1.0));
    }
    return Math.min(1, sum);
  }

  private static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).average().orElseThrow();
  }
}
