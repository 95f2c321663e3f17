package org.rhythmscape.study.cautions;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.runtime.Sha256;
import org.rhythmscape.study.result.Outcome;

/** Tells of recordings that a sheet lists twice, under one name or two. */
public final class Duplicates {
  private Duplicates() {}

  /** Parts of one file are no duplicates if they are known to be one subject's. */
  public static Optional<Problem> among(List<Outcome.Analysed> analysed) {
    Map<Object, Outcome> firstWithFiles = new HashMap<>();
    Map<String, Outcome> firstWithSeries = new HashMap<>();
    List<String> repeats = new ArrayList<>();
    for (Outcome.Analysed each : analysed) {
      Outcome ofFiles =
          firstWithFiles.computeIfAbsent(
              each.inputs().stream().map(Outcome.Input::sha256).toList(), absent -> each);
      Outcome ofSeries =
          firstWithSeries.computeIfAbsent(digest(each.series().get()), absent -> each);
      boolean isPart =
          !each.row().subject().isEmpty() && each.row().subject().equals(ofFiles.row().subject());
      Outcome first = ofSeries != each || isPart ? ofSeries : ofFiles;
      if (first != each) {
        repeats.add(
            "line "
                + each.row().line()
                + " ("
                + each.name()
                + ") has the same content as line "
                + first.row().line());
      }
    }
    String more = repeats.size() > 1 ? ", and " + (repeats.size() - 1) + " more repeat others" : "";
    return repeats.stream()
        .findFirst()
        .map(
            first ->
                Problem.of(
                    Problem.Kind.CAUTION,
                    first + more + "; each counts as a recording of its own"));
  }

  /** To the millisecond, so that a copy in another format is known too. */
  private static String digest(Series series) {
    ByteBuffer bytes = ByteBuffer.allocate(series.size() * Integer.BYTES);
    DoubleStream.of(series.intervals())
        .forEach(interval -> bytes.putInt((int) Math.round(interval)));
    return Sha256.of(bytes.array());
  }
}
