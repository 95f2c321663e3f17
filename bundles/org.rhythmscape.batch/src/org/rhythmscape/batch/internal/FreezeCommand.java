package org.rhythmscape.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.rhythmscape.api.InputException;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.study.frozen.Freezer;
import org.rhythmscape.study.frozen.FrozenFile;
import org.rhythmscape.tables.write.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "freeze",
    description = "Write a study's findings and models into a file that another cohort can test.")
final class FreezeCommand extends BaseCommand {
  @Parameters(paramLabel = "RESULTS", description = "The folder of a study's results.")
  private Path results = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The frozen file, such as frozen.yaml.")
  private Path out = Path.of("");

  @Override
  public Integer call() throws IOException, InputException {
    FrozenFile file = Freezer.freeze(results, catalogue(), terminal());
    terminal().files().write(out, Content.of(file.toYaml()));
    terminal()
        .out()
        .append(
            "Froze "
                + NumberText.count(file.frozen().findings().size(), "finding")
                + " and "
                + NumberText.count(file.frozen().models().size(), "model")
                + " into "
                + out
                + ".\n")
        .flush();
    return 0;
  }
}
