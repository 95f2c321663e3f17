package org.rhythmscape.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rhythmscape.api.InputException;
import org.rhythmscape.pipeline.edits.EditMerge;
import org.rhythmscape.pipeline.edits.Edits;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge-edits",
    description = "Join files of beat edits, and print where they conflict.")
final class MergeEditsCommand extends BaseCommand {
  @Parameters(arity = "2..*", paramLabel = "EDITS", description = "The files of edits.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The merged file. It is not written while there are conflicts.")
  private Path out = Path.of("");

  @Option(
      names = "--prefer-first",
      description = "Settle each conflict for the file that is named first.")
  private boolean prefersFirst;

  @Override
  public Integer call() throws IOException, InputException {
    Map<String, Edits> sets = new LinkedHashMap<>();
    for (Path file : files) {
      terminal().reads(file);
      sets.put(file.toString(), Edits.read(file));
    }
    EditMerge merge = EditMerge.of(sets);
    merge.merged().byRecording().keySet().forEach(terminal()::reads);
    TableFormat.CSV.write(merge.conflictTable(), terminal().out());
    if (!merge.conflicts().isEmpty() && !prefersFirst) {
      throw new InputException(
          "the files have "
              + NumberText.count(merge.conflicts().size(), "conflict")
              + ", so nothing was written; correct them, or give --prefer-first");
    }
    terminal()
        .files()
        .write(out, Content.of(merge.merged().toYaml(out.toAbsolutePath().resolveSibling(""))));
    return 0;
  }
}
