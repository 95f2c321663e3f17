package org.rhythmscape.runtime.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.GroupPlot;
import org.rhythmscape.api.figure.RecordingPlot;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.measure.Metric;
import org.rhythmscape.api.measure.PickingSelector;
import org.rhythmscape.api.measure.SummarisingSelector;
import org.rhythmscape.api.recording.BeatDetector;
import org.rhythmscape.api.recording.BeatMarker;
import org.rhythmscape.api.recording.EpisodeDetector;
import org.rhythmscape.api.recording.Importer;
import org.rhythmscape.api.series.Protocol;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.api.statistics.FollowUpTest;
import org.rhythmscape.api.statistics.GroupTest;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.study.ColumnDeriver;
import org.rhythmscape.tables.write.Table;

/** The catalogue as tables. */
public enum Listing {
  MEASURES,
  IMPORTERS,
  DETECTORS,
  MARKERS,
  EPISODE_DETECTORS,
  PROTOCOLS,
  STEPS,
  SELECTORS,
  TESTS,
  DESIGNS,
  ANALYSES,
  PLOTS,
  SETTINGS,
  PLUGINS;

  private static final List<String> COLUMNS =
      List.of("kind", "id", "unit", "description", "sets", "least_intervals", "settings", "bundle");

  /** Returns every service and measure in one table. */
  public static Table everything(Catalogue catalogue) {
    return Table.of(
        COLUMNS, Stream.of(values()).flatMap(kind -> kind.services(catalogue).stream()).toList());
  }

  public Table of(Catalogue catalogue) {
    return switch (this) {
      case SETTINGS -> settings(catalogue);
      case PLUGINS -> plugins(catalogue);
      default -> Table.of(COLUMNS, services(catalogue));
    };
  }

  private List<List<Object>> services(Catalogue catalogue) {
    return switch (this) {
      case MEASURES -> measures(catalogue);
      case IMPORTERS -> rows("importer", catalogue.all(Importer.class), "");
      case DETECTORS -> rows("detector", catalogue.all(BeatDetector.class), "");
      case MARKERS -> rows("marker", catalogue.all(BeatMarker.class), "");
      case EPISODE_DETECTORS -> rows("episode detector", catalogue.all(EpisodeDetector.class), "");
      case PROTOCOLS -> rows("protocol", catalogue.all(Protocol.class), "");
      case STEPS -> rows("step", catalogue.all(Step.class), "");
      case SELECTORS ->
          Table.join(
              rows("selector", catalogue.all(PickingSelector.class), "<measure>"),
              rows("selector", catalogue.all(SummarisingSelector.class), ""));
      case TESTS ->
          Table.join(
              rows("group test", catalogue.all(GroupTest.class), ""),
              rows("follow-up test", catalogue.all(FollowUpTest.class), ""));
      case DESIGNS -> rows("design", catalogue.all(StudyDesign.class), "");
      case ANALYSES ->
          Table.join(
              rows("analysis", catalogue.analyses(), ""),
              rows("column deriver", catalogue.all(ColumnDeriver.class), ""));
      case PLOTS ->
          Table.join(
              rows("recording plot", catalogue.all(RecordingPlot.class), ""),
              Table.join(
                  rows("group plot", catalogue.all(GroupPlot.class), ""),
                  rows("study plot", catalogue.all(StudyPlot.class), "")));
      case SETTINGS, PLUGINS -> List.of();
    };
  }

  private static List<List<Object>> measures(Catalogue catalogue) {
    List<List<Object>> rows = new ArrayList<>();
    for (Entry<Metric> metric : catalogue.all(Metric.class)) {
      for (Measure measure : catalogue.measuresOf(metric)) {
        rows.add(
            List.of(
                "measure",
                measure.id(),
                measure.unit(),
                measure.meaning(),
                String.join(" ", measure.sets()),
                measure.leastIntervals(),
                defaults(metric),
                metric.origin().bundle()));
      }
    }
    return rows;
  }

  private static List<List<Object>> rows(
      String kind, List<? extends Entry<?>> entries, String suffix) {
    List<List<Object>> rows = new ArrayList<>();
    for (Entry<?> entry : entries) {
      rows.add(
          List.of(
              kind,
              entry.id() + suffix,
              "",
              entry.declaration().description(),
              "",
              "",
              defaults(entry),
              entry.origin().bundle()));
    }
    return rows;
  }

  private static String defaults(Entry<?> entry) {
    return Settings.defaults(entry.declaration()).asText().entrySet().stream()
        .map(setting -> setting.getKey() + "=" + setting.getValue())
        .collect(Collectors.joining(" "));
  }

  private static Table settings(Catalogue catalogue) {
    Map<String, List<Object>> rows = new TreeMap<>();
    for (Declaration declaration : catalogue.declarations()) {
      Map<String, String> defaults = Settings.defaults(declaration).asText();
      for (Setting<?> setting : declaration.settings()) {
        String key = declaration.keyOf(setting);
        rows.putIfAbsent(
            key,
            List.of(key, defaults.getOrDefault(key, ""), setting.allowed(), setting.description()));
      }
    }
    return Table.of(
        List.of("setting", "default", "allowed", "description"), List.copyOf(rows.values()));
  }

  private static Table plugins(Catalogue catalogue) {
    List<List<Object>> rows = new ArrayList<>();
    catalogue
        .plugins()
        .forEach(
            plugin -> rows.add(List.of(plugin.bundle(), plugin.version(), plugin.jarDigest(), "")));
    catalogue.problems().forEach(problem -> rows.add(List.of("", "", "", problem.toString())));
    return Table.of(List.of("bundle", "version", "sha256", "problem"), rows);
  }
}
