package org.rhythmscape.study.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.api.series.StepCall;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.runtime.catalogue.Origin;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.scanning.Selector;
import org.rhythmscape.scanning.Sizes;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.tables.write.Table;

/**
 * Spells out every choice of a study that has run, so that it can be run again with the same
 * result.
 */
record ResolvedStudy(StudyResult result, Plan plan, Cohort cohort) {

  /** Returns the study file, and any edits, with their paths relative to a folder. */
  Map<String, Content> filesFor(Path folder) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(FolderFiles.STUDY, Content.of(study().toYaml(folder, FolderFiles.EDITS)));
    if (!plan.choices().edits().isEmpty()) {
      files.put(FolderFiles.EDITS, Content.of(plan.choices().edits().toYaml(folder)));
    }
    return files;
  }

  private StudyFile study() {
    List<Entry<Service>> services = UsedServices.of(result, plan);
    Map<String, String> settings = new TreeMap<>(plan.choices().settings());
    Table.join(
            plan.catalogue().parts().stream().map(Service::declaration).toList(),
            services.stream()
                .filter(entry -> !(entry.service() instanceof Plot && entry.origin().isPlugin()))
                // The settings of a step that only some rows have would be refused as idle.
                .filter(entry -> !(entry.service() instanceof Step) || isRunByTheStudy(entry.id()))
                .map(Entry::declaration)
                .toList())
        .forEach(declaration -> settings.putAll(plan.settings(declaration).asText()));
    List<StepCall> steps = plan.protocol().calls();
    steps.forEach(
        call ->
            call.settings().keySet().forEach(name -> settings.remove(call.step() + "." + name)));
    Choices choices =
        new Choices(
            plan.protocol().name(),
            steps,
            plan.measureIds(),
            Sizes.format(plan.scan().sizes()),
            plan.scan().selectors().stream().map(Selector::name).toList(),
            plan.choices().groups(),
            settings,
            cohort.profiles(),
            plan.choices().edits(),
            cohort.declared().declarations());
    return new StudyFile(
        cohort.sheet(),
        choices,
        services.stream()
            .filter(entry -> !(entry.service() instanceof Plot))
            .map(Entry::origin)
            .filter(Origin::isPlugin)
            .map(Origin::bundle)
            .distinct()
            .sorted()
            .toList());
  }

  private boolean isRunByTheStudy(String step) {
    return plan.stepsOutsideProtocol().contains(step)
        || plan.protocol().steps().stream().anyMatch(each -> each.id().equals(step));
  }
}
