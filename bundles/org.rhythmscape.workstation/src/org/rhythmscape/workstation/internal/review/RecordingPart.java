package org.rhythmscape.workstation.internal.review;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.recording.Recording;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.ReaderNumbers;
import org.rhythmscape.workstation.internal.Command;
import org.rhythmscape.workstation.internal.SavingPart;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.cohort.ImportDialog;
import org.rhythmscape.workstation.internal.widgets.PaintTimer;
import org.rhythmscape.workstation.internal.widgets.Pane;
import org.rhythmscape.workstation.internal.widgets.RecordingPicker;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.internal.widgets.Worker;
import org.rhythmscape.workstation.model.Inspection;
import org.rhythmscape.workstation.model.OpenRecording;
import org.rhythmscape.workstation.model.ReadRow;
import org.rhythmscape.workstation.model.Review;
import org.rhythmscape.workstation.model.WorkstationWords;

/**
 * One recording: its tachogram and ECG, the review of its beats, and the measures of any stretch.
 */
public final class RecordingPart extends SavingPart {
  private final Workstation station;
  private final Review review;
  private final Pane pane;
  private final Pane body;
  private final Label remark;
  private final Label beatText;
  private final SashForm strips;
  private final Tracks tracks;
  private final EcgView ecg;
  private final Worker painter;
  private final Set<Path> previewed = new HashSet<>();
  private Optional<Inspection> requested = Optional.empty();
  private Optional<ReadRow> shown = Optional.empty();
  private PaintTimer opening = new PaintTimer("recording");

  @Inject
  public RecordingPart(Composite parent, Workstation station) {
    this.station = station;
    review = station.review();
    pane = new Pane(parent, 6);
    Command.OPEN.button(pane.actions(), "Open…", station);
    Command.DEMO.button(pane.actions(), "Open the demo", station);
    Composite top = Widgets.bar(pane.content());
    RecordingPicker.add(top, station.openStudy());
    Command.SHOW_ALL.button(top, "Show all", station);
    Command.RHYTHM.button(top, "Rhythm…", station);
    Command.EXCLUDE.button(top, "Exclude stretch", station);
    Command.USE_AS_NIGHT.button(top, "Use stretch as night", station);
    body = new Pane(pane.content(), 0);
    Widgets.button(
        body.actions(),
        "How to read…",
        "Choose the columns, unit and labels of a text file",
        this::preview);
    Command.DISCARD_EDITS.button(body.actions(), "Discard its edits", station);
    painter = new Worker(parent);
    remark = Widgets.alert(body.content());
    SashForm sash = new SashForm(body.content(), SWT.HORIZONTAL);
    Widgets.fill(sash);
    Composite charts = Widgets.grid(sash, 1, 0);
    strips = new SashForm(charts, SWT.VERTICAL);
    Widgets.fill(strips);
    tracks = new Tracks(Widgets.grid(strips, 1, 0), station);
    ecg = new EcgView(strips, top, review);
    addBeatCommands(Widgets.bar(charts));
    beatText = Widgets.note(charts, "");
    addTools(sash);
    sash.setWeights(71, 29);
    Widgets.watch(parent, review.viewport(), this::describeBeat);
    pane.follow(station.openStudy(), this::refresh);
  }

  @Focus
  public void focus() {
    tracks.canvas().forceFocus();
  }

  private void addBeatCommands(Composite bar) {
    Command.PREVIOUS_SUSPECT.button(bar, "◀ Suspect", station);
    Command.NEXT_SUSPECT.button(bar, "Suspect ▶", station);
    Command.RELABEL.button(bar, "Normal", "N", station);
    Command.RELABEL.button(bar, "Supraventricular", "S", station);
    Command.RELABEL.button(bar, "Ventricular", "V", station);
    Command.RELABEL.button(bar, "Unclear", "Q", station);
    Command.INSERT_BEAT.button(bar, "Insert beat", station);
    Command.DELETE_BEAT.button(bar, "Delete beat", station);
  }

  private void addTools(Composite parent) {
    Map<String, Consumer<Composite>> pages = new LinkedHashMap<>();
    pages.put("Measures", page -> new StretchMeasures(page, station));
    pages.put("Queue", page -> new SuspectList(page, station));
    pages.put("Classes", page -> new ClassGallery(page, station));
    pages.put("Lasso", page -> new PoincareLasso(page, station));
    pages.put("Episodes", page -> new EpisodeList(page, station));
    // A choice that is out of sight must not be relabelled by a stray Shift.
    Widgets.tabs(parent, pages)
        .addListener(SWT.Selection, event -> review.viewport().choose(new double[0]));
  }

  private void refresh() {
    OpenRecording recording = review.recording();
    if (recording.key().isEmpty()) {
      pane.showMessage("No recording is open.", true);
      return;
    }
    pane.showContent();
    station.loader().demand();
    Path file = recording.key().orElseThrow().row().file(0);
    if (recording.failure().isPresent()) {
      showFailure(file, recording.failure().orElseThrow());
      return;
    }
    if (recording.read().isEmpty() || !recording.read().equals(shown)) {
      body.showMessage("Reading " + file.getFileName() + "…");
    }
    if (!recording.inspection().equals(requested)) {
      opening =
          requested.isEmpty()
              ? opening
              : new PaintTimer(recording.read().isEmpty() ? "recording" : "screened");
      requested = recording.inspection();
      requested.ifPresentOrElse(
          inspection ->
              painter.start(
                  () -> new RecordingPanels(inspection),
                  panels -> show(inspection, panels),
                  failure -> showFailure(file, failure)),
          painter::cancel);
    }
    if (recording.read().isPresent() && recording.read().equals(shown)) {
      body.showContent();
      tracks.redraw(new PaintTimer(recording.isCurrent() ? "update" : "edit"));
      ecg.refresh();
      describeBeat();
    }
  }

  private void showFailure(Path file, Problem failure) {
    body.showMessage(
        file.getFileName() + " cannot be read.\n" + WorkstationWords.of(failure), true);
    if (WorkstationWords.previewHelps(failure) && previewed.add(file)) {
      body.content().getDisplay().asyncExec(this::preview);
    }
  }

  private void preview() {
    station.openStudy().row().ifPresent(row -> ImportDialog.open(station, List.of(row)));
  }

  private void show(Inspection inspection, RecordingPanels panels) {
    boolean another = !shown.equals(review.recording().read());
    shown = review.recording().read();
    List<Problem> remarks =
        new ArrayList<>(
            inspection.remarks().stream()
                .filter(notice -> notice.kind() != Problem.Kind.EDITED)
                .limit(3)
                .toList());
    inspection
        .exclusion()
        .ifPresent(
            reason ->
                remarks.add(
                    0,
                    reason.in(
                        "the study will exclude this recording, unless you select a night or choose"
                            + " another protocol")));
    Widgets.say(
        remark, remarks.stream().map(WorkstationWords::of).collect(Collectors.joining(" ")));
    body.showContent();
    tracks.show(panels, opening);
    strips.setMaximizedControl(ecg.refresh() ? null : strips.getChildren()[0]);
    describeBeat();
    // The chart could not take the keys while it was hidden behind the message.
    if (another
        && tracks.canvas().isVisible()
        && tracks.canvas().getDisplay().getActiveShell() == station.shell()) {
      focus();
    }
  }

  private void describeBeat() {
    Optional<Recording> beats = review.recording().beats();
    OptionalInt beat = review.viewport().beat();
    Widgets.set(
        beatText,
        beats.isPresent() && beat.isPresent()
            ? describe(beats.get(), beat.getAsInt())
            : (beats.flatMap(Recording::start).isEmpty() ? "Times count from the start.  " : "")
                + "Wheel: zoom.  Right-drag: pan.  Drag: select.  Click: a beat.  The Review menu"
                + " has the keys.");
  }

  private static String describe(Recording beats, int beat) {
    double interval = beats.intervalBefore(beat);
    return "Beat "
        + NumberText.count(beat + 1)
        + " at "
        + RecordingPanels.clock(beats, beats.time(beat))
        + ": "
        + WorkstationWords.name(beats.label(beat).name().toLowerCase(Locale.ROOT))
        + " ("
        + beats.label(beat).symbol()
        + ")"
        + (Double.isNaN(interval)
            ? ""
            : ", " + ReaderNumbers.number(interval) + " ms after the last")
        + (beats.artefactBefore(beat) ? ", with an artefact between" : "")
        + ".";
  }
}
