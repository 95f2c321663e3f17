package org.rhythmscape.workstation.model;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.cohort.columns.ColumnNames;
import org.rhythmscape.pipeline.day.DaySummary;
import org.rhythmscape.pipeline.edits.BeatEdit;
import org.rhythmscape.pipeline.edits.Edits;
import org.rhythmscape.pipeline.edits.Stretch;
import org.rhythmscape.pipeline.measuring.MetricRunner;
import org.rhythmscape.pipeline.measuring.PreparedView;
import org.rhythmscape.pipeline.measuring.RecordingTables;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.plan.ProtocolPlan;
import org.rhythmscape.pipeline.recording.LoadedRecording;
import org.rhythmscape.pipeline.recording.PreparedRecording;
import org.rhythmscape.pipeline.recording.QualityVerdict;
import org.rhythmscape.report.figures.PlotInput;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.tables.read.ClockTimes;
import org.rhythmscape.tables.write.Table;

/**
 * One recording of a document, read and edited.
 *
 * @param prepared absent if the protocol excludes it
 * @param exclusion why it does
 */
public record Inspection(
    String name,
    Plan plan,
    ProtocolPlan protocol,
    LoadedRecording loaded,
    Optional<PreparedRecording> prepared,
    Optional<Problem> exclusion,
    QualityVerdict verdict) {
  /** All that the inspection of a row depends on, but for the file's content. */
  public record Key(CohortTable row, Choices choices) {
    public static Key of(StudyDocument document, int row) {
      CohortTable table = document.table();
      List<ColumnRole> roles =
          List.of(ColumnRole.FILE, ColumnRole.START, ColumnRole.PROFILE, ColumnRole.PROTOCOL);
      Function<ColumnRole, String> cell =
          role -> table.cell(row, table.nameOf(role, document.choices()));
      Choices choices =
          document
              .choices()
              .withGroups(GroupChoice.NONE)
              .withColumns(Map.of())
              .withEdits(Edits.NONE.withCanonical(table.file(row), document.edits(row)));
      for (ColumnRole role : List.of(ColumnRole.SLEEP, ColumnRole.WAKE)) {
        Optional<LocalTime> own = ClockTimes.parse(cell.apply(role));
        choices =
            own.isPresent()
                ? choices.withSetting("day." + ColumnDeclaration.word(role), own.get().toString())
                : choices;
      }
      return new Key(
          new CohortTable(
              roles.stream().map(ColumnNames::usual).toList(),
              List.of(roles.stream().map(cell).toList())),
          choices);
    }

    public Key withoutEdits() {
      return new Key(row, choices.withEdits(Edits.NONE));
    }

    public List<BeatEdit> edits() {
      return choices.edits().ofCanonical(row.file(0));
    }
  }

  /**
   * Returns a stretch as the protocol cleans it; else the night; else, if there is none, every
   * normal interval.
   */
  public PreparedRecording part(Optional<Stretch> stretch) throws InputException {
    if (stretch.isPresent()) {
      return PreparedRecording.of(loaded, protocol, stretch);
    }
    return prepared.isPresent() ? prepared.get() : PreparedRecording.whole(loaded);
  }

  /** Returns what {@link #part} gives, for the plots. */
  public PlotInput plotInput(Optional<Stretch> stretch, Feedback feedback) throws InputException {
    return PlotInput.of(name, new PreparedView(part(stretch), plan, feedback));
  }

  /**
   * Returns what users should know of the recording: its quality unless that is good, and its
   * notices.
   */
  public List<Problem> remarks() {
    List<Problem> remarks = new ArrayList<>(loaded.notices());
    if (exclusion.isEmpty()) {
      List<Remedy> remedies =
          verdict.warnings().stream().flatMap(warning -> warning.remedies().stream()).toList();
      if (verdict.grade() == QualityVerdict.Grade.GOOD) {
        remarks.addAll(verdict.warnings());
      } else {
        remarks.add(
            0,
            Problem.of(
                Problem.Kind.CAUTION,
                "the quality is " + verdict.grade().word() + ": " + verdict.reasonsInWords(),
                remedies.toArray(Remedy[]::new)));
      }
    }
    return remarks;
  }

  /** Sums the recording up hour by hour. */
  public DaySummary day(Feedback feedback) throws InputException {
    return DaySummary.ofWhole(loaded, plan, new MetricRunner(2, feedback));
  }

  /** Names what {@link #part} gives. */
  public String describe(Optional<Stretch> stretch) {
    return stretch.isPresent()
        ? "the selected stretch"
        : prepared.isPresent() ? "the analysed part" : "all normal intervals";
  }

  /** Returns the plan's measures in a series, with their units and meanings. */
  public Table measures(Series series) {
    List<Value> values =
        RecordingTables.measure(series, plan, new UndefinedNotes(), MetricRunner.QUIET);
    return new Table(
        List.of("Measure", "Value", "Unit", "Meaning"),
        values.size(),
        m -> {
          Measure measure = plan.measures().get(m);
          return List.of(
              measure.id(),
              values.get(m),
              measure.unit(),
              measure.meaning() + (values.get(m).isDefined() ? "" : "; " + values.get(m)));
        });
  }
}
