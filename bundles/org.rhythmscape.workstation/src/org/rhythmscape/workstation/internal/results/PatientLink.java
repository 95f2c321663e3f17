package org.rhythmscape.workstation.internal.results;

import java.awt.geom.Point2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.study.Feature;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.charts.FigureView;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.model.CohortTable;
import org.rhythmscape.workstation.model.FinishedRun;
import org.rhythmscape.workstation.model.OpenStudy;
import org.rhythmscape.workstation.model.PointOwners;

/**
 * Leads from a point in a figure of the results to that patient, at the window behind the point.
 */
record PatientLink(Workstation station, StudyResult result, Optional<Highlight> finding)
    implements FigureView.Click {
  @Override
  public void at(Panel panel, Point2D place, Optional<Point2D> nearestPoint) {
    List<Outcome.Analysed> owners =
        nearestPoint
            .map(point -> new PointOwners(result).of(panel, point, finding))
            .orElse(List.of());
    if (owners.size() == 1) {
      open(owners.get(0));
    } else if (owners.size() > 1) {
      Map<String, Runnable> tied = new LinkedHashMap<>();
      owners.forEach(owner -> tied.put(owner.name(), () -> open(owner)));
      Widgets.offer(station.shell(), tied);
    } else if (nearestPoint.isPresent()) {
      station.tasks().say("This point is no single recording's.");
    }
  }

  private void open(Outcome.Analysed owner) {
    OpenStudy study = station.openStudy();
    FinishedRun run = study.finished().orElseThrow();
    PointOwners owners = new PointOwners(result);
    CohortTable now = study.document().table();
    // Stored results that are out of date may stem from other rows.
    OptionalInt row =
        run.stale().isPresent()
            ? OptionalInt.empty()
            : IntStream.range(0, now.rows().size())
                .filter(
                    each -> now.file(each).equals(run.document().table().file(owners.rowOf(owner))))
                .findFirst();
    if (row.isEmpty()) {
      station
          .tasks()
          .say("This point is " + owner.name() + ". Run the study again to open it from here.");
      return;
    }
    station
        .tasks()
        .start(
            "find the window",
            () ->
                owners.stretchOf(
                    owner,
                    finding.map(found -> found.claim().feature()).orElse(Feature.NONE),
                    run.document().plan(study.catalogue())),
            stretch -> station.showRecording(row.getAsInt(), stretch));
  }
}
