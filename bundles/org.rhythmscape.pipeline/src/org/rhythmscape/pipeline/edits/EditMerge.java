package org.rhythmscape.pipeline.edits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rhythmscape.api.recording.Episode;
import org.rhythmscape.tables.write.Table;

/**
 * The edits of several people as one set.
 *
 * @param conflicts where two of them say different things of the same beat or stretch
 */
public record EditMerge(Edits merged, List<Conflict> conflicts) {
  /** Two people who mark one beat do not click on the same sample. */
  private static final double SAME_BEAT = 0.1;

  /** Two edits of one recording, each with its source. The first is kept. */
  public record Conflict(Path recording, Sourced kept, Sourced dropped) {}

  /** An edit with the name of its file, and any signature. */
  public record Sourced(String source, BeatEdit edit, Optional<Signature> signature) {
    @Override
    public String toString() {
      return edit + " (" + source + signature.map(own -> ", " + own).orElse("") + ")";
    }
  }

  /**
   * Takes sets of edits by the names of their files. In a conflict, the earlier set's edit stays.
   */
  public static EditMerge of(Map<String, Edits> sets) {
    Map<Path, List<Sourced>> kept = new TreeMap<>();
    List<Conflict> conflicts = new ArrayList<>();
    sets.forEach(
        (source, edits) ->
            edits
                .byRecording()
                .forEach(
                    (recording, own) -> {
                      List<Sourced> all =
                          kept.computeIfAbsent(recording, absent -> new ArrayList<>());
                      // Within one file, a later edit is meant to undo an earlier one.
                      List<Sourced> earlier = List.copyOf(all);
                      own.forEach(
                          edit ->
                              add(
                                  recording,
                                  new Sourced(source, edit, edits.signatureOf(recording, edit)),
                                  earlier,
                                  all,
                                  conflicts));
                    }));
    Edits merged = Edits.NONE;
    for (Map.Entry<Path, List<Sourced>> recording : kept.entrySet()) {
      merged =
          merged.withCanonical(
              recording.getKey(), recording.getValue().stream().map(Sourced::edit).toList());
      for (Sourced entry : recording.getValue()) {
        merged =
            entry.signature().isPresent()
                ? merged.signed(recording.getKey(), entry.edit(), entry.signature().orElseThrow())
                : merged;
      }
    }
    return new EditMerge(merged, conflicts);
  }

  public Table conflictTable() {
    return Table.of(
        List.of("recording", "first", "second"),
        conflicts.stream()
            .map(
                conflict ->
                    List.<Object>of(
                        String.valueOf(conflict.recording().getFileName()),
                        conflict.kept().toString(),
                        conflict.dropped().toString()))
            .toList());
  }

  private static void add(
      Path recording,
      Sourced entry,
      List<Sourced> earlier,
      List<Sourced> all,
      List<Conflict> conflicts) {
    if (earlier.stream().noneMatch(other -> agree(other.edit(), entry.edit()))) {
      earlier.stream()
          .filter(other -> collide(other.edit(), entry.edit()))
          .findFirst()
          .ifPresentOrElse(
              other -> conflicts.add(new Conflict(recording, other, entry)), () -> all.add(entry));
    }
  }

  private static boolean agree(BeatEdit first, BeatEdit second) {
    return first.equals(second)
        || (first instanceof BeatEdit.Insert one
            && second instanceof BeatEdit.Insert other
            && one.label() == other.label()
            && Math.abs(one.time() - other.time()) <= SAME_BEAT);
  }

  private static boolean collide(BeatEdit first, BeatEdit second) {
    if (first instanceof BeatEdit.Night && second instanceof BeatEdit.Night) {
      return true;
    }
    return Math.abs(timeOf(first) - timeOf(second)) <= SAME_BEAT
        || hides(first, second)
        || hides(second, first)
        || (rhythmOf(first).isPresent()
            && rhythmOf(second).isPresent()
            && !kindOf(first).equals(kindOf(second))
            && overlap(rhythmOf(first).orElseThrow(), rhythmOf(second).orElseThrow()));
  }

  /** A beat in an excluded stretch is not there to be edited. */
  private static boolean hides(BeatEdit stretch, BeatEdit beat) {
    return stretch instanceof BeatEdit.Exclude exclude && exclude.stretch().contains(timeOf(beat));
  }

  private static boolean overlap(Stretch first, Stretch second) {
    return first.from() < second.to() && second.from() < first.to();
  }

  private static double timeOf(BeatEdit edit) {
    if (edit instanceof BeatEdit.Relabel relabel) {
      return relabel.time();
    }
    if (edit instanceof BeatEdit.Insert insert) {
      return insert.time();
    }
    return edit instanceof BeatEdit.Delete delete ? delete.time() : Double.NaN;
  }

  private static Optional<Stretch> rhythmOf(BeatEdit edit) {
    if (edit instanceof BeatEdit.AddEpisode episode) {
      return Optional.of(episode.stretch());
    }
    return edit instanceof BeatEdit.Sinus sinus ? Optional.of(sinus.stretch()) : Optional.empty();
  }

  private static Optional<Episode.Kind> kindOf(BeatEdit edit) {
    return edit instanceof BeatEdit.AddEpisode episode
        ? Optional.of(episode.kind())
        : Optional.empty();
  }
}
