package org.rhythmscape.report.pages;

import org.rhythmscape.study.result.StudyResult;

/** What a study found, in a few sentences. */
public final class Headline {
  private Headline() {}

  /** Returns the summary of the first analysis, after a word on the exclusions if they are most. */
  public static String of(StudyResult result) {
    return exclusions(result)
        + result.analyses().stream()
            .flatMap(analysis -> analysis.chapter().summaries().stream())
            .findFirst()
            .orElse("");
  }

  private static String exclusions(StudyResult result) {
    int excluded = result.excluded().size();
    return 2 * excluded > result.outcomes().size()
        ? excluded
            + " of "
            + result.outcomes().size()
            + " recordings are excluded, the first so: "
            + ReaderText.of(result.excluded().get(0).reason())
            + ". "
        : "";
  }
}
