package org.rhythmscape.report.pages;

import java.util.List;
import java.util.stream.IntStream;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.numerics.WakingHours;
import org.rhythmscape.pipeline.day.BeatCounts;
import org.rhythmscape.pipeline.day.DaySummary;
import org.rhythmscape.pipeline.day.Period;
import org.rhythmscape.pipeline.day.RecordingResult;
import org.rhythmscape.pipeline.recording.QualityVerdict;
import org.rhythmscape.report.figures.Gallery;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.ReaderNumbers;
import org.rhythmscape.tables.write.Table;

/** The two pages that open the report of a recording. */
record DayPages(RecordingResult result, Gallery gallery) {

  void write(Page page) {
    DaySummary day = result.day();
    QualityVerdict verdict = result.verdict();
    page.lead(
        "The quality is "
            + verdict.grade().word()
            + (verdict.reasons().isEmpty() ? "" : ": " + verdict.reasonsInWords())
            + ". "
            + totals(day.totals().get(day.totals().size() - 1)));
    Table.join(result.notices(), day.cautions())
        .forEach(caution -> page.alert("Caution: " + ReaderText.of(caution) + "."));
    page.figures(gallery.playing(Plot.Role.COURSE));
    Table hours = HourTable.of(day);
    page.denseTable(
        hours.columns(),
        IntStream.range(0, hours.rowCount())
            .mapToObj(row -> hours.row(row).stream().map(Object::toString).toList())
            .toList(),
        row -> row >= day.hours().size());
    page.note(HourTable.NOTE);

    page.section("Standard measures");
    result.gridCaution().ifPresent(caution -> page.alert("Caution: " + caution + "."));
    page.tableOnOnePage(
        Table.join(
            List.of("Measure"),
            Table.join(day.totals().stream().map(this::heading).toList(), List.of("Meaning"))),
        IntStream.range(0, day.measures().size())
            .mapToObj(
                m ->
                    Table.join(
                        List.of(Names.withUnit(day.measures().get(m))),
                        Table.join(
                            day.totals().stream()
                                .map(total -> ReaderNumbers.number(total.values().get(m).orNaN()))
                                .toList(),
                            List.of(day.measures().get(m).meaning()))))
            .toList());
    page.figuresSideBySide(gallery.playing(Plot.Role.OVERVIEW));
  }

  private String heading(Period total) {
    WakingHours waking = result.day().waking();
    return switch (total.name()) {
      case "day" -> "Day, from " + waking.wake();
      case "night" -> "Night, from " + waking.sleep();
      default -> "All";
    };
  }

  private String totals(Period all) {
    BeatCounts counts = all.counts();
    return NumberText.count(counts.beats(), "beat")
        + " in "
        + result.facts().get("duration").toString().split(" ")[0]
        + " h, at "
        + HourTable.whole(counts.rate())
        + " a minute. "
        + (isAllSinus(all) ? "No episodes. " : "")
        + (counts.pauses() == 0
            ? "No pause over 2 s."
            : NumberText.count(counts.pauses(), "pause")
                + " over 2 s, the longest "
                + ReaderNumbers.number(counts.longestPause())
                + " s.");
  }

  private static boolean isAllSinus(Period all) {
    return all.burdens().values().stream().noneMatch(percent -> percent > 0);
  }
}
