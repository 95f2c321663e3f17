package org.rhythmscape.workstation.internal.review;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rhythmscape.api.recording.Recording;
import org.rhythmscape.pipeline.edits.BeatEdit;
import org.rhythmscape.tables.write.ReaderNumbers;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.workstation.internal.Command;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.widgets.Pane;
import org.rhythmscape.workstation.internal.widgets.TableView;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.internal.widgets.Worker;
import org.rhythmscape.workstation.model.Inspection;
import org.rhythmscape.workstation.model.Review;
import org.rhythmscape.workstation.model.SuspectQueue;
import org.rhythmscape.workstation.model.WorkstationWords;

/** The queue of the suspects that move the results most. */
final class SuspectList {
  private final Review review;
  private final TableView view;
  private final Label summary;
  private final Worker worker;
  private List<SuspectQueue.Suspect> queue = List.of();

  SuspectList(Composite parent, Workstation station) {
    review = station.review();
    Pane pane = new Pane(parent, 0);
    worker = new Worker(parent);
    summary = Widgets.label(pane.content(), "");
    view = new TableView(pane.content(), SWT.SINGLE);
    Command.WORST_SUSPECT.button(Widgets.bar(pane.content()), "Next in the queue (W)", station);
    Widgets.note(
        pane.content(),
        "Decide with N, S, V, Q, I or Delete. N keeps the beat, and takes it off the queue.");
    view.onSelect(row -> review.viewport().moveCursor(queue.get(row).time(), true));
    Widgets.watch(parent, review.viewport(), this::markCursor);
    pane.showContent();
    pane.follow(station.openStudy(), () -> review.recording().inspection().ifPresent(this::rank));
  }

  private void rank(Inspection inspection) {
    List<BeatEdit> edits = review.recording().edits();
    worker.start(
        () -> SuspectQueue.of(inspection, edits),
        ranked -> show(ranked, inspection.loaded().recording()),
        failure -> Widgets.set(summary, WorkstationWords.of(failure)));
  }

  private void show(List<SuspectQueue.Suspect> ranked, Recording beats) {
    queue = ranked;
    Widgets.set(
        summary,
        queue.isEmpty()
            ? "No undecided beat moves the results much."
            : "Without "
                + (queue.size() == 1 ? "this beat" : "these " + queue.size() + " beats")
                + ", RMSSD of the analysed part would go from "
                + ReaderNumbers.number(queue.get(0).before())
                + " to "
                + ReaderNumbers.number(queue.get(queue.size() - 1).after())
                + " ms.");
    view.show(
        Table.of(
            List.of("Time", "ms", "Around", "RMSSD then"),
            queue.stream()
                .map(
                    suspect ->
                        List.<Object>of(
                            RecordingPanels.clock(beats, suspect.time()),
                            Math.rint(suspect.interval()),
                            Math.rint(suspect.expected()),
                            ReaderNumbers.number(suspect.after())))
                .toList()));
    markCursor();
  }

  private void markCursor() {
    view.select(
        queue.stream()
            .map(SuspectQueue.Suspect::time)
            .toList()
            .indexOf(review.viewport().cursor().orElse(-1)));
  }
}
