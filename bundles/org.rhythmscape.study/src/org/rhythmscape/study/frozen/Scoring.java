package org.rhythmscape.study.frozen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.cohort.columns.ColumnCells;
import org.rhythmscape.cohort.columns.SheetSettings;
import org.rhythmscape.cohort.loading.LoadedMember;
import org.rhythmscape.cohort.loading.MemberLoader;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.evidence.repeat.Frozen;
import org.rhythmscape.evidence.repeat.ModelInput;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.recording.PreparedRecording;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.Parallel;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.learning.Calibration;
import org.rhythmscape.tables.read.Spelling;
import org.rhythmscape.tables.write.Table;

/** Gives recordings the probabilities of frozen models. Each is scored by itself. */
public final class Scoring {
  private final Thawed thawed;
  private final Thawed.Measuring measuring;
  private final int threads;
  private final Feedback feedback;

  public Scoring(Thawed thawed, int threads, Feedback feedback) throws InputException {
    if (thawed.file().frozen().models().isEmpty()) {
      throw InputException.of(
          "the frozen file holds no model",
          Remedy.set("models.predict", "true").withPurpose("and freeze it again"));
    }
    this.thawed = thawed;
    this.threads = threads;
    this.feedback = feedback;
    measuring = thawed.measuring(feedback);
    feedback.warn(
        caution(
            "these probabilities are for research, and must not guide the care of a patient"
                + (thawed.file().frozen().simulated()
                    ? "; the models were fitted on simulated data"
                    : "")));
    thawed
        .changes()
        .forEach(change -> feedback.warn(caution("the models were not made for this: " + change)));
  }

  /**
   * Scores files, all with the same cells of the columns that the models need. Any thread may tell
   * a failure.
   */
  public Table ofFiles(List<Path> files, Map<String, String> cells, Consumer<Problem> failures)
      throws IOException {
    return collect(
        Parallel.map(
            "recordings",
            files.size(),
            threads,
            feedback,
            index -> ofFile(files.get(index), cells, failures)));
  }

  /** Scores the rows of a cohort sheet, each with its own cells. */
  public Table ofSheet(Path sheet) throws IOException, InputException {
    Cohort cohort = Cohort.read(sheet, thawed.plan());
    cohort.warnings().forEach(feedback::warn);
    MemberLoader loader = new MemberLoader(cohort, thawed.plan(), Optional.empty(), feedback);
    return collect(
        Parallel.map(
            "recordings",
            cohort.members().size(),
            threads,
            feedback,
            row -> ofRow(cohort.members().get(row), loader)));
  }

  private List<List<Object>> ofFile(
      Path file, Map<String, String> cells, Consumer<Problem> failures) {
    try {
      return rows(
          file.toString(),
          PreparedRecording.open(file, thawed.plan(), feedback)
              .requireIntervals(thawed.plan().protocol())
              .series(),
          cells);
    } catch (InputException e) {
      failures.accept(e.problem());
      return List.of();
    }
  }

  private List<List<Object>> ofRow(Member member, MemberLoader loader) {
    Map<String, Object> cells = new LinkedHashMap<>();
    loader
        .cohort()
        .columnNames()
        .forEach(name -> cells.put(name, member.cells().get(cells.size())));
    return loader.load(member) instanceof LoadedMember.Ready ready
        ? rows(member.label(), ready.prepared().series(), cells)
        : List.of();
  }

  private List<List<Object>> rows(String name, Series series, Map<String, ?> cells) {
    Frozen frozen = thawed.file().frozen();
    ModelInput input =
        measuring.of(
            series,
            column ->
                cells.entrySet().stream()
                    .filter(cell -> Spelling.namesColumn(column, cell.getKey()))
                    .findFirst()
                    .map(cell -> variable(column, Objects.requireNonNull(cell.getValue()))));
    List<String> oddities = input.oddities(frozen);
    if (!oddities.isEmpty()) {
      feedback.warn(
          caution("it is unlike the recordings that the models saw: " + String.join("; ", oddities))
              .in(name));
    }
    if (!input.lacking(frozen).isEmpty()) {
      feedback.warn(
          caution(
                  "the models need "
                      + Names.series(input.lacking(frozen))
                      + ", and take the first cohort's mean for what is missing or unknown to them")
              .in(name));
    }
    return frozen.models().stream()
        .map(
            model ->
                List.<Object>of(
                    name, model.name(), Calibration.chance(input.logOdds(model)), model.group()))
        .toList();
  }

  private Variable variable(String name, Object cell) {
    ColumnCells cells = ColumnCells.of(List.of(cell));
    return cells.asVariable(
        new Column(name, ColumnRole.DATA, cells.suggestedType()),
        thawed.plan().settings(SheetSettings.DECLARATION).get(SheetSettings.DATES));
  }

  private static Table collect(List<List<List<Object>>> byRecording) {
    return Table.of(
        List.of("recording", "model", "probability", "group"),
        byRecording.stream().flatMap(List::stream).toList());
  }

  private static Problem caution(String cause) {
    return Problem.of(Problem.Kind.CAUTION, cause);
  }
}
