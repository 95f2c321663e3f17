package org.rhythmscape.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.evidence.results.Primary;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.report.ResultWorkbooks;
import org.rhythmscape.report.StudyWriter;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.study.chapter.Block;
import org.rhythmscape.study.chapter.StatementWords;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.run.Study;
import org.rhythmscape.tables.write.NumberText;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that runs a study and sums it up. */
abstract class StudyingCommand extends BaseCommand {
  @Mixin final AnalysisOptions analysis = new AnalysisOptions();
  @Mixin private final GroupOptions groups = new GroupOptions();

  @Mixin private final PrivacyOptions privacy = new PrivacyOptions();

  @Mixin private final DesignOptions design = new DesignOptions();
  @Mixin private final ModelOptions models = new ModelOptions();

  @Option(
      names = "--primary",
      paramLabel = "FEATURE,...",
      description =
          "Features named beforehand, such as SDNN or maxHR:RMSSD@100. They are tested alone, and"
              + " lead the report.")
  private List<String> primary = new ArrayList<>();

  @Option(
      names = "--xlsx",
      description = "Save every table as a workbook too. The main ones are always in tables.xlsx.")
  private boolean xlsx;

  Study prepare(Path file, Feedback feedback) throws InputException, ChoiceException {
    StudyFile study = StudyFile.open(file);
    Choices choices = models.over(design.over(groups.over(analysis.choices())));
    if (xlsx) {
      choices =
          choices.withSetting(
              ResultWorkbooks.DECLARATION.keyOf(ResultWorkbooks.EVERY_TABLE), "true");
    }
    if (!primary.isEmpty()) {
      choices =
          choices.withSetting(
              Primary.FEATURES.sharedKey().orElseThrow(), String.join(",", primary));
    }
    Plan plan = study.plan(file, privacy.over(choices), catalogue());
    return new Study(study.cohort(), plan, analysis.threads(), feedback);
  }

  /** Returns feedback without what a command that writes a folder sums up at its end. */
  static Feedback quieter(Terminal terminal) {
    return terminal.divertingWarnings(
        warning -> {
          if (warning.kind() == Problem.Kind.STALE) {
            terminal.say("Note: " + warning.cause() + ".");
          } else if (warning.kind() != Problem.Kind.UNDEFINED
              && warning.kind() != Problem.Kind.AUTOMATIC) {
            terminal.warn(warning);
          }
        });
  }

  void study(Path file, Path out) throws IOException, InputException, ChoiceException {
    StudyResult result =
        prepare(file, quieter(terminal()))
            .run(out, new StudyWriter(analysis.threads(), terminal()));
    long automatic =
        result.analysed().stream().filter(each -> each.quality().origin().isAutomatic()).count();
    if (automatic > 0) {
      terminal()
          .say(
              "warning: the beats or labels of "
                  + NumberText.count(automatic, "recording")
                  + " are automatic; the column beat_origin of measures.csv says which");
    }
    if (result.problems().stream().anyMatch(problem -> problem.kind() == Problem.Kind.UNDEFINED)) {
      terminal()
          .say(
              "Some values are undefined; "
                  + out.resolve(StudyWriter.UNDEFINED)
                  + " says which and why.");
    }
    terminal()
        .out()
        .append(summary(result))
        .append("Report: " + StudyWriter.reportIn(out) + "\n")
        .flush();
  }

  static String summary(StudyResult result) {
    StringBuilder text = new StringBuilder();
    text.append("Analysed ")
        .append(result.analysed().size())
        .append(" of ")
        .append(result.outcomes().size());
    text.append(result.setup().simulated() ? " simulated" : "").append(" recordings.\n");
    for (Outcome.Excluded excluded : result.excluded()) {
      text.append("Excluded ")
          .append(excluded.name())
          .append(": ")
          .append(CommandLineWords.of(excluded.reason()))
          .append('\n');
    }
    int findings = 0;
    for (AnalysisResult analysis : result.analyses()) {
      for (Block block : analysis.chapter().opening()) {
        if (block.highlight().isPresent()) {
          Highlight finding = block.highlight().get();
          findings++;
          text.append(
              findings
                  + ". "
                  + StatementWords.of(finding.claim())
                  + " "
                  + StatementWords.of(finding.trust(), finding.claim().subjects())
                  + "\n");
        } else if (!block.statements().isEmpty()) {
          text.append(StatementWords.of(block.statements())).append('\n');
        }
      }
    }
    // A terminal breaks no line by itself, and a search for a blank must find these too.
    return text.toString().replace('\u00a0', ' ');
  }
}
