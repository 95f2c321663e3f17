package org.rhythmscape.batch.internal;

import java.nio.file.Path;
import java.util.List;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Service;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.study.analysing.AnalysisRunner;
import org.rhythmscape.study.chapter.SavedTable;
import org.rhythmscape.study.input.Observations;
import org.rhythmscape.study.input.StudyData;
import org.rhythmscape.study.input.TableObservations;
import org.rhythmscape.tables.write.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that tests the numeric columns of any table. */
abstract class StatisticsCommand extends TableCommand {
  @Parameters(
      paramLabel = "TABLE",
      description = "A table with a row for each recording, such as a study's measures.csv.")
  private Path file = Path.of("");

  @Mixin private final GroupOptions groups = new GroupOptions();

  @Option(
      names = "--subject",
      paramLabel = "COLUMN",
      description =
          "The column that tells whose recording a row is. Default: subject, if there is one.")
  private String subject = "";

  @Override
  List<Path> inputs() {
    return List.of(file);
  }

  /** Here --measures names columns, which need not be installed measures. */
  @Override
  Choices choices() throws InputException, ChoiceException {
    Choices choices = groups.over(analysis.choices().withMeasures(List.of()));
    return subject.isEmpty()
        ? choices
        : choices.declaring(subject, ColumnDeclaration.of(ColumnRole.SUBJECT));
  }

  /** Reads the table. The warnings of its analyses go to the terminal. */
  StudyData read(Plan plan, TableObservations reader) throws InputException, ChoiceException {
    Observations table = reader.read(file, analysis.choices().measures(), plan, terminal());
    Feedback feedback =
        terminal()
            .divertingWarnings(
                warning ->
                    terminal()
                        .warn(
                            warning.kind() == Problem.Kind.UNDEFINED
                                ? Problem.of(warning.kind(), warning.cause()).in(file.toString())
                                : warning));
    try {
      return StudyData.ofTable(table, plan, analysis.threads(), feedback);
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  /** Returns the first table of an analysis, which is empty if it has nothing to say. */
  Table run(Entry<Service> wanted, StudyData table, Plan plan) throws InputException {
    try {
      return new AnalysisRunner(table, plan)
          .run(wanted)
          .flatMap(result -> result.chapter().tables().stream().findFirst())
          .map(SavedTable::table)
          .orElse(Table.of(List.of(), List.of()));
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }
}
