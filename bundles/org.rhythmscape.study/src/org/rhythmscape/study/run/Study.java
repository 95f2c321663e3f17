package org.rhythmscape.study.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.rhythmscape.api.Cancellation;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.cohort.loading.MemberLoader;
import org.rhythmscape.cohort.privacy.Disclosure;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.pipeline.measuring.ResultCache;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.Parallel;
import org.rhythmscape.runtime.Sha256;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.study.analysing.AnalysisRunner;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.study.folder.StudyFolder;
import org.rhythmscape.study.input.StudyData;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.result.ChoiceRecord;
import org.rhythmscape.study.result.DesignSummary;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.result.StudySetup;
import org.rhythmscape.study.store.ResultFile;
import org.rhythmscape.study.surrogates.SurrogateGroup;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.tables.write.TableFile;

/** The main job: measures and scans a cohort, and tests its groups. One instance runs once. */
public final class Study {
  private final Cohort cohort;
  private final Disclosure disclosure;
  private final StudySetup setup;
  private final RowWork rows;
  private final Plan plan;
  private final int threads;
  private final Feedback feedback;
  private final Feedback user;
  private final Set<Problem> problems = ConcurrentHashMap.newKeySet();

  /** Reads the sheet and checks its groups. Nothing is written yet. */
  public Study(Path sheet, Plan plan, int threads, Feedback user) throws InputException {
    this.plan = plan;
    this.threads = threads;
    this.user = user;
    feedback =
        user.divertingWarnings(
            warning -> {
              problems.add(warning);
              user.warn(warning);
            });
    cohort = Cohort.read(sheet, plan);
    disclosure = new Disclosure(cohort, plan);
    rows = new RowWork(cohort, plan, disclosure, threads, feedback);
    Grouping grouping = cohort.grouping(plan, feedback);
    plan.checkGroups(grouping.all());
    // The result keeps this warning without the names, which are of files outside the cohort.
    new MemberLoader(
            cohort,
            plan,
            Optional.empty(),
            user.divertingWarnings(
                warning -> {
                  problems.add(
                      Problem.of(
                          Problem.Kind.CAUTION,
                          "some of the user's edits belong to files that the sheet does not name,"
                              + " and were not applied"));
                  user.warn(warning);
                }))
        .checkEdits();
    Map<String, String> derivations = new LinkedHashMap<>();
    cohort.derivations().forEach(each -> derivations.put(each.service(), each.derived().methods()));
    try {
      setup =
          new StudySetup(
              String.valueOf(sheet.getFileName()),
              Sha256.of(sheet),
              cohort.simulated(),
              disclosure.columns(),
              grouping,
              plan.measures(),
              ChoiceRecord.of(plan, cohort.profiles(), cohort.declared().overruled()),
              disclosure.publish(cohort.warnings()),
              derivations);
    } catch (IOException e) {
      throw FileAccess.fault(sheet, e);
    }
    try {
      new CohortTests(cohort, setup, plan, threads, feedback)
          .rehearse(cohort.members().stream().map(disclosure::rowOf).toList());
    } catch (InputException e) {
      throw e.in(sheet.toString());
    }
  }

  /** Runs the study into a folder. Earlier results there stay until the new ones are complete. */
  public StudyResult run(Path out, Publisher publisher) throws InputException {
    warnOfIdentities();
    List<String> certain =
        Table.join(
            publisher.certainFiles(),
            List.of(FolderFiles.STUDY, FolderFiles.RESULT, FolderFiles.PROVENANCE));
    try (StudyFolder folder = StudyFolder.open(out, certain)) {
      Finished finished;
      try (ScanStore scans = new ScanStore(folder.scratch("scan"), plan)) {
        ResultCache cache = new ResultCache(FolderFiles.cacheOf(out), true);
        List<Outcome> outcomes = rows.analyse(cache, scans);
        if (outcomes.stream().allMatch(Outcome.Excluded.class::isInstance)
            && !FolderFiles.hasResults(out)) {
          folder.commit(
              place ->
                  Map.of(
                      StudyResult.EXCLUDED,
                      Content.of(StudyResult.exclusions(outcomes), TableFile.CSV)));
        }
        finished = finish(outcomes, scans, cache, true, this::allAnalyses);
      }
      Map<String, Content> files =
          new LinkedHashMap<>(publisher.files(finished.result(), plan, finished.surrogates()));
      Optional<RunChanges> changes = RunChanges.since(out, finished.result(), plan);
      changes.ifPresent(
          found -> files.put(RunChanges.FILE, Content.of(found.table(), TableFile.CSV)));
      write(finished.result(), files, folder);
      changes.ifPresent(found -> user.warn(found.notice()));
      return finished.result();
    } catch (UncheckedIOException e) {
      Cancellation.check();
      throw FileAccess.fault(out, new IOException(e.getMessage(), e));
    } catch (IOException e) {
      Cancellation.check();
      throw FileAccess.fault(out, e);
    }
  }

  /**
   * Computes the whole result, with the help of any cache that a folder has, and writes nothing.
   */
  public StudyResult compute(Optional<Path> folder) throws InputException {
    warnOfIdentities();
    return inScratch(folder, true);
  }

  /** Computes likewise only what figures need: no surrogates, and no tables of the groups. */
  public StudyResult preview(Optional<Path> folder) throws InputException {
    return inScratch(folder, false);
  }

  /** Reads and measures the cohort in a scratch folder, and works out only what is asked for. */
  public StudyResult examine(Path scratch, Analyses analyses) throws IOException, InputException {
    warnOfIdentities();
    try (ScanStore scans = new ScanStore(scratch, plan)) {
      ResultCache cache = new ResultCache(scratch, false);
      return finish(rows.analyse(cache, scans), scans, cache, false, analyses).result();
    }
  }

  public boolean hasOwnProtocols() {
    return cohort.members().stream().anyMatch(member -> member.protocol().isPresent());
  }

  public Content provenance(StudyResult result) {
    return Content.of(Provenance.json(result, plan, UsedServices.of(result, plan)));
  }

  private List<AnalysisResult> allAnalyses(StudyData study, List<Outcome.Analysed> analysed)
      throws InputException {
    return new AnalysisRunner(study, plan).runAll();
  }

  private StudyResult inScratch(Optional<Path> folder, boolean isWhole) throws InputException {
    Path scratch =
        Path.of(System.getProperty("java.io.tmpdir"), "rhythmscape-" + UUID.randomUUID());
    try (ScanStore scans = new ScanStore(scratch, plan)) {
      ResultCache cache = new ResultCache(folder.map(FolderFiles::cacheOf).orElse(scratch), false);
      return finish(rows.analyse(cache, scans), scans, cache, isWhole, this::allAnalyses).result();
    } catch (IOException e) {
      Cancellation.check();
      throw FileAccess.fault(scratch, e);
    }
  }

  /**
   * Fills the folder's cache for a share of the recordings, and returns how many could be analysed.
   */
  public int fillCache(Path out, Shard shard) throws InputException {
    try {
      return rows.fill(new ResultCache(FolderFiles.cacheOf(out), true), shard);
    } catch (IOException e) {
      throw FileAccess.fault(out, e);
    }
  }

  private void warnOfIdentities() {
    disclosure.warning().ifPresent(warning -> feedback.warn(warning.in(cohort.sheet().toString())));
    if (disclosure.usesCodes()
        && !(plan.choices().edits().isEmpty() && cohort.profiles().isEmpty())) {
      feedback.warn(
          Problem.of(
              Problem.Kind.PRIVACY,
              FolderFiles.STUDY
                  + " and "
                  + FolderFiles.EDITS
                  + " must name import profiles and edited files to run the study again; leave them"
                  + " out when you pass the results on"));
    }
  }

  private record Finished(StudyResult result, List<SurrogateGroup> surrogates) {}

  private Finished finish(
      List<Outcome> outcomes,
      ScanStore scans,
      ResultCache cache,
      boolean isWhole,
      Analyses analyses)
      throws IOException, InputException {
    new Exclusions(cohort, plan, feedback).check(outcomes);
    List<SeriesGroup> series =
        setup
            .grouping()
            .seriesGroups(
                Outcome.only(Outcome.Analysed.class, outcomes),
                each -> each.row().group(),
                Outcome.Analysed::series);
    List<SurrogateGroup> groups =
        isWhole
            ? SurrogateGroup.of(series, plan, feedback)
            : series.stream()
                .map(group -> new SurrogateGroup(group, List.of(), List.of()))
                .toList();
    CohortTests.Tested tested =
        new CohortTests(cohort, setup, plan, threads, feedback)
            .test(outcomes, scans, groups, rows.marked(cache), analyses);
    Map<String, Table> groupTables =
        isWhole ? new GroupDescriptions(plan, threads, feedback).of(series) : Map.of();
    // Threads warn in any order, and how long the work takes is no finding.
    List<Problem> kept =
        disclosure.publish(problems).stream()
            .filter(problem -> problem.kind() != Problem.Kind.LONG_WORK)
            .sorted(Comparator.comparing(Study::weight).thenComparing(Problem::toString))
            .toList();
    DesignSummary design = tested.design();
    design =
        new DesignSummary(
            design.id(),
            design.groups(),
            design.claim(),
            design.methods(),
            disclosure.publish(design.cautions()));
    StudyResult result =
        new StudyResult(
            setup,
            outcomes,
            OwnProtocols.of(cohort.members(), outcomes, disclosure),
            design,
            tested.analyses(),
            groupTables,
            kept);
    return new Finished(result, groups.stream().filter(group -> !group.kinds().isEmpty()).toList());
  }

  private static int weight(Problem problem) {
    return switch (problem.kind()) {
      case EXCLUSION, PRIVACY -> 0;
      case UNDEFINED -> 2;
      default -> 1;
    };
  }

  private void write(StudyResult result, Map<String, Content> published, StudyFolder folder)
      throws IOException, InputException {
    ResolvedStudy resolved = new ResolvedStudy(result, plan, cohort);
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(FolderFiles.RESULT, out -> ResultFile.write(result, out));
    files.putAll(published);
    files.put(FolderFiles.PROVENANCE, provenance(result));
    List<String> names = List.copyOf(files.keySet());
    Parallel.map(
        "files",
        names.size(),
        threads,
        feedback,
        index -> {
          folder.stage(names.get(index), files.get(names.get(index)));
          return index;
        });
    Cancellation.check();
    folder.commit(resolved::filesFor);
  }
}
