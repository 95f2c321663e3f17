package org.rhythmscape.study.frozen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rhythmscape.api.Cancellation;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.evidence.repeat.Frozen;
import org.rhythmscape.evidence.repeat.ModelInput;
import org.rhythmscape.evidence.repeat.Validated;
import org.rhythmscape.evidence.repeat.ValidationChapter;
import org.rhythmscape.evidence.repeat.Validator;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.Parallel;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.study.chapter.ChapterWriter;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.study.folder.StudyFolder;
import org.rhythmscape.study.input.StudyData;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.run.Analyses;
import org.rhythmscape.study.run.Study;
import org.rhythmscape.tables.read.Spelling;
import org.rhythmscape.tables.write.NumberText;

/** Tests a frozen file in a cohort, and writes a folder of results. */
public final class ValidationRun {
  private static final String ID = "validation";
  private static final int NAMED = 5;

  private final Thawed thawed;
  private final Path sheet;
  private final int threads;
  private final Feedback feedback;

  /** The cohort as it was read, with the validation as its one analysis. */
  public record Finished(StudyResult result, Validated validated) {}

  /** Turns a validation into its files. */
  public interface Writer {
    Map<String, Content> files(Finished finished);
  }

  public ValidationRun(Thawed thawed, Path sheet, int threads, Feedback feedback) {
    this.thawed = thawed;
    this.sheet = sheet;
    this.threads = threads;
    this.feedback = feedback;
  }

  public Finished run(Path out, Writer writer) throws InputException {
    if (Files.exists(out.resolve(FolderFiles.RESULT))
        || Files.exists(out.resolve(FolderFiles.STUDY))) {
      throw InputException.of(
          Problem.of(
                  Problem.Kind.FILE,
                  "this folder holds a study, whose results would be lost",
                  Remedy.set(Remedy.OUTPUT))
              .in(out.toString()));
    }
    Map<String, String> standIns = standIns();
    Study study = new Study(sheet, testingOnly(standIns.values()), threads, feedback);
    try (StudyFolder folder =
        StudyFolder.open(out, List.of(Validated.TABLE + ".csv", FolderFiles.PROVENANCE))) {
      StudyResult result =
          study.examine(
              folder.scratch("cache"),
              new Analyses() {
                @Override
                public List<AnalysisResult> of(StudyData data, List<Outcome.Analysed> analysed)
                    throws InputException {
                  return List.of(analyse(data, analysed, standIns, study.hasOwnProtocols()));
                }

                @Override
                public boolean canAdjust() {
                  return false;
                }
              });
      Finished finished = new Finished(result, result.result(Validated.class).orElseThrow());
      Map<String, Content> files = new LinkedHashMap<>(writer.files(finished));
      files.put(FolderFiles.PROVENANCE, study.provenance(result));
      folder.commit(place -> files);
      return finished;
    } catch (IOException e) {
      Cancellation.check();
      throw FileAccess.fault(out, e);
    }
  }

  private Map<String, String> standIns() throws InputException {
    // The study tells the sheet's warnings.
    List<String> present =
        Cohort.read(sheet, thawed.plan())
            .grouping(thawed.plan(), Feedback.warningsTo(later -> {}))
            .tested();
    try {
      return ValidationSettings.standIns(thawed.plan(), thawed.file().frozen().groups(), present);
    } catch (InputException e) {
      throw e.in(sheet.toString());
    }
  }

  /** A group that stands for no frozen one is only shown. */
  private Plan testingOnly(Collection<String> groups) throws InputException {
    Plan plan = thawed.plan();
    try {
      return plan.usesGroups()
          ? new Plan(
              plan.choices()
                  .withGroups(
                      new GroupChoice(
                          plan.choices().groups().column(),
                          groups.stream().distinct().toList(),
                          List.of())),
              plan.catalogue())
          : plan;
    } catch (ChoiceException e) {
      throw e.asInput();
    }
  }

  private AnalysisResult analyse(
      StudyData data,
      List<Outcome.Analysed> analysed,
      Map<String, String> standIns,
      boolean hasOwnProtocols)
      throws InputException {
    refuseKnown(analysed);
    Frozen frozen = thawed.file().frozen();
    List<ModelInput> inputs = inputs(data);
    Validator validator = new Validator(frozen, data, inputs, standIns);
    List<String> changes = new ArrayList<>(thawed.changes());
    if (hasOwnProtocols) {
      changes.add("some rows have a protocol of their own");
    }
    inputs.stream()
        .flatMap(input -> input.lacking(frozen).stream())
        .collect(Collectors.groupingBy(column -> column, TreeMap::new, Collectors.counting()))
        .forEach(
            (column, count) ->
                changes.add(
                    "the models need "
                        + column
                        + ", and take its mean for the "
                        + NumberText.count(count, "recording")
                        + " without it"));
    Validated validated =
        new Validated(
            frozen,
            thawed.file().id(),
            Fingerprints.of(Fingerprints.ofAll(analysed).toString()),
            validator.findings(),
            validator.models(),
            CohortFacts.of(analysed, data.data()),
            changes);
    return new AnalysisResult(
        ID,
        1,
        false,
        Optional.of(validated),
        List.of(),
        ChapterWriter.of("Validation", analysed.size(), new ValidationChapter(validated)::write));
  }

  private List<ModelInput> inputs(StudyData data) throws InputException {
    Thawed.Measuring measuring = thawed.measuring(feedback);
    try {
      return Parallel.map(
          "features",
          data.data().size(),
          threads,
          feedback,
          row ->
              measuring.of(
                  data.series().get(row),
                  name ->
                      data.data().columns().stream()
                          .filter(column -> Spelling.namesColumn(name, column.name()))
                          .findFirst()
                          .map(column -> column.in(new int[] {row}))));
    } catch (IOException e) {
      throw FileAccess.fault(e);
    }
  }

  private void refuseKnown(List<Outcome.Analysed> analysed) throws InputException {
    Set<String> first = Set.copyOf(thawed.file().recordings());
    List<String> known =
        analysed.stream()
            .filter(each -> !Collections.disjoint(first, Fingerprints.of(each)))
            .map(Outcome::name)
            .toList();
    if (!known.isEmpty()) {
      throw new InputException(
              NumberText.count(known.size(), "recording")
                  + (known.size() == 1 ? " was" : " were")
                  + " in the first study ("
                  + String.join(", ", known.subList(0, Math.min(NAMED, known.size())))
                  + (known.size() > NAMED ? " and more" : "")
                  + "), and cannot test what was found in them; take such rows out of the sheet")
          .in(sheet.toString());
    }
  }
}
