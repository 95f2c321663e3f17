package org.rhythmscape.study.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.cohort.loading.CohortSeries;
import org.rhythmscape.cohort.loading.MemberLoader;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.study.result.ChoiceRecord;
import org.rhythmscape.study.result.SettingReach;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.run.Study;

/**
 * What a cohort sheet, a study file or a folder of results stands for. A folder answers from its
 * stored result, and so agrees with its tables. Only choices that would change the numbers have
 * them computed anew, and that is said.
 */
public final class StudySource {
  private final Plan plan;
  private final Optional<StudyResult> stored;
  private final Optional<TablesOnlyFolder> tables;
  private final Path file;
  private final Path sheet;
  private final Feedback feedback;

  private StudySource(
      Plan plan,
      Optional<StudyResult> stored,
      Optional<TablesOnlyFolder> tables,
      Path file,
      Path sheet,
      Feedback feedback) {
    this.plan = plan;
    this.stored = stored;
    this.tables = tables;
    this.file = file;
    this.sheet = sheet;
    this.feedback = feedback;
  }

  /** Tells whether a path is one of the three, and so no recording. */
  public static boolean isStudy(Path path, Choices choices) {
    return Files.exists(path.resolve(FolderFiles.RESULT))
        || StudyFile.isStudyOrSheet(FolderFiles.studyOf(path), choices);
  }

  /**
   * Opens a source with the user's choices on top of its own.
   *
   * @param needed {@code SERIES} for {@link #groups}, or {@code NUMBERS} for {@link #result}
   */
  public static StudySource open(
      Path path, Choices overrides, EnginePart.Reach needed, Catalogue catalogue, Feedback feedback)
      throws InputException, ChoiceException {
    Path file = Files.isDirectory(path) ? path.resolve(FolderFiles.STUDY) : path;
    Optional<Path> folder = FolderFiles.resultsAround(file);
    Optional<SavedResult> saved =
        folder.isPresent() ? SavedResult.in(folder.get(), catalogue) : Optional.empty();
    tellInputs(file, folder, feedback);
    if (saved.isPresent() && Files.isDirectory(path)) {
      Optional<Plan> display = displayPlan(saved.get().result(), overrides, needed, catalogue);
      if (display.isPresent()) {
        return stored(saved.get(), display.get(), file, feedback);
      }
    }
    StudyFile study = StudyFile.open(file);
    Plan plan = study.plan(file, overrides, catalogue);
    feedback.reads(study.cohort());
    Sheets.filesNamedIn(study.cohort(), plan.choices()).forEach(feedback::reads);
    List<String> differences = List.of();
    if (saved.isPresent()) {
      differences = saved.get().differences(plan, study.cohort(), needed);
      if (differences.isEmpty()) {
        return stored(saved.get(), plan, file, feedback);
      }
    } else if (folder.isPresent()) {
      ChoiceRecord own =
          ChoiceRecord.of(study.plan(file, Choices.NONE, catalogue), Map.of(), List.of());
      differences = own.differences(ChoiceRecord.of(plan, Map.of(), List.of()), needed, plan);
    }
    if (!differences.isEmpty()) {
      feedback.warn(
          Problem.of(
                  Problem.Kind.STALE,
                  "the results were made with another choice of "
                      + String.join(", ", differences)
                      + ", so this is computed anew from the recordings and will not match their"
                      + " tables")
              .in(path.toString()));
    }
    boolean mustMatch = differences.isEmpty();
    return new StudySource(
        plan,
        Optional.empty(),
        folder.filter(results -> mustMatch).map(TablesOnlyFolder::new),
        file,
        study.cohort(),
        feedback);
  }

  /** Returns the plan to draw with. */
  public Plan plan() {
    return plan;
  }

  public boolean isSimulated() throws InputException {
    return stored.isPresent()
        ? stored.get().setup().simulated()
        : Cohort.read(sheet, plan).simulated();
  }

  /**
   * Returns the series of each group that has any, without the recordings that a study excludes.
   */
  public List<SeriesGroup> groups(int threads) throws IOException, InputException {
    List<SeriesGroup> groups =
        stored.isPresent() ? stored.get().seriesGroups() : loadGroups(threads);
    if (groups.isEmpty()) {
      throw new InputException("no group has a recording that can be analysed")
          .in(sheet.toString());
    }
    return groups;
  }

  /**
   * Returns the result. One that is computed anew has no surrogates and no tables of the groups.
   */
  public StudyResult result(int threads) throws InputException {
    if (stored.isPresent()) {
      return stored.get();
    }
    StudyResult result =
        new Study(sheet, plan, threads, feedback)
            .preview(Optional.of(file.toAbsolutePath().resolveSibling("")));
    if (tables.isPresent()) {
      tables.get().verify(result);
    }
    return result;
  }

  /** Returns the result with all its tables. */
  public StudyResult wholeResult(int threads) throws InputException {
    if (stored.isPresent()) {
      return stored.get();
    }
    StudyResult result =
        new Study(sheet, plan, threads, feedback).compute(FolderFiles.resultsAround(file));
    if (tables.isPresent()) {
      tables.get().verify(result);
    }
    return result;
  }

  private List<SeriesGroup> loadGroups(int threads) throws IOException, InputException {
    Cohort cohort = Cohort.read(sheet, plan);
    Grouping grouping = cohort.grouping(plan, feedback);
    Optional<Path> cache =
        FolderFiles.resultsAround(file).map(FolderFiles::cacheOf).filter(Files::isDirectory);
    CohortSeries series =
        CohortSeries.load(new MemberLoader(cohort, plan, cache, feedback), threads);
    if (tables.isPresent()) {
      tables.get().verify(series);
    }
    return series.groups(grouping);
  }

  private static StudySource stored(SavedResult saved, Plan plan, Path file, Feedback feedback)
      throws InputException {
    saved.result().design().cautions().stream()
        .filter(caution -> caution.kind() == Problem.Kind.STALE)
        .forEach(feedback::warn);
    StudyFile study;
    try {
      study = StudyFile.open(file);
    } catch (InputException leftOut) {
      // Results may be passed on without their study file.
      return new StudySource(
          plan, Optional.of(saved.result()), Optional.empty(), file, file, feedback);
    }
    Path sheet = study.cohort();
    saved.inputs(sheet).forEach(feedback::reads);
    Sheets.filesNamedIn(sheet, study.choices()).forEach(feedback::reads);
    saved.changedInputs(study).ifPresent(feedback::warn);
    return new StudySource(
        plan, Optional.of(saved.result()), Optional.empty(), file, sheet, feedback);
  }

  /** Returns a plan that only draws, and needs no plugin that made the result, if that will do. */
  private static Optional<Plan> displayPlan(
      StudyResult result, Choices overrides, EnginePart.Reach needed, Catalogue catalogue) {
    boolean onlySettings = overrides.withSettings(Map.of()).equals(Choices.NONE);
    if (!onlySettings
        || !Collections.disjoint(
            overrides.settings().keySet(), SettingReach.keys(needed, catalogue, List.of()))) {
      return Optional.empty();
    }
    Map<String, String> stored = result.setup().choices().settings();
    Map<String, String> settings = new HashMap<>();
    for (Declaration declaration : catalogue.declarations()) {
      Settings.defaults(declaration)
          .asText()
          .forEach(
              (key, usual) -> {
                if (!stored.getOrDefault(key, usual).equals(usual)) {
                  settings.put(key, stored.get(key));
                }
              });
    }
    settings.putAll(overrides.settings());
    List<String> measures =
        result.setup().measureIds().stream()
            .filter(id -> catalogue.measure(id).isPresent())
            .toList();
    try {
      return Optional.of(
          new Plan(Choices.NONE.withMeasures(measures).withSettings(settings), catalogue));
    } catch (ChoiceException toldByTheWholePlan) {
      return Optional.empty();
    }
  }

  private static void tellInputs(Path file, Optional<Path> folder, Feedback feedback)
      throws InputException {
    feedback.reads(file);
    try {
      for (Path written :
          folder.isPresent() ? FolderFiles.writtenIn(folder.get()) : List.<Path>of()) {
        feedback.reads(written);
      }
      StudyFile.editsOf(file).ifPresent(feedback::reads);
    } catch (IOException e) {
      throw FileAccess.fault(file, e);
    } catch (InputException unreadable) {
      // Opening the study says so, where it is needed.
    }
  }
}
