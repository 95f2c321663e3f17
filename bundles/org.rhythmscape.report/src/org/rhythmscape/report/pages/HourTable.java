package org.rhythmscape.report.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.recording.Episode;
import org.rhythmscape.pipeline.day.BeatCounts;
import org.rhythmscape.pipeline.day.DaySummary;
import org.rhythmscape.pipeline.day.Period;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.write.ReaderNumbers;
import org.rhythmscape.tables.write.Table;

/** The hours of a recording as a reader gets them. */
public final class HourTable {
  public static final String NOTE =
      "Rates are in beats a minute: of all beats, and of normal intervals as mean (least–greatest)."
          + " Ectopy is beats/couplets/runs. An hour that is less than 80 % analysed has no"
          + " measures.";
  private static final List<String> SHOWN_BY_HOUR = List.of("SDNN", "RMSSD");

  private HourTable() {}

  public static Table of(DaySummary day) {
    List<Period> periods = Table.join(day.hours(), day.totals());
    Map<String, Function<Period, String>> columns = new LinkedHashMap<>();
    columns.put("Hour", Period::name);
    columns.put("Analysed (%)", period -> whole(100 * period.coverage()));
    columns.put("Beats", period -> whole(period.counts().beats()));
    columns.put("Rate", period -> whole(period.counts().rate()));
    columns.put(
        "Sinus rate",
        period ->
            Double.isNaN(period.rates().least())
                ? whole(period.rates().mean())
                : whole(period.rates().mean())
                    + " ("
                    + whole(period.rates().least())
                    + "–"
                    + whole(period.rates().greatest())
                    + ")");
    columns.put("Ventricular", period -> ectopy(period.counts().ventricular()));
    columns.put("Supraventr.", period -> ectopy(period.counts().supraventricular()));
    columns.put("Pauses", period -> whole(period.counts().pauses()));
    for (Episode.Kind kind : Episode.Kind.values()) {
      if (periods.stream().anyMatch(period -> period.burdens().get(kind) > 0)) {
        columns.put(headingOf(kind) + " (%)", period -> burden(period.burdens().get(kind)));
      }
    }
    for (Measure measure : day.measures()) {
      if (SHOWN_BY_HOUR.contains(measure.id())) {
        columns.put(
            Names.withUnit(measure).replace('\u00a0', ' '),
            period -> whole(period.values().get(day.measures().indexOf(measure)).orNaN()));
      }
    }
    return Table.of(
        List.copyOf(columns.keySet()),
        periods.stream()
            .map(
                period ->
                    columns.values().stream().<Object>map(column -> column.apply(period)).toList())
            .toList());
  }

  private static String headingOf(Episode.Kind kind) {
    return switch (kind) {
      case AF -> "AF";
      case FLUTTER -> "Flutter";
      case VENTRICULAR -> "V rhythm";
      case SUPRAVENTRICULAR -> "SV rhythm";
      case PACED -> "Paced";
      case NOISE -> "Noise";
    };
  }

  private static String burden(double percent) {
    return percent > 0 && percent < 0.5 ? "<1" : whole(percent);
  }

  private static String ectopy(BeatCounts.Ectopy ectopy) {
    return whole(ectopy.beats())
        + (ectopy.couplets() + ectopy.runs() > 0
            ? "/" + whole(ectopy.couplets()) + "/" + whole(ectopy.runs())
            : "");
  }

  static String whole(double value) {
    return ReaderNumbers.number(Math.rint(value), 1);
  }
}
