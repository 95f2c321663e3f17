package org.rhythmscape.pipeline.plan;

import java.time.LocalTime;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.measure.Metric;
import org.rhythmscape.api.recording.Importer;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.numerics.Detrending;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Configured;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.runtime.catalogue.GroupTables;
import org.rhythmscape.scanning.MetricJob;
import org.rhythmscape.scanning.ScanPlan;
import org.rhythmscape.scanning.Selector;
import org.rhythmscape.scanning.Sizes;
import org.rhythmscape.tables.read.ClockTimes;
import org.rhythmscape.tables.write.Table;

/** Choices that were checked against the catalogue, with every default filled in. */
public final class Plan {
  public static final List<String> DEFAULT_SELECTORS =
      List.of("maxSDNN", "minSDNN", "maxHR", "minHR", "std", "SampEn");

  private final Catalogue catalogue;
  private final Choices choices;
  private final ProtocolPlan protocol;
  private final ScreenPlan screen;
  private final List<Measure> measures;
  private final ScanPlan scan;
  private final Entry<StudyDesign> design;
  private final StudyDesign.GroupRole designGroups;
  private final Optional<Entry<Importer>> importer;
  private final Optional<LocalTime> start;

  public Plan(Choices choices, Catalogue catalogue) throws ChoiceException {
    this.catalogue = catalogue;
    this.choices = choices;
    checkSettings(choices.settings(), catalogue);
    protocol = ProtocolPlan.resolve(choices, catalogue);
    for (EnginePart part : catalogue.parts()) {
      part.checkChoices(settings(part.declaration()), catalogue);
    }
    checkStepsAreUsed();
    screen = ScreenPlan.resolve(settings(ScreenSettings.DECLARATION), catalogue);
    measures = Selection.measures(choices.measures(), catalogue);
    int step = settings(ScanSettings.DECLARATION).get(ScanSettings.STEP);
    scan =
        new ScanPlan(
            choices.sizes().isEmpty()
                ? Sizes.usual(protocol.largestWindow(catalogue))
                : Sizes.parse(choices.sizes()),
            step == 0 ? OptionalInt.empty() : OptionalInt.of(step),
            Selection.selectors(choices.selectors(), catalogue, choices.settings()));

    checkSelectorsAreNotMeant();
    design = DesignSettings.resolve(choices.settings(), catalogue);
    designGroups = DesignSettings.groupsOf(design);
    Settings input = settings(InputSettings.DECLARATION);
    String importerId = input.get(InputSettings.IMPORTER);
    importer =
        "auto".equals(importerId)
            ? Optional.empty()
            : Optional.of(catalogue.require(Importer.class, importerId, "importer"));
    String startText = input.get(InputSettings.START);
    start = ClockTimes.parse(startText);
    if (start.isEmpty() && !"auto".equals(startText)) {
      throw new ChoiceException(
          "input.start: '" + startText + "' is not a time of day such as 22:00");
    }
  }

  private static void checkSettings(Map<String, String> given, Catalogue catalogue)
      throws ChoiceException {
    Set<String> keys = new TreeSet<>();
    for (Declaration declaration : catalogue.declarations()) {
      try {
        keys.addAll(Settings.of(declaration, given).asText().keySet());
      } catch (IllegalArgumentException e) {
        throw new ChoiceException(String.valueOf(e.getMessage()));
      }
    }
    for (String key : given.keySet()) {
      if (!keys.contains(key)) {
        throw ChoiceException.unknown("setting", key, keys, "settings");
      }
    }
    for (Entry<Service> entry : catalogue.all(Service.class)) {
      // An idle plugin whose check always throws must not stop every command.
      if (entry.declaration().settings().stream()
          .anyMatch(setting -> given.containsKey(entry.declaration().keyOf(setting)))) {
        checked(entry, given);
      }
    }
  }

  /** A setting of a step that does not run would be ignored, and the user misled. */
  private void checkStepsAreUsed() throws ChoiceException {
    for (Entry<Step> step : catalogue.all(Step.class)) {
      boolean used =
          protocol.steps().stream().anyMatch(each -> each.id().equals(step.id()))
              || stepsOutsideProtocol().contains(step.id());
      for (Setting<?> setting : step.declaration().settings()) {
        String key = step.declaration().keyOf(setting);
        if (!used && setting.sharedKey().isEmpty() && choices.settings().containsKey(key)) {
          throw new ChoiceException(
              key
                  + " has no effect, as the protocol "
                  + protocol.name()
                  + " has no step "
                  + step.id(),
              Remedy.set(Remedy.PROTOCOL).withPurpose("with one that has"));
        }
      }
    }
  }

  /** A selector may share its name with a measure, whose settings then do not reach it. */
  private void checkSelectorsAreNotMeant() throws ChoiceException {
    List<String> running = scanJobs(measures).stream().map(job -> job.metric().id()).toList();
    for (Entry<Metric> metric : catalogue.all(Metric.class)) {
      Map<String, String> defaults = Settings.defaults(metric.declaration()).asText();
      Map<String, String> chosen = settings(metric.declaration()).asText();
      for (Selector selector : scan.selectors()) {
        for (String key : chosen.keySet()) {
          if (key.startsWith(selector.name() + ".")
              && !running.contains(metric.id())
              && !Objects.equals(chosen.get(key), defaults.get(key))) {
            throw new ChoiceException(
                key
                    + " belongs to the measure "
                    + selector.name()
                    + ", which is not among the measures; the selector of that name has "
                    + String.join(" and ", selector.service().settings().asText().keySet()));
          }
        }
      }
    }
  }

  static Settings checked(Entry<?> entry, Map<String, String> given) throws ChoiceException {
    try {
      return PluginFault.guard(
          entry.id(),
          () -> {
            Settings settings = Settings.of(entry.declaration(), given);
            entry.service().check(settings);
            return settings;
          });
    } catch (PluginFault fault) {
      Throwable reason =
          fault.getCause() instanceof IllegalArgumentException refusal ? refusal : fault;
      throw new ChoiceException(String.valueOf(reason.getMessage()));
    }
  }

  static <S extends Service> Configured<S> configure(Entry<S> entry, Map<String, String> given) {
    return new Configured<>(entry.id(), entry.service(), Settings.of(entry.declaration(), given));
  }

  /** Returns a service with the chosen settings. */
  public <S extends Service> Configured<S> configure(Entry<S> entry) {
    return configure(entry, choices.settings());
  }

  public Settings settings(Declaration declaration) {
    return Settings.of(declaration, choices.settings());
  }

  /** Returns the series as the metrics get it: without its trend, if that is asked for. */
  public Series forMeasuring(Series series) {
    return series.isDetrended()
        ? series
        : Detrending.apply(series, settings(DetrendSettings.DECLARATION));
  }

  /** Returns the metrics that compute these measures. */
  public List<MetricJob> jobs(Collection<Measure> wanted) {
    return catalogue.all(Metric.class).stream()
        .map(
            metric ->
                new MetricJob(
                    configure(metric),
                    catalogue.measuresOf(metric).stream().filter(wanted::contains).toList()))
        .filter(job -> !job.measures().isEmpty())
        .toList();
  }

  public List<Measure> measuresNamed(List<String> names) throws ChoiceException {
    return Selection.measures(names, catalogue);
  }

  /** Returns a scan of other sizes and selectors, under the same settings. */
  public ScanPlan scanOf(List<Integer> sizes, List<String> selectors) throws ChoiceException {
    return new ScanPlan(
        sizes, scan.step(), Selection.selectors(selectors, catalogue, choices.settings()));
  }

  /** Returns the metrics that a scan of these measures needs, those behind its selectors too. */
  public List<MetricJob> scanJobs(List<Measure> scanned) {
    return jobs(Table.join(scanned, scan.guides()));
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public Choices choices() {
    return choices;
  }

  public ProtocolPlan protocol() {
    return protocol;
  }

  public ScreenPlan screen() {
    return screen;
  }

  public List<Measure> measures() {
    return measures;
  }

  public List<String> measureIds() {
    return measures.stream().map(Measure::id).toList();
  }

  public Entry<StudyDesign> design() {
    return design;
  }

  public StudyDesign.GroupRole designGroups() {
    return designGroups;
  }

  /** Tells whether the design needs the recordings to have groups. */
  public boolean usesGroups() {
    return designGroups != StudyDesign.GroupRole.UNUSED;
  }

  public ScanPlan scan() {
    return scan;
  }

  /** Returns the importer that the user insists on. */
  public Optional<Entry<Importer>> importer() {
    return importer;
  }

  /** Returns the start time that the user gives all recordings. */
  public Optional<LocalTime> start() {
    return start;
  }

  /** Returns the ids of the steps that parts of the engine run on their own, such as surrogates. */
  public List<String> stepsOutsideProtocol() {
    return catalogue.parts().stream()
        .flatMap(part -> part.steps(settings(part.declaration())).stream())
        .toList();
  }

  /** Refuses settings for a group that is not among these, which would be ignored. */
  public void checkGroups(List<String> groups) throws InputException {
    for (GroupTables tables : catalogue.groupTables()) {
      tables.checkGroups(groups, settings(tables.declaration()));
    }
  }

  /** Says in a clause what a selector looks at. */
  public String describe(Selector selector) {
    if (selector instanceof Selector.Picking picking) {
      try {
        return PluginFault.guard(
            "the selector " + picking.service().id(),
            () -> picking.service().service().describe(picking.guide()));
      } catch (PluginFault wordless) {
        return selector.name();
      }
    }
    return describe(selector.service().id());
  }

  /** Returns a service's description as a clause. */
  public String describe(String id) {
    String text = catalogue.find(Service.class, id).orElseThrow().declaration().description();
    return text.isEmpty() ? id : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
  }
}
