package org.rhythmscape.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.evidence.repeat.Frozen;
import org.rhythmscape.evidence.repeat.Planning;
import org.rhythmscape.evidence.repeat.SampleSize;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.study.chapter.SavedTable;
import org.rhythmscape.study.frozen.FrozenFile;
import org.rhythmscape.tables.write.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    description =
        "Print how many subjects it takes to repeat frozen findings, or to show a stated effect.")
final class PlanCommand extends BaseCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FROZEN",
      description =
          "A file that 'freeze' wrote. Its findings are planned for by their corrected effects.")
  private Optional<Path> frozen = Optional.empty();

  @Option(
      names = "--auc",
      paramLabel = "A",
      description = "A stated difference of two groups, such as 0.7.")
  private Optional<Double> area = Optional.empty();

  @Option(
      names = "--paired-correlation",
      paramLabel = "R",
      description = "A stated change within subjects, as its rank correlation.")
  private Optional<Double> paired = Optional.empty();

  @Option(
      names = "--rho",
      paramLabel = "R",
      description = "A stated rank correlation with an outcome.")
  private Optional<Double> rho = Optional.empty();

  @Option(
      names = "--hazard-ratio",
      paramLabel = "H",
      description = "A stated hazard ratio of the upper quartile to the lower.")
  private Optional<Double> hazard = Optional.empty();

  @Option(names = "--power", paramLabel = "P", description = "Default: 0.8.")
  private double power = 0.8;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The two-sided level for a stated effect. Default: 0.05.")
  private Optional<Double> alpha = Optional.empty();

  @Option(
      names = "--share",
      paramLabel = "S",
      description =
          "The share of subjects in the higher group (default: 0.5), or with an event (default: as"
              + " in the frozen study).")
  private Optional<Double> share = Optional.empty();

  @Mixin private final FigureOption figure = new FigureOption();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws IOException, InputException, ChoiceException {
    if (Stream.of(frozen, area, paired, rho, hazard).filter(Optional::isPresent).count() != 1
        || (frozen.isPresent() && alpha.isPresent())) {
      throw new ChoiceException(
          "name a frozen file, or one of --auc, --paired-correlation, --rho and --hazard-ratio with"
              + " any --alpha");
    }
    output.protect(frozen.stream().toList(), terminal());
    within("--power", power, 0.5, 1);
    within("--share", share.orElse(0.5), 0, 1);
    Planning planning =
        frozen.isPresent() ? ofFrozen(frozen.get()) : new Planning(List.of(stated()), power);
    planning
        .outOfReach()
        .forEach(
            feature ->
                terminal()
                    .say(
                        "warning: "
                            + feature
                            + ": the effect is too near nothing for any number of subjects"));
    figure.write(planning::curve, terminal());
    output.print(SavedTable.of(planning.table()).table(), terminal());
    return 0;
  }

  private Planning ofFrozen(Path file) throws InputException {
    Frozen findings = FrozenFile.read(file).frozen();
    try {
      return Planning.of(findings, power, share.orElse(findings.usualShare()));
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  private SampleSize stated() throws ChoiceException {
    double tail = within("--alpha", alpha.orElse(0.05), 0, 0.5) / 2;
    if (area.isPresent()) {
      return new SampleSize(
          "stated",
          "groups",
          Math.abs(within("--auc", area.get(), 0, 1) - 0.5),
          tail,
          share.orElse(0.5));
    }
    if (hazard.isPresent()) {
      double events =
          share.orElseThrow(
              () ->
                  new ChoiceException(
                      "--hazard-ratio needs the share of subjects with an event, as in --share"
                          + " 0.3"));
      return new SampleSize(
          "stated",
          "survival",
          Math.abs(Math.log(within("--hazard-ratio", hazard.orElseThrow(), 0, 1000))),
          tail,
          events);
    }
    return new SampleSize(
        "stated",
        paired.isPresent() ? "paired" : "outcome",
        Math.abs(within("a correlation", paired.or(() -> rho).orElseThrow(), -1, 1)),
        tail,
        1);
  }

  private static double within(String name, double value, double least, double most)
      throws ChoiceException {
    if (!(value > least && value < most)) {
      throw new ChoiceException(
          name + " must lie between " + NumberText.exact(least) + " and " + NumberText.exact(most));
    }
    return value;
  }
}
