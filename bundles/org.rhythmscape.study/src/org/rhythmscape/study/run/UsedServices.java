package org.rhythmscape.study.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.figure.GroupPlot;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.result.ProtocolUse;
import org.rhythmscape.study.result.StudyResult;

/** The services that had a part in a result. */
public final class UsedServices {
  private UsedServices() {}

  public static List<Entry<Service>> of(StudyResult result, Plan plan) {
    Catalogue catalogue = plan.catalogue();
    Set<String> used = new HashSet<>(List.of(plan.protocol().name()));
    result.analysed().forEach(each -> used.add(each.importer()));
    result.analysed().forEach(each -> used.addAll(each.beatServices()));
    plan.screen().services().forEach(service -> used.add(service.id()));
    plan.protocol().steps().forEach(step -> used.add(step.id()));
    plan.scanJobs(plan.measures()).forEach(job -> used.add(job.metric().id()));
    plan.scan().selectors().forEach(selector -> used.add(selector.service().id()));
    used.add(plan.design().id());
    for (AnalysisResult analysis : result.analyses()) {
      used.add(analysis.id());
      used.addAll(analysis.services());
    }
    for (ProtocolUse own : result.protocols()) {
      used.add(own.name());
      own.steps().forEach(step -> used.add(step.id()));
    }
    used.addAll(result.setup().derivations().keySet());
    catalogue.all(GroupPlot.class).forEach(plot -> used.add(plot.id()));
    catalogue.all(StudyPlot.class).forEach(plot -> used.add(plot.id()));
    used.addAll(plan.stepsOutsideProtocol());

    return catalogue.all(Service.class).stream()
        .filter(entry -> used.contains(entry.id()))
        .toList();
  }
}
