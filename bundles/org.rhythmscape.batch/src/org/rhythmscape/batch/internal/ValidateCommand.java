package org.rhythmscape.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rhythmscape.api.InputException;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.report.StudyWriter;
import org.rhythmscape.report.ValidationWriter;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.frozen.Thawed;
import org.rhythmscape.study.frozen.ValidationRun;
import org.rhythmscape.study.frozen.ValidationSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Test frozen findings and models, and nothing else, in a new cohort.")
final class ValidateCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "FROZEN", description = "A file that 'freeze' wrote.")
  private Path frozen = Path.of("");

  @Parameters(index = "1", paramLabel = "COHORT", description = "The sheet of the new cohort.")
  private Path sheet = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  private Path out = Path.of("");

  @Option(
      names = "--as",
      paramLabel = "FROZEN=GROUP",
      description =
          "The group that stands for a frozen one of another name. Repeat the option for more.")
  private List<String> standIns = new ArrayList<>();

  @Mixin private final AnalysisOptions analysis = new AnalysisOptions();
  @Mixin private final GroupOptions groups = new GroupOptions();
  @Mixin private final DesignOptions design = new DesignOptions();
  @Mixin private final PrivacyOptions privacy = new PrivacyOptions();

  @Override
  public Integer call() throws IOException, InputException, ChoiceException {
    Choices choices = privacy.over(design.over(groups.over(analysis.choices())));
    if (!standIns.isEmpty()) {
      choices =
          choices.withSetting(
              ValidationSettings.DECLARATION.keyOf(ValidationSettings.GROUPS),
              String.join(";", standIns));
    }
    if (StudyFile.isStudy(sheet)) {
      throw new ChoiceException(
          "validate takes the new cohort's sheet, and no study file: the frozen file has the"
              + " settings");
    }
    ValidationRun.Finished finished =
        new ValidationRun(
                Thawed.of(frozen, choices, catalogue()),
                sheet,
                analysis.threads(),
                StudyingCommand.quieter(terminal()))
            .run(out, new ValidationWriter());
    terminal()
        .out()
        .append(StudyingCommand.summary(finished.result()))
        .append("Report: " + StudyWriter.reportIn(out) + "\n")
        .flush();
    return 0;
  }
}
