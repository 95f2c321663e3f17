package org.rhythmscape.batch.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.render.FigureFormat;
import org.rhythmscape.runtime.ChoiceException;
import picocli.CommandLine.Option;

/** The option of a command that prints a table, and can draw it too. */
final class FigureOption {
  @Option(
      names = "--figure",
      paramLabel = "FILE",
      description = "Also draw it, into X.svg, X.png or X.pdf; X.csv or X.xlsx for the numbers.")
  private Optional<Path> file = Optional.empty();

  void write(Supplier<Figure> figure, Terminal terminal) throws InputException, ChoiceException {
    if (file.isPresent()) {
      FigureFormat format =
          FigureFormat.ofName(file.get())
              .orElseThrow(
                  () -> new ChoiceException("end --figure in .svg, .png, .pdf, .csv or .xlsx"));
      terminal.files().write(file.orElseThrow(), out -> format.write(figure.get(), out));
    }
  }
}
