package org.rhythmscape.study.frozen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.measure.Metric;
import org.rhythmscape.api.measure.PickingSelector;
import org.rhythmscape.api.measure.SummarisingSelector;
import org.rhythmscape.api.recording.BeatDetector;
import org.rhythmscape.api.recording.BeatMarker;
import org.rhythmscape.api.recording.EpisodeDetector;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.evidence.repeat.Frozen;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.evidence.results.Findings;
import org.rhythmscape.evidence.results.NamedFeature;
import org.rhythmscape.evidence.results.Prediction;
import org.rhythmscape.evidence.results.Primary;
import org.rhythmscape.evidence.results.Stress;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.runtime.catalogue.Origin;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.scanning.ScanPlan;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.study.result.ChoiceRecord;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.source.SavedResult;

/** Makes a frozen file of a folder of results. */
public final class Freezer {
  /** These say how a site reads its files and what it asks, and are its own to choose. */
  private static final Pattern OF_THE_SITE =
      Pattern.compile(
          "(input|text|sheet|privacy|design|models|statistics|surrogates|validation)\\..*");

  private static final List<Class<? extends Service>> FROM_BEATS_TO_FEATURES =
      List.of(
          BeatDetector.class,
          BeatMarker.class,
          EpisodeDetector.class,
          Step.class,
          Metric.class,
          PickingSelector.class,
          SummarisingSelector.class);

  private final StudyResult result;
  private final Plan plan;

  private Freezer(StudyResult result, Plan plan) {
    this.result = result;
    this.plan = plan;
  }

  /**
   * Freezes the findings, the primary features that are confirmed, and the models. Faults name the
   * folder.
   */
  public static FrozenFile freeze(Path folder, Catalogue catalogue, Feedback feedback)
      throws InputException {
    try {
      StudyResult result =
          SavedResult.in(folder, catalogue)
              .orElseThrow(
                  () ->
                      new InputException(
                          "this is no folder with the stored results of a study; run the study"
                              + " first"))
              .result();
      for (Path file : FolderFiles.writtenIn(folder)) {
        feedback.reads(file);
      }
      Path file = folder.resolve(FolderFiles.STUDY);
      StudyFile study = StudyFile.open(file);
      feedback.reads(study.cohort());
      return new Freezer(result, study.plan(file, Choices.NONE, catalogue)).file(feedback);
    } catch (ChoiceException e) {
      throw e.asInput().in(folder.toString());
    } catch (IOException e) {
      throw FileAccess.fault(folder, e);
    } catch (InputException e) {
      throw e.in(folder.toString());
    }
  }

  /** Returns the keys of the settings that a frozen file fixes. */
  public static Set<String> fixedKeys(Catalogue catalogue) {
    Set<String> keys = new TreeSet<>();
    Stream.concat(
            catalogue.parts().stream()
                .filter(part -> part.reach() != EnginePart.Reach.DISPLAY)
                .map(Service::declaration),
            catalogue.all(Service.class).stream()
                .filter(Freezer::makesFeatures)
                .map(Entry::declaration))
        .forEach(declaration -> keys.addAll(Settings.defaults(declaration).asText().keySet()));
    keys.removeIf(key -> OF_THE_SITE.matcher(key).matches());
    return keys;
  }

  private static boolean makesFeatures(Entry<Service> entry) {
    return FROM_BEATS_TO_FEATURES.stream().anyMatch(kind -> kind.isInstance(entry.service()));
  }

  private void requireUnedited() throws InputException {
    Set<String> fixed = fixedKeys(plan.catalogue());
    List<String> edited =
        result
            .setup()
            .choices()
            .differences(ChoiceRecord.of(plan, Map.of(), List.of()), EnginePart.Reach.NUMBERS, plan)
            .stream()
            .filter(key -> fixed.contains(key) || "protocol".equals(key))
            .toList();
    if (!edited.isEmpty()) {
      throw new InputException(
          "its study file no longer has the "
              + Names.series(edited)
              + " of its results; run the study again");
    }
  }

  private FrozenFile file(Feedback feedback) throws InputException, ChoiceException {
    requireUnedited();
    Frozen frozen =
        new Frozen(
            result.design().id(),
            result.setup().alpha(),
            result.setup().simulated(),
            result.setup().grouping().tested(),
            eventShare(),
            claims(),
            models(),
            CohortFacts.of(result.analysed(), result.observations().dataSet()));
    if (frozen.findings().isEmpty() && frozen.models().isEmpty()) {
      throw new InputException(
          "the study confirmed nothing and has no model, so there is nothing to freeze");
    }
    if (!result.protocols().isEmpty()) {
      feedback.warn(
          Problem.of(
              Problem.Kind.CAUTION,
              "some rows had a protocol of their own; only the study's, "
                  + plan.protocol().name()
                  + ", is frozen"));
    }
    List<Entry<Service>> used = used(frozen);

    Map<String, String> question =
        new TreeMap<>(plan.settings(plan.design().declaration()).asText());
    question.keySet().removeIf(key -> !key.startsWith(plan.design().id() + "."));
    Map<String, String> versions = new TreeMap<>();
    used.forEach(entry -> versions.put(entry.id(), String.valueOf(entry.declaration().version())));
    return new FrozenFile(
        frozen,
        new Choices(
            plan.protocol().name(),
            plan.protocol().calls(),
            List.of(),
            "",
            List.of(),
            GroupChoice.NONE,
            settingsOf(used)),
        question,
        versions,
        used.stream()
            .map(Entry::origin)
            .filter(Origin::isPlugin)
            .map(Origin::bundle)
            .distinct()
            .sorted()
            .toList(),
        Fingerprints.ofAll(result.analysed()));
  }

  private Map<String, String> settingsOf(List<Entry<Service>> used) {
    Set<String> keys = new HashSet<>();
    Stream.concat(
            used.stream().map(Entry::declaration),
            plan.catalogue().parts().stream().map(Service::declaration))
        .forEach(declaration -> keys.addAll(Settings.defaults(declaration).asText().keySet()));
    keys.retainAll(fixedKeys(plan.catalogue()));
    Map<String, String> settings = new TreeMap<>(plan.choices().settings());
    settings.keySet().retainAll(keys);
    return settings;
  }

  /** A plugin's measure that no finding and no model has is not needed elsewhere. */
  private List<Entry<Service>> used(Frozen frozen) throws InputException, ChoiceException {
    Set<String> ids = new HashSet<>(Set.of(plan.design().id()));
    for (NamedFeature feature : frozen.features()) {
      List<Measure> measures = new ArrayList<>(plan.measuresNamed(List.of(feature.measure())));
      if (feature.isOfWindows()) {
        ScanPlan scan = plan.scanOf(feature.sizes(), List.of(feature.selector()));
        measures.addAll(scan.guides());
        ids.add(scan.selectors().get(0).service().id());
      }
      plan.jobs(measures).forEach(job -> ids.add(job.metric().id()));
    }
    plan.protocol().steps().forEach(step -> ids.add(step.id()));
    plan.screen().services().forEach(service -> ids.add(service.id()));
    result.analysed().forEach(each -> ids.addAll(each.beatServices()));
    return plan.catalogue().all(Service.class).stream()
        .filter(entry -> ids.contains(entry.id()))
        .toList();
  }

  private List<Frozen.Claim> claims() throws InputException {
    List<Frozen.Claim> claims = new ArrayList<>();
    for (Finding finding :
        result.result(Findings.class).map(Findings::findings).orElse(List.of())) {
      Stress stress =
          finding
              .stress()
              .orElseThrow(
                  () ->
                      new InputException(
                          "finding "
                              + (claims.size() + 1)
                              + " has no standard effect: the results are an earlier release's,"
                              + " findings.stress was off, or the design gives none; run the study"
                              + " again"));
      claims.add(
          new Frozen.Claim(
              NamedFeature.of(finding.feature()),
              finding.readings().plain().direction(),
              stress.sides(),
              stress.effect(),
              stress.corrected(),
              stress.subjects().tested()));
    }
    for (Primary.Tested primary :
        result.result(Primary.class).map(Primary::features).orElse(List.of())) {
      boolean isNew = claims.stream().noneMatch(claim -> claim.feature().equals(primary.feature()));
      if (isNew && primary.holm().confirmed() && Math.abs(primary.standard().estimate()) > 0) {
        claims.add(
            new Frozen.Claim(
                primary.feature(),
                primary.direction(),
                primary.sides(),
                primary.standard(),
                primary.standard().estimate(),
                primary.subjects().tested()));
      }
    }
    return claims;
  }

  private List<Frozen.Scorer> models() {
    List<Frozen.Scorer> models = new ArrayList<>();
    for (Prediction.Target target :
        result.result(Prediction.class).map(Prediction::targets).orElse(List.of())) {
      for (Prediction.Score score : target.models()) {
        score
            .fitted()
            .ifPresent(
                fitted ->
                    models.add(
                        new Frozen.Scorer(
                            score.model(), target.group(), score.auc().estimate(), fitted)));
      }
    }
    return models;
  }

  private double eventShare() {
    return result
        .result(Comparison.class)
        .map(Comparison::contributed)
        .filter(table -> table.has("events") && table.has("n") && !table.rows().isEmpty())
        .map(table -> table.number(0, "events") / table.number(0, "n"))
        .orElse(Double.NaN);
  }
}
