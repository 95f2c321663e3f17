package org.rhythmscape.batch.internal;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The commands, each with examples and the shared options that do nothing in it. */
public final class Commands {
  private static final String READING =
      "--start --rate --unit --importer --profile --detect --mark --screen --edits --time-zone ";
  private static final String PICKING = "--protocol --wake --sleep ";
  private static final String MEASURING = "--measures --detrend --lambda --preset ";
  private static final String SCANNING = "--sizes --selectors --step ";
  private static final String OF_NO_MEASURES =
      MEASURING + SCANNING + "--bin --surrogates --threads ";
  private static final String OF_A_TABLE =
      READING + PICKING + SCANNING + "--detrend --lambda --preset --bin --surrogates --threads";

  private static final String OF_FROZEN = "--measures --sizes --selectors --surrogates";

  private static final List<Kind> ALL =
      List.of(
          new Kind("demo", DemoCommand::new, "", "", "--out trial --predict"),
          new Kind("gui", GuiCommand::new, "", "", "cohort.xlsx"),
          new Kind(
              "study",
              StudyCommand::new,
              "",
              "cohort.csv --out results",
              "cohort.csv --out results --adjust age,sex",
              "rest.csv --out results --protocol short --paired"),
          new Kind("freeze", FreezeCommand::new, "", "results --out frozen.yaml"),
          new Kind(
              "validate",
              ValidateCommand::new,
              OF_FROZEN + " --adjust --like-with-like",
              "frozen.yaml second.csv --out validation",
              "frozen.yaml second.csv --out validation --as CHF=patients"),
          new Kind("score", ScoreCommand::new, OF_FROZEN, "frozen.yaml holter.atr --with age=63"),
          new Kind("plan", PlanCommand::new, "", "frozen.yaml --figure power.png", "--auc 0.7"),
          new Kind(
              "pool", PoolCommand::new, "", "krakow.csv gdansk.csv lodz.csv --figure forest.png"),
          new Kind(
              "merge-edits",
              MergeEditsCommand::new,
              "",
              "first.yaml second.yaml --out merged.yaml"),
          new Kind("info", InfoCommand::new, OF_NO_MEASURES, "holter.atr"),
          new Kind(
              "beats",
              BeatsCommand::new,
              OF_NO_MEASURES + PICKING + "--seed",
              "holter.edf --detect --out beats.csv"),
          new Kind(
              "episodes", EpisodesCommand::new, OF_NO_MEASURES + PICKING + "--seed", "holter.atr"),
          new Kind(
              "intervals",
              IntervalsCommand::new,
              OF_NO_MEASURES,
              "holter.atr --protocol slowest-night"),
          new Kind(
              "metrics",
              MetricsCommand::new,
              SCANNING + "--surrogates",
              "holter.atr --measures standard",
              "rest.txt --preset kubios --out rest.xlsx"),
          new Kind(
              "day",
              DayCommand::new,
              SCANNING + "--surrogates",
              "holter.atr --sleep 23:00 --wake 07:00"),
          new Kind(
              "windows",
              WindowsCommand::new,
              "--sizes --selectors --surrogates",
              "holter.atr --size 5min --step 1min --measures RMSSD,HF"),
          new Kind(
              "scan",
              ScanCommand::new,
              "--surrogates",
              "holter.atr --protocol slowest-night --sizes 21..100"),
          new Kind(
              "matrix",
              MatrixCommand::new,
              MEASURING + SCANNING,
              "holter.atr --kind T",
              "cohort.csv --difference H,NG"),
          new Kind("network", NetworkCommand::new, MEASURING + SCANNING, "holter.atr"),
          new Kind(
              "plot",
              PlotCommand::new,
              "",
              "report holter.atr --out holter.html",
              "findings results --width 85mm --out figure-1.pdf"),
          new Kind(
              "compare",
              CompareCommand::new,
              OF_A_TABLE,
              "results/measures.csv --group sex --measures RMSSD,SDNN"),
          new Kind(
              "trend",
              TrendCommand::new,
              OF_A_TABLE,
              "results/measures.csv --time months --group group --subject subject"),
          new Kind(
              "columns",
              ColumnsCommand::new,
              OF_A_TABLE + " --measures",
              "cohort.csv",
              "clinic.xlsx --declare site=category"),
          new Kind("list", ListCommand::new, "", "measures", "settings"),
          new Kind("reference", ReferenceCommand::new, "", "> measures.md"),
          new Kind(
              "completion",
              CompletionCommand::new,
              "",
              "> ~/.local/share/bash-completion/completions/rhythmscape"));

  private record Kind(String name, Supplier<Object> maker, String idle, String... examples) {
    boolean isIdle(CommandLine.Model.OptionSpec option) {
      return List.of(idle.split(" ")).contains(option.longestName());
    }

    CommandLine build() {
      CommandLine line = new CommandLine(maker.get());
      CommandLine.Model.CommandSpec spec = line.getCommandSpec();
      for (CommandLine.Model.OptionSpec option : List.copyOf(spec.options())) {
        if (isIdle(option)) {
          spec.remove(option).addOption(option.toBuilder().hidden(true).build());
        }
      }
      spec.usageMessage()
          .footerHeading("%nExamples:%n")
          .footer(
              Stream.of(examples)
                  .map(example -> ("  rhythmscape " + name + " " + example).stripTrailing())
                  .toArray(String[]::new));
      return line;
    }
  }

  private Commands() {}

  /**
   * Returns the root with the command that the arguments name, or else with all. Building one takes
   * time.
   */
  public static CommandLine of(Object root, String... arguments) {
    List<Kind> named =
        ALL.stream()
            .filter(
                kind ->
                    arguments.length > 0
                        && kind.name().equals(arguments[0])
                        && !"completion".equals(kind.name()))
            .toList();
    CommandLine line = new CommandLine(root);
    (named.isEmpty() ? ALL : named).forEach(kind -> line.addSubcommand(kind.build()));
    return line.addSubcommand(new CommandLine.HelpCommand());
  }

  /** Such options stay accepted, as scripts may pass them. */
  static void warnOfIdleOptions(CommandLine.ParseResult parsed, Terminal terminal) {
    CommandLine.ParseResult command = parsed.subcommand();
    if (command != null) {
      command.matchedOptions().stream()
          .filter(CommandLine.Model.OptionSpec::hidden)
          .map(CommandLine.Model.OptionSpec::longestName)
          .distinct()
          .forEach(
              option ->
                  terminal.say(
                      "warning: "
                          + option
                          + " does nothing in the command "
                          + command.commandSpec().name()));
    }
  }
}
