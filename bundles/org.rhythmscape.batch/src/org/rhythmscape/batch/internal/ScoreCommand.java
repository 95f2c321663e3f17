package org.rhythmscape.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.study.frozen.Scoring;
import org.rhythmscape.study.frozen.Thawed;
import org.rhythmscape.tables.write.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "score",
    description = "Print the probabilities that frozen models give recordings. For research only.")
final class ScoreCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "FROZEN", description = "A file that 'freeze' wrote.")
  private Path frozen = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Recordings, or one cohort sheet. One that fails is named, and the others are printed.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "COLUMN=VALUE",
      description = "A covariate of the models, as in age=63. A sheet has its own.")
  private Map<String, String> cells = new LinkedHashMap<>();

  @Mixin private final AnalysisOptions analysis = new AnalysisOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws IOException, InputException, ChoiceException {
    output.protect(Table.join(Table.join(List.of(frozen), files), analysis.inputs()), terminal());
    Thawed thawed = Thawed.of(frozen, analysis.choices(), catalogue());
    boolean isSheet = files.size() == 1 && Sheets.isCohort(files.get(0), thawed.plan().choices());
    if (isSheet && !cells.isEmpty()) {
      throw new ChoiceException("--with is for single recordings; put the values into the sheet");
    }
    Scoring scoring = new Scoring(thawed, analysis.threads(), terminal());
    List<Problem> failures = new CopyOnWriteArrayList<>();
    Table table =
        isSheet ? scoring.ofSheet(files.get(0)) : scoring.ofFiles(files, cells, failures::add);
    failures.forEach(terminal()::error);
    output.print(table, terminal());
    return failures.isEmpty() ? 0 : Rhythmscape.FAILED;
  }
}
