package org.rhythmscape.study.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.series.StepCall;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.pipeline.edits.Edits;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.pipeline.plan.ImportProfile;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.plan.ScreenSettings;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.runtime.yaml.YamlNode;
import org.rhythmscape.runtime.yaml.YamlText;

/**
 * A study as it is stored: a cohort sheet and the choices.
 *
 * @param plugins the bundles of the drop-ins that it needs
 */
public record StudyFile(Path cohort, Choices choices, List<String> plugins) {
  /**
   * Format 3 has declared columns. Format 2 differs from 1 only in its default: format 1 is older
   * than the screen, and so has none.
   */
  private static final int FORMAT = 3;

  private static final Choices DEFAULTS = Choices.NONE.withProtocol("slowest-night");

  /** Opens a study file, or makes a study with the defaults of a cohort sheet. */
  public static StudyFile open(Path file) throws InputException {
    if (!isStudy(file)) {
      return new StudyFile(file, DEFAULTS, List.of());
    }
    try {
      return read(file);
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  public static boolean isStudy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml");
  }

  /** Tells whether a file is a study or a cohort sheet, and so no recording. */
  public static boolean isStudyOrSheet(Path file, Choices choices) {
    return isStudy(file) || Sheets.isCohort(file, choices);
  }

  /** Returns the file of edits that a study file names, if it names one. */
  public static Optional<Path> editsOf(Path file) throws InputException {
    String named = isStudy(file) ? YamlNode.read(file, FORMAT).text("edits") : "";
    return named.isEmpty() ? Optional.empty() : Optional.of(FileAccess.beside(file, named));
  }

  private static StudyFile read(Path file) throws InputException {
    YamlNode root = YamlNode.read(file, FORMAT);
    root.allowOnly(
        "format",
        "cohort",
        "protocol",
        "measures",
        "sizes",
        "selectors",
        "groups",
        "columns",
        "settings",
        "profiles",
        "edits",
        "plugins");
    if (root.text("cohort").isEmpty()) {
      throw root.fault("the cohort sheet is not named; add a line such as 'cohort: cohort.csv'");
    }
    Optional<YamlNode> protocol = root.child("protocol");
    Choices choices =
        new Choices(
            protocol.isEmpty() ? "" : protocolName(protocol.get()),
            protocol.isEmpty() ? List.of() : steps(protocol.get()),
            split(root.texts("measures")),
            String.join(",", root.texts("sizes")),
            split(root.texts("selectors")),
            groups(root),
            settings(root),
            profiles(root),
            root.text("edits").isEmpty()
                ? Edits.NONE
                : Edits.read(FileAccess.beside(file, root.text("edits"))),
            Map.of());
    return new StudyFile(
        FileAccess.beside(file, root.text("cohort")),
        ColumnsYaml.read(root, choices).over(DEFAULTS),
        root.texts("plugins"));
  }

  /** Reads the protocol and the settings of another file that spells them as a study does. */
  public static Choices protocolAndSettings(YamlNode root) throws InputException {
    YamlNode protocol =
        root.child("protocol").orElseThrow(() -> root.fault("the protocol is missing"));
    return new Choices(
        protocolName(protocol),
        steps(protocol),
        List.of(),
        "",
        List.of(),
        GroupChoice.NONE,
        root.textMap("settings"));
  }

  private static String protocolName(YamlNode protocol) throws InputException {
    return protocol.isMap() ? protocol.text("name") : String.join(",", protocol.texts());
  }

  private static List<StepCall> steps(YamlNode protocol) throws InputException {
    List<StepCall> calls = new ArrayList<>();
    if (protocol.isMap()) {
      protocol.allowOnly("name", "steps");
      for (YamlNode step : protocol.child("steps").map(YamlNode::items).orElse(List.of())) {
        StepCall call = StepCall.of(step.isMap() ? step.text("step") : step.text());
        for (String name : step.isMap() ? step.entries().keySet() : Set.<String>of()) {
          call = "step".equals(name) ? call : call.with(name, step.text(name));
        }
        calls.add(call);
      }
    }
    return calls;
  }

  private static GroupChoice groups(YamlNode root) throws InputException {
    Optional<YamlNode> groups = root.child("groups");
    if (groups.isEmpty()) {
      return GroupChoice.NONE;
    }
    groups.get().allowOnly("column", "test", "show");
    return new GroupChoice(
        groups.get().text("column"), groups.get().texts("test"), groups.get().texts("show"));
  }

  private static Map<String, String> settings(YamlNode root) throws InputException {
    Map<String, String> settings = new LinkedHashMap<>();
    if ("1".equals(root.text("format"))) {
      // With these, such a study gives the tables that it gave when it was written.
      settings.put(ScreenSettings.LEVEL_KEY, "none");
      settings.put("lomb.rest", "1");
      settings.put("sheet.protocols", "false");
      settings.put("autoregressive.edge-peaks", "true");
    }
    settings.putAll(root.textMap("settings"));
    return settings;
  }

  private static Map<String, ImportProfile> profiles(YamlNode root) throws InputException {
    Map<String, ImportProfile> profiles = new TreeMap<>();
    Optional<YamlNode> node = root.child("profiles");
    if (node.isPresent()) {
      for (Map.Entry<String, YamlNode> entry : node.get().entries().entrySet()) {
        profiles.put(entry.getKey(), ImportProfile.of(entry.getValue()));
      }
    }
    return profiles;
  }

  private static List<String> split(List<String> items) {
    return items.stream().flatMap(item -> Stream.of(item.split(","))).map(String::strip).toList();
  }

  /**
   * Checks the study, with the overrides on top, against what is installed.
   *
   * @throws ChoiceException if the overrides are at fault
   * @throws InputException if the study is; it names the file
   */
  public Plan plan(Path file, Choices overrides, Catalogue catalogue)
      throws ChoiceException, InputException {
    try {
      requirePlugins(plugins, catalogue);
    } catch (InputException e) {
      throw e.in(file.toString());
    }
    try {
      return new Plan(overrides.over(choices), catalogue);
    } catch (ChoiceException merged) {
      try {
        Objects.requireNonNull(new Plan(choices, catalogue));
      } catch (ChoiceException own) {
        throw own.asInput().in(file.toString());
      }
      throw merged;
    }
  }

  /**
   * Returns the study as YAML for a file in the given folder. The caller writes any edits under
   * their name.
   */
  public String toYaml(Path folder, String editsName) {
    Map<String, Object> document = new LinkedHashMap<>();
    // Without declared columns, an earlier release can open it too.
    document.put("format", choices.columns().isEmpty() ? 2 : FORMAT);
    document.put("cohort", FileAccess.relative(folder, cohort));
    document.put("protocol", protocolOf(choices));
    document.put("measures", String.join(", ", choices.measures()));
    document.put("sizes", choices.sizes());
    document.put("selectors", String.join(", ", choices.selectors()));
    Map<String, Object> groups = new LinkedHashMap<>();
    groups.put("column", choices.groups().columnOrDefault());
    groups.put("test", choices.groups().test());
    groups.put("show", choices.groups().show());
    document.put("groups", groups);
    document.put("columns", choices.columns().isEmpty() ? "" : ColumnsYaml.of(choices.columns()));
    Map<String, Object> settings = new TreeMap<>();
    choices.settings().forEach((key, value) -> settings.put(key, YamlText.scalar(value)));
    document.put("settings", settings);
    Map<String, Object> profiles = new TreeMap<>();
    choices.profiles().forEach((name, profile) -> profiles.put(name, profile.asYaml()));
    document.put("profiles", profiles.isEmpty() ? "" : profiles);
    document.put("edits", choices.edits().isEmpty() ? "" : editsName);
    document.put("plugins", plugins);
    document.values().removeIf(""::equals);
    return YamlText.of(
        "A Rhythmscape study. Run it with: rhythmscape study FILE --out DIR", document);
  }

  /** Returns the protocol of some choices as it is written: its name, or a map with its steps. */
  public static Object protocolOf(Choices choices) {
    if (choices.steps().isEmpty()) {
      return choices.protocol();
    }
    List<Object> steps = new ArrayList<>();
    for (StepCall call : choices.steps()) {
      Map<String, Object> step = new LinkedHashMap<>(Map.of("step", call.step()));
      call.settings().forEach((name, value) -> step.put(name, YamlText.scalar(value)));
      steps.add(step);
    }
    return new TreeMap<>(Map.of("name", choices.protocol(), "steps", steps));
  }

  /** Says which plugin is missing, if any is. */
  public static void requirePlugins(List<String> needed, Catalogue catalogue)
      throws InputException {
    for (String plugin : needed) {
      if (catalogue.plugins().stream().noneMatch(installed -> installed.bundle().equals(plugin))) {
        throw InputException.of(
            Problem.of(
                Problem.Kind.PLUGIN,
                "the study needs the plugin "
                    + plugin
                    + ", which is not installed; put its jar into the dropins folder"));
      }
    }
  }
}
