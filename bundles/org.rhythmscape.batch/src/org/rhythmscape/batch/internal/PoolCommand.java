package org.rhythmscape.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rhythmscape.api.InputException;
import org.rhythmscape.evidence.repeat.Pool;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.study.chapter.SavedTable;
import org.rhythmscape.study.frozen.SiteFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "pool", description = "Join several sites' validations of one frozen file.")
final class PoolCommand extends BaseCommand {
  @Parameters(
      arity = "2..*",
      paramLabel = "VALIDATION",
      description = "The validation.csv of each site, or its folder.")
  private List<Path> sites = new ArrayList<>();

  @Mixin private final FigureOption figure = new FigureOption();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws IOException, InputException, ChoiceException {
    output.protect(sites, terminal());
    Pool pool = SiteFiles.pool(sites, terminal());
    figure.write(pool::forest, terminal());
    output.print(SavedTable.of(pool.table()).table(), terminal());
    return 0;
  }
}
