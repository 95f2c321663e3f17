package org.rhythmscape.batch.internal;

import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Service;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.study.analysing.AnalysisRunner;
import org.rhythmscape.study.input.StudyData;
import org.rhythmscape.study.input.TableObservations;
import org.rhythmscape.tables.write.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description =
        "Test each numeric column of a table: between groups, within subjects, or against an"
            + " outcome or survival.")
final class CompareCommand extends StatisticsCommand {
  @Mixin private final DesignOptions design = new DesignOptions();

  @Option(
      names = "--analysis",
      paramLabel = "ID",
      description = "Print this one of 'rhythmscape list analyses' instead, such as patient-table.")
  private String analysisId = "";

  @Override
  Choices choices() throws InputException, ChoiceException {
    return design.over(super.choices());
  }

  @Override
  Table table(Plan plan, UndefinedNotes notes) throws InputException, ChoiceException {
    StudyData table = read(plan, new TableObservations("", Optional.empty()));
    if (!analysisId.isEmpty()) {
      List<Entry<Service>> all = catalogue().analyses();
      Entry<Service> chosen =
          all.stream()
              .filter(entry -> entry.id().equals(analysisId))
              .findFirst()
              .orElseThrow(
                  () ->
                      ChoiceException.unknown(
                          "analysis",
                          analysisId,
                          all.stream().map(Entry::id).toList(),
                          "analyses"));
      return run(chosen, table, plan);
    }
    try {
      Questions.of(table).cautions().forEach(terminal()::warn);
    } catch (InputException e) {
      throw e.in(inputs().get(0).toString());
    }
    return run(AnalysisRunner.giving(Comparison.class, catalogue()).orElseThrow(), table, plan);
  }
}
