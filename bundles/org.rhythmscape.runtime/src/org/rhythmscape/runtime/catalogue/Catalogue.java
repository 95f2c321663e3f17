package org.rhythmscape.runtime.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.figure.GroupPlot;
import org.rhythmscape.api.figure.Plot;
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
import org.rhythmscape.api.statistics.DataSetAnalysis;
import org.rhythmscape.api.statistics.FollowUpTest;
import org.rhythmscape.api.statistics.GroupTest;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.study.ColumnDeriver;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.PluginFault;

/**
 * The installed services. One that is faulty or repeats an id is left out and named among the
 * problems.
 */
public final class Catalogue {
  /** The interfaces under which services are found. */
  public static final List<Class<? extends Service>> KINDS =
      List.of(
          Importer.class,
          BeatDetector.class,
          BeatMarker.class,
          EpisodeDetector.class,
          Step.class,
          Protocol.class,
          Metric.class,
          PickingSelector.class,
          SummarisingSelector.class,
          GroupTest.class,
          FollowUpTest.class,
          StudyDesign.class,
          DataSetAnalysis.class,
          StudyAnalysis.class,
          ColumnDeriver.class,
          RecordingPlot.class,
          GroupPlot.class,
          StudyPlot.class,
          EnginePart.class);

  private static final Set<String> RESERVED_COLUMNS =
      Set.of(
          "all",
          "recording",
          "group",
          "intervals",
          "window",
          "time_s",
          "selector",
          "size",
          "beats",
          "beat_origin",
          "normal_percent",
          "first_time_s",
          "repaired",
          "breaks",
          "quality",
          "quality_reasons");

  private final List<Entry<Service>> entries = new ArrayList<>();
  private final Map<String, List<Measure>> measuresByMetric = new HashMap<>();
  private final Map<String, PlotTraits> traitsByPlot = new HashMap<>();
  private final List<EnginePart> parts = new ArrayList<>();
  private final List<Problem> problems;
  private final List<Origin> plugins;

  /** A service as it was found, not yet asked anything. */
  public record Found(Service service, Origin origin) {}

  /**
   * Reads the declarations. Of two services with one id, the earlier stays.
   *
   * @param plugins the drop-ins that were loaded
   * @param loadProblems one for each that was not
   */
  public Catalogue(List<Found> services, List<Origin> plugins, List<Problem> loadProblems) {
    this.plugins = List.copyOf(plugins);
    problems = new ArrayList<>(loadProblems);
    for (Found found : services) {
      if (found.service() instanceof EnginePart part) {
        parts.add(part);
        continue;
      }
      String name = found.service().getClass().getName();
      try {
        add(found, name);
      } catch (PluginFault | InputException e) {
        problems.add(partlyLeftOut(found.origin(), String.valueOf(e.getMessage())));
      }
    }
    parts.sort(Comparator.comparingInt(part -> part.declaration().order()));
    entries.sort(
        Comparator.comparingInt((Entry<Service> entry) -> entry.declaration().order())
            .thenComparing(Entry::id));
  }

  private void add(Found found, String name) throws PluginFault, InputException {
    Service service = found.service();
    Declaration declaration = PluginFault.guard(name, service::declaration);
    for (Entry<Service> earlier : entries) {
      if (earlier.id().equals(declaration.id())) {
        throw new InputException(
            name + " repeats the id " + declaration.id() + " of " + earlier.origin().inWords());
      }
    }
    if (service instanceof Metric metric) {
      List<Measure> measures = PluginFault.guard(name, () -> List.copyOf(metric.measures()));
      Set<String> taken = new HashSet<>(RESERVED_COLUMNS);
      measuresByMetric.values().forEach(others -> others.forEach(other -> taken.add(other.id())));
      for (Measure measure : measures) {
        if (!taken.add(measure.id())) {
          throw new InputException(name + " repeats the measure id " + measure.id());
        }
      }
      measuresByMetric.put(declaration.id(), measures);
    }
    if (service instanceof Plot plot) {
      traitsByPlot.put(declaration.id(), PluginFault.guard(name, () -> PlotTraits.of(plot)));
    }
    entries.add(new Entry<>(service, declaration, found.origin()));
  }

  static Problem partlyLeftOut(Origin origin, String cause) {
    return Problem.of(Problem.Kind.PLUGIN, cause)
        .in("the plugin " + origin.inWords() + " is partly left out");
  }

  /** Returns the parts of the engine that have settings, in their declared order. */
  public List<EnginePart> parts() {
    return List.copyOf(parts);
  }

  public List<GroupTables> groupTables() {
    return parts.stream()
        .filter(GroupTables.class::isInstance)
        .map(GroupTables.class::cast)
        .toList();
  }

  /** Returns the declarations of the engine's parts, then those of all services. */
  public List<Declaration> declarations() {
    return Stream.concat(
            parts.stream().map(Service::declaration), entries.stream().map(Entry::declaration))
        .toList();
  }

  /** Returns the analyses of both kinds in their declared order, the product's own first. */
  public List<Entry<Service>> analyses() {
    return entries.stream()
        .filter(
            entry ->
                entry.service() instanceof StudyAnalysis<?>
                    || entry.service() instanceof DataSetAnalysis)
        .sorted(Comparator.comparing(entry -> entry.origin().isPlugin()))
        .toList();
  }

  public PlotTraits traitsOf(Entry<Plot> plot) {
    return Objects.requireNonNull(traitsByPlot.get(plot.id()));
  }

  /** Returns the plots that can play a role, the product's own first. */
  public List<Entry<Plot>> plots(Plot.Role role) {
    return all(Plot.class).stream()
        .filter(plot -> traitsOf(plot).roles().contains(role))
        .sorted(Comparator.comparing(plot -> plot.origin().isPlugin()))
        .toList();
  }

  /** Returns the services of a kind in their declared order. */
  public <S extends Service> List<Entry<S>> all(Class<S> kind) {
    return entries.stream()
        .filter(entry -> kind.isInstance(entry.service()))
        .map(entry -> new Entry<>(kind.cast(entry.service()), entry.declaration(), entry.origin()))
        .toList();
  }

  public <S extends Service> Optional<Entry<S>> find(Class<S> kind, String id) {
    return all(kind).stream().filter(entry -> entry.id().equals(id)).findFirst();
  }

  public List<Measure> measuresOf(Entry<Metric> metric) {
    return measuresByMetric.getOrDefault(metric.id(), List.of());
  }

  /** Returns the service that a user named, or says which there are. The noun names its kind. */
  public <S extends Service> Entry<S> require(Class<S> kind, String id, String noun)
      throws ChoiceException {
    return find(kind, id)
        .orElseThrow(
            () ->
                ChoiceException.unknown(
                    noun, id, all(kind).stream().map(Entry::id).toList(), noun + "s"));
  }

  /** Returns the measures of all metrics in the order of their columns. */
  public List<Measure> measures() {
    return all(Metric.class).stream().flatMap(metric -> measuresOf(metric).stream()).toList();
  }

  public Optional<Measure> measure(String id) {
    return measures().stream().filter(measure -> measure.id().equals(id)).findFirst();
  }

  /** Returns the drop-ins that were loaded. */
  public List<Origin> plugins() {
    return plugins;
  }

  /** Returns why any plugin or service could not be used. */
  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  /** Returns the version that the product's own bundles share. */
  public String productVersion() {
    return entries.stream()
        .map(Entry::origin)
        .filter(origin -> !origin.isPlugin())
        .map(Origin::version)
        .findFirst()
        .orElse("");
  }
}
