package org.rhythmscape.batch.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.cohort.columns.SheetColumns;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.tables.read.Sheet;
import org.rhythmscape.tables.write.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "columns",
    description = "Show the role and the type of each column of a sheet or a table.")
final class ColumnsCommand extends TableCommand {
  @Parameters(
      paramLabel = "SHEET|STUDY.yaml",
      description = "A cohort sheet, any table, or a study file.")
  private Path file = Path.of("");

  @Mixin private final GroupOptions groups = new GroupOptions();
  @Mixin private final DesignOptions design = new DesignOptions();

  @Override
  List<Path> inputs() {
    return List.of(file);
  }

  @Override
  Choices choices() throws InputException, ChoiceException {
    return design.over(groups.over(analysis.choices())).over(StudyFile.open(file).choices());
  }

  @Override
  Table table(Plan plan, UndefinedNotes notes) throws InputException {
    Path path = StudyFile.open(file).cohort();
    terminal().reads(path);
    Sheet sheet =
        Sheets.isCohort(path, plan.choices())
            ? Sheets.openCohort(path, plan.choices())
            : Sheets.open(path, "", plan.choices());
    try {
      SheetColumns columns = SheetColumns.of(sheet, plan);
      Stream.concat(sheet.warnings().stream(), columns.warnings().stream())
          .forEach(warning -> terminal().warn(warning.in(path.toString())));
      return columns.table();
    } catch (InputException e) {
      throw e.in(path.toString());
    }
  }
}
