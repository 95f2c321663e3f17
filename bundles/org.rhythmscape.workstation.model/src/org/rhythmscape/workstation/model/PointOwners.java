package org.rhythmscape.workstation.model;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.measure.Windows;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.study.Feature;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.cohort.privacy.PublishedRow;
import org.rhythmscape.evidence.results.PatientClusters;
import org.rhythmscape.pipeline.edits.Stretch;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.scanning.Measurements;
import org.rhythmscape.scanning.Selector;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;

/**
 * Tells whose a point in a figure of a study is. It goes by the point's exact value, so it serves a
 * plugin's figures too.
 */
public record PointOwners(StudyResult result) {
  /**
   * Returns the analysed recordings that have a point's value. There are several where values tie.
   */
  public List<Outcome.Analysed> of(Panel panel, Point2D point, Optional<Highlight> finding) {
    List<Outcome.Analysed> analysed = result.analysed();
    List<String> names = panel.x().categoryNames();
    long place = Math.round(point.getX());
    String category = place >= 0 && place < names.size() ? names.get((int) place) : "";
    List<Outcome.Analysed> owners =
        IntStream.range(0, analysed.size())
            .filter(row -> valueOf(row, panel, finding) == point.getY())
            .mapToObj(analysed::get)
            .toList();
    List<Outcome.Analysed> there =
        owners.stream()
            .filter(
                each ->
                    category.equals(each.row().group()) || category.equals(each.row().subject()))
            .toList();
    return category.isEmpty() || there.isEmpty() ? owners : there;
  }

  private double valueOf(int row, Panel panel, Optional<Highlight> finding) {
    if (finding.isPresent()) {
      return finding.get().values().get(row);
    }
    List<Measure> measures = result.setup().measures();
    for (int m = 0; m < measures.size(); m++) {
      if (Axis.of(measures.get(m).id(), measures.get(m).unit()).label().equals(panel.y().label())) {
        return result.analysed().get(row).values().get(m).orNaN();
      }
    }
    PublishedRow own = result.analysed().get(row).row();
    String name = own.subject().isEmpty() ? own.name() : own.subject();
    return result
        .result(PatientClusters.class)
        .map(PatientClusters::patients)
        .orElse(List.of())
        .stream()
        .filter(patient -> patient.name().equals(name) && patient.group().equals(own.group()))
        .mapToDouble(patient -> patient.scores().get(1))
        .findFirst()
        .orElse(Double.NaN);
  }

  /**
   * Returns the window that gave a recording its value in a finding, or else all that was analysed
   * of it.
   */
  public Stretch stretchOf(Outcome.Analysed owner, Feature feature, Plan plan)
      throws InputException {
    Series series = plan.forMeasuring(owner.series().get());
    Optional<Selector> selector =
        plan.scan().selectors().stream()
            .filter(each -> each.name().equals(feature.selector()))
            .findFirst();
    if (selector.isPresent() && selector.get() instanceof Selector.Picking picking) {
      Windows windows = plan.scan().windows(series, feature.size());
      double[] guide =
          Measurements.of(plan.jobs(List.of(picking.guide())), series, windows)
              .row(picking.guide())
              .numbers(0, windows.count());
      try {
        OptionalInt picked =
            PluginFault.guard(
                picking.name(),
                () -> picking.service().service().pick(guide, picking.service().settings()));
        if (picked.isPresent()) {
          return new Stretch(
              series.time(windows.start(picked.getAsInt())),
              series.time(windows.end(picked.getAsInt()) - 1));
        }
      } catch (PluginFault fault) {
        throw fault.asInput();
      }
    }
    return new Stretch(series.time(0), series.time(series.size() - 1));
  }

  /** Returns a recording's row in the cohort that was studied. */
  public int rowOf(Outcome.Analysed owner) {
    return result.outcomes().indexOf(owner);
  }
}
