package org.rhythmscape.study.frozen;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rhythmscape.runtime.Sha256;
import org.rhythmscape.study.result.Outcome;

/** Short digests by which a recording is known again, and from which nothing of it can be read. */
final class Fingerprints {
  private static final int LENGTH = 10;

  private Fingerprints() {}

  /** Returns that of its file, and that of its series, which a copy in another format has too. */
  static List<String> of(Outcome.Analysed recording) {
    String intervals =
        Arrays.toString(
            DoubleStream.of(recording.series().get().intervals()).mapToLong(Math::round).toArray());

    return Stream.concat(
            recording.inputs().stream().limit(1).map(Outcome.Input::sha256), Stream.of(intervals))
        .map(Fingerprints::of)
        .toList();
  }

  static String of(String text) {
    return Sha256.of("frozen " + text).substring(0, LENGTH);
  }

  static List<String> ofAll(List<Outcome.Analysed> recordings) {
    return recordings.stream()
        .flatMap(recording -> of(recording).stream())
        .distinct()
        .sorted()
        .toList();
  }
}
