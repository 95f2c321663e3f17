package org.rhythmscape.batch.internal;

import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.cohort.columns.VisitUnit;
import org.rhythmscape.evidence.results.Trend;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.study.analysing.AnalysisRunner;
import org.rhythmscape.study.input.TableObservations;
import org.rhythmscape.tables.write.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "trend",
    description = "Follow each numeric column of a table over the subjects' visits.")
final class TrendCommand extends StatisticsCommand {
  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      description = "The column of the time of the visit, as since a transplant. Default: months.")
  private String time = "months";

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description =
          "days, weeks, months or years. Default: as the column's name says, else months.")
  private Optional<VisitUnit> scale = Optional.empty();

  @Override
  Table table(Plan plan, UndefinedNotes notes) throws InputException, ChoiceException {

    return run(
        AnalysisRunner.giving(Trend.class, catalogue()).orElseThrow(),
        read(plan, new TableObservations(time, scale)),
        plan);
  }
}
