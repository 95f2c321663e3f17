package org.rhythmscape.workstation.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.measure.SummarisingSelector;
import org.rhythmscape.api.series.Protocol;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.plan.Preset;
import org.rhythmscape.pipeline.plan.ScanSettings;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Configured;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.workstation.internal.widgets.SettingsForm;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.model.OpenStudy;
import org.rhythmscape.workstation.model.WorkstationWords;

/** The pages of the Study tab. */
final class StudyForms {
  private static final String NO_STEP = "none";

  private final OpenStudy openStudy;
  private final Change change;

  /**
   * Applies choices, and makes the page anew if asked. It returns why they are refused, or an empty
   * string.
   */
  @FunctionalInterface
  interface Change {
    String apply(Choices choices, boolean rebuild);
  }

  StudyForms(OpenStudy openStudy, Change change) {
    this.openStudy = openStudy;
    this.change = change;
  }

  void declared(Composite parent, Declaration declaration) {
    SettingsForm.add(
        fields(parent),
        declaration,
        choices().settings(),
        Map.of(),
        (key, value) -> change.apply(choices().withSetting(key, value), false));
    declaration.notes().forEach(note -> Widgets.note(parent, note.replace("`", "")));
    if (!declaration.citation().isEmpty()) {
      Widgets.note(parent, declaration.citation());
    }
  }

  void kinds(Composite parent) {
    for (Entry<Protocol> protocol : openStudy.catalogue().all(Protocol.class)) {
      Button radio = new Button(parent, SWT.RADIO | SWT.WRAP);
      Widgets.stretch(radio);
      radio.setText(
          (WorkstationWords.name(protocol.id()) + ": " + protocol.declaration().description())
              .replace("&", "&&"));
      radio.setSelection(protocol.id().equals(lastOfProtocol()));
      radio.addListener(
          SWT.Selection,
          event -> {
            if (radio.getSelection() && !protocol.id().equals(lastOfProtocol())) {
              change.apply(withoutStepSettings().withProtocol(protocol.id()), true);
            }
          });
    }
    Widgets.check(
        parent,
        "Detrend and measure as Kubios does",
        choices().settings().entrySet().containsAll(Preset.KUBIOS.settings().entrySet()),
        on -> {
          Map<String, String> settings = new LinkedHashMap<>(choices().settings());
          settings.keySet().removeAll(Preset.KUBIOS.settings().keySet());
          settings.putAll(on ? Preset.KUBIOS.settings() : Map.of());
          change.apply(
              choices()
                  .withSettings(settings)
                  .withMeasures(on ? Preset.KUBIOS.measures() : List.of()),
              true);
        });
  }

  void flag(Composite parent, String text, Setting<Boolean> setting, Declaration declaration) {
    String key = declaration.keyOf(setting);
    Widgets.check(
        parent,
        text,
        "true".equals(choices().settings().get(key)),
        on -> change.apply(choices().withSetting(key, on.toString()), true));
  }

  void steps(Composite parent) {
    firstStep(parent);
    try {
      for (Configured<Step> step :
          openStudy.document().plan(openStudy.catalogue()).protocol().steps()) {
        Declaration declaration =
            openStudy.catalogue().find(Step.class, step.id()).orElseThrow().declaration();
        Widgets.heading(parent, declaration.description());
        SettingsForm.add(
            fields(parent),
            declaration,
            step.settings().asText(),
            Map.of(),
            (key, value) -> change.apply(choices().withSetting(key, value), false));
      }
    } catch (InputException shownAbove) {
      Widgets.note(parent, "The steps are shown once the problem above is solved.");
    }
  }

  /** Offers any step to run before the protocol. */
  private void firstStep(Composite parent) {
    String[] parts = choices().protocol().split(",");
    if (parts.length > 2
        || openStudy.catalogue().find(Protocol.class, lastOfProtocol()).isEmpty()) {
      return;
    }
    Composite fields = fields(parent);
    Widgets.label(
        fields, "A step to run before these, as to bring all recordings to a common grid");
    List<String> steps =
        Table.join(
            List.of(NO_STEP),
            openStudy.catalogue().all(Step.class).stream().map(Entry::id).toList());
    SettingsForm.field(
        fields,
        "first step",
        parts.length == 2 ? parts[0] : NO_STEP,
        steps,
        step ->
            change.apply(
                withoutStepSettings()
                    .withProtocol((NO_STEP.equals(step) ? "" : step + ",") + lastOfProtocol()),
                true));
  }

  private String lastOfProtocol() {
    return choices().protocol().replaceFirst(".*,", "").strip();
  }

  void measures(Composite parent) {
    List<Measure> all = openStudy.catalogue().measures();
    Composite sets = Widgets.bar(parent);
    all.stream()
        .flatMap(measure -> measure.sets().stream())
        .distinct()
        .forEach(
            set ->
                Widgets.button(
                    sets,
                    "Only " + set,
                    "Take the measures of this set",
                    () -> change.apply(choices().withMeasures(List.of(set)), true)));
    List<String> named =
        choices().measures().isEmpty() ? List.of("landscape") : choices().measures();
    List<String> chosen =
        new ArrayList<>(
            all.stream()
                .filter(
                    each ->
                        named.contains(each.id())
                            || named.contains("all")
                            || each.sets().stream().anyMatch(named::contains))
                .map(Measure::id)
                .toList());
    for (Measure measure : all) {
      check(
          parent,
          Names.withUnit(measure) + ": " + measure.meaning(),
          chosen,
          measure.id(),
          () ->
              change.apply(
                  choices()
                      .withMeasures(
                          all.stream().map(Measure::id).filter(chosen::contains).toList()),
                  false));
    }
  }

  void scan(Composite parent) {
    Composite fields = fields(parent);
    Widgets.label(
        fields,
        "Window sizes in intervals, as 21..450, 21,100,450 or none; empty goes by the protocol");
    SettingsForm.field(
        fields,
        "sizes",
        choices().sizes(),
        List.of(),
        sizes -> change.apply(choices().withScan(sizes, choices().selectors()), false));
    SettingsForm.add(
        fields,
        ScanSettings.DECLARATION,
        choices().settings(),
        Map.of(),
        (key, value) -> change.apply(choices().withSetting(key, value), false));
    List<String> chosen =
        new ArrayList<>(
            choices().selectors().isEmpty() ? Plan.DEFAULT_SELECTORS : choices().selectors());
    Supplier<String> apply =
        () -> change.apply(choices().withScan(choices().sizes(), List.copyOf(chosen)), false);
    Widgets.heading(parent, "Selectors: how the windows of a recording become one value");
    Stream.of(
            Plan.DEFAULT_SELECTORS,
            List.copyOf(chosen),
            openStudy.catalogue().all(SummarisingSelector.class).stream().map(Entry::id).toList())
        .flatMap(List::stream)
        .distinct()
        .forEach(name -> check(parent, name + describe(name), chosen, name, apply));
    Composite more = fields(parent);
    Widgets.label(more, "Add a selector: max or min and any measure, as maxLF");
    SettingsForm.field(
        more,
        "selector",
        "",
        List.of(),
        name ->
            change.apply(
                choices().withScan(choices().sizes(), Table.join(chosen, List.of(name))), true));
  }

  private String describe(String selector) {
    try {
      Plan plan = new Plan(Choices.NONE.withScan("", List.of(selector)), openStudy.catalogue());
      return ": " + plan.describe(plan.scan().selectors().get(0));
    } catch (ChoiceException notInstalled) {
      return " (not installed)";
    }
  }

  /** Adds a box that puts a name into a list or takes it out. The last one cannot go. */
  private static void check(
      Composite parent, String text, List<String> chosen, String name, Supplier<String> apply) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(text.replace("&", "&&"));
    box.setSelection(chosen.contains(name));
    box.addListener(
        SWT.Selection,
        event -> {
          chosen.remove(name);
          box.setSelection(box.getSelection() || chosen.isEmpty());
          if (box.getSelection()) {
            chosen.add(name);
          }
          apply.get();
        });
  }

  private Choices withoutStepSettings() {
    Map<String, String> settings = new LinkedHashMap<>(choices().settings());
    openStudy
        .catalogue()
        .all(Step.class)
        .forEach(step -> settings.keySet().removeIf(key -> key.startsWith(step.id() + ".")));
    return choices().withSettings(settings);
  }

  private Choices choices() {
    return openStudy.document().choices();
  }

  static Composite fields(Composite parent) {
    Composite fields = Widgets.grid(parent, 2, 0);
    GridDataFactory.fillDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .hint(600, SWT.DEFAULT)
        .applyTo(fields);
    return fields;
  }
}
