package org.rhythmscape.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.PackedSeries;
import org.rhythmscape.pipeline.recording.PreparedRecording;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.study.source.StudySource;
import org.rhythmscape.study.surrogates.SurrogateGroup;
import org.rhythmscape.tables.write.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A command about recordings as one group, about two such groups, or about the groups of a cohort.
 */
abstract class GroupsCommand extends BaseCommand {
  @Mixin final AnalysisOptions analysis = new AnalysisOptions();
  @Mixin private final GroupOptions groupOptions = new GroupOptions();

  @Option(
      names = "--minus",
      paramLabel = "FILE",
      arity = "1..*",
      description = "The recordings of a second group, to take a difference.")
  List<Path> minus = new ArrayList<>();

  @Option(
      names = "--minus-bin",
      paramLabel = "MS",
      description = "The bin of that second group, if it differs.")
  private String minusBin = "";

  /** Returns the recordings, or the one cohort sheet or study, that the user named. */
  abstract List<Path> files();

  /** Returns what the user chose. A command adds the settings that its own options stand for. */
  Choices choices() throws InputException, ChoiceException {
    Choices choices = groupOptions.over(analysis.choices());
    return minusBin.isEmpty()
        ? choices
        : choices.withSetting("matrix.group-bins", "second=" + minusBin);
  }

  /**
   * Returns the study that the files stand for, if they are a results folder, a study file or a
   * cohort sheet.
   */
  Optional<StudySource> study(EnginePart.Reach needed) throws InputException, ChoiceException {
    return isStudy()
        ? Optional.of(StudySource.open(first(), choices(), needed, catalogue(), terminal()))
        : Optional.empty();
  }

  boolean isStudy() throws InputException, ChoiceException {
    return files().size() == 1 && StudySource.isStudy(first(), choices());
  }

  Plan plan(Optional<StudySource> study) throws InputException, ChoiceException {
    return study.isPresent() ? study.get().plan() : new Plan(choices(), catalogue());
  }

  /** Returns the groups, each followed by its surrogates if any are asked for. */
  List<SeriesGroup> groups(Optional<StudySource> study, Plan plan)
      throws IOException, InputException, ChoiceException {
    if (minus.isEmpty() ? !minusBin.isEmpty() : study.isPresent()) {
      throw new ChoiceException(
          "--minus goes with recordings, and --minus-bin with --minus; for a cohort see --set"
              + " matrix.group-bins");
    }
    List<SeriesGroup> groups;
    if (study.isPresent()) {
      groups = study.get().groups(analysis.threads());
    } else if (minus.isEmpty()) {
      groups =
          List.of(
              read(
                  files().size() == 1 ? String.valueOf(first().getFileName()) : "recordings",
                  files(),
                  plan));
    } else {
      groups = List.of(read("first", files(), plan), read("second", minus, plan));
    }
    plan.checkGroups(groups.stream().map(SeriesGroup::name).toList());
    return SurrogateGroup.of(groups, plan, terminal()).stream()
        .flatMap(group -> group.sideBySide().stream())
        .toList();
  }

  /** Reads recordings as one group. The user has named each, so any that fails is an error. */
  private SeriesGroup read(String name, List<Path> files, Plan plan) throws InputException {
    List<PackedSeries> members = new ArrayList<>();
    for (Path file : files) {
      terminal().progress("recordings", members.size(), files.size());
      members.add(PackedSeries.of(PreparedRecording.open(file, plan, terminal()).series()));
    }
    terminal().progress("recordings", files.size(), files.size());
    return PackedSeries.group(name, members);
  }

  Path first() {
    return files().get(0);
  }

  /** Returns every file that the user named to be read. */
  List<Path> inputs() {
    return Table.join(Table.join(files(), minus), analysis.inputs());
  }
}
