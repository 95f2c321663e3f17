package org.rhythmscape.pipeline.plan;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.runtime.catalogue.Entry;

/** The settings that say which question a study asks. */
@Component(service = EnginePart.class)
public final class DesignSettings implements EnginePart {
  private static final String AUTO = "auto";

  public static final Setting<String> NAME =
      Setting.text(
          "name",
          AUTO,
          "The design; auto is the one whose own settings are given, and else the first");
  public static final Setting<String> ADJUST =
      Setting.text(
          "adjust", "", "Columns of the sheet or measures to adjust for, with commas between them");
  public static final Declaration DECLARATION =
      Declaration.of("design", 1, "The question").withSettings(NAME, ADJUST).withOrder(1);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Reach reach() {
    return Reach.NUMBERS;
  }

  static Entry<StudyDesign> resolve(Map<String, String> given, Catalogue catalogue)
      throws ChoiceException {
    String name = Settings.of(DECLARATION, given).get(NAME);
    if (!AUTO.equals(name)) {
      return catalogue.require(StudyDesign.class, name, "design");
    }
    List<Entry<StudyDesign>> all =
        catalogue.all(StudyDesign.class).stream()
            .sorted(Comparator.comparing(design -> design.origin().isPlugin()))
            .toList();
    List<Entry<StudyDesign>> implied =
        all.stream().filter(design -> hasOwnSettings(design, given)).toList();
    if (implied.size() > 1) {
      throw new ChoiceException(
          "a study has one design, but there are settings of "
              + implied.get(0).id()
              + " and of "
              + implied.get(1).id(),
          Remedy.set(DECLARATION.keyOf(NAME), implied.get(0).id()));
    }
    if (all.isEmpty()) {
      throw new ChoiceException("no design is installed");
    }
    return implied.isEmpty() ? all.get(0) : implied.get(0);
  }

  static StudyDesign.GroupRole groupsOf(Entry<StudyDesign> design) throws ChoiceException {
    try {
      return PluginFault.guard("the design " + design.id(), design.service()::groups);
    } catch (PluginFault fault) {
      throw new ChoiceException(fault.problem().cause());
    }
  }

  public static List<String> covariates(Plan plan) {
    return Stream.of(plan.settings(DECLARATION).get(ADJUST).split(","))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * Returns the texts that the design's own settings are given, such as columns, by their names.
   */
  public static Map<String, String> ownTexts(Plan plan) {
    Declaration design = plan.design().declaration();
    Map<String, String> given = plan.settings(design).asText();
    Map<String, String> texts = new LinkedHashMap<>();
    for (Setting<?> setting : design.settings()) {
      String value = given.getOrDefault(design.keyOf(setting), "");
      if (namesColumn(design, setting) && !value.isEmpty()) {
        texts.put(setting.name(), value);
      }
    }
    return texts;
  }

  /** Tells whether a setting of a design names a column: its own text that is empty by default. */
  public static boolean namesColumn(Declaration design, Setting<?> setting) {
    return design.keyOf(setting).startsWith(design.id() + ".") && "".equals(setting.defaultValue());
  }

  /** Tells whether a key is that of a setting which names a column of a design. */
  public static boolean isColumn(String key, String design, Catalogue catalogue) {
    return catalogue
        .find(StudyDesign.class, design)
        .map(Entry::declaration)
        .filter(
            own ->
                own.settings().stream()
                    .anyMatch(
                        setting -> own.keyOf(setting).equals(key) && namesColumn(own, setting)))
        .isPresent();
  }

  private static boolean hasOwnSettings(Entry<StudyDesign> design, Map<String, String> given) {
    Map<String, String> defaults = Settings.defaults(design.declaration()).asText();
    return Settings.of(design.declaration(), given).asText().entrySet().stream()
        .anyMatch(
            setting ->
                setting.getKey().startsWith(design.id() + ".")
                    && !setting.getValue().equals(defaults.get(setting.getKey())));
  }
}
