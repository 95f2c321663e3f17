package org.rhythmscape.study.frozen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Setting;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.read.Spelling;

/** The settings of a validation. */
@Component(service = EnginePart.class)
public final class ValidationSettings implements EnginePart {
  public static final Setting<String> GROUPS =
      Setting.text(
          "groups",
          "",
          "The group of this cohort that stands for each frozen one, as in CHF=heart failure;"
              + " healthy=old");

  public static final Declaration DECLARATION =
      Declaration.of("validation", 1, "Validating frozen findings")
          .withSettings(GROUPS)
          .withOrder(60);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Reach reach() {
    return Reach.DISPLAY;
  }

  /**
   * Returns the stand-ins by the frozen groups, and refuses where no two groups can be compared.
   */
  static Map<String, String> standIns(Plan plan, List<String> frozen, List<String> present)
      throws InputException {
    Map<String, String> standIns = new LinkedHashMap<>();
    frozen.forEach(group -> named(group, present).ifPresent(same -> standIns.put(group, same)));
    for (String pair : plan.settings(DECLARATION).get(GROUPS).split(";")) {
      String[] sides = pair.split("=", 2);
      if (!pair.isBlank()) {
        standIns.put(
            require(sides[0], frozen, "frozen group"),
            require(sides.length > 1 ? sides[1] : "", present, "group"));
      }
    }
    if (plan.usesGroups() && standIns.values().stream().distinct().count() < 2) {
      throw InputException.of(
          "the frozen groups are "
              + Names.series(frozen)
              + ", and this cohort has "
              + (present.isEmpty() ? "none" : Names.series(present)),
          Remedy.set(DECLARATION.keyOf(GROUPS), "FROZEN=GROUP")
              .withPurpose("for each, to say which stands for which"));
    }
    return standIns;
  }

  private static String require(String name, List<String> groups, String noun)
      throws InputException {
    return named(name, groups)
        .orElseThrow(() -> ChoiceException.unknown(noun, name.strip(), groups, "").asInput());
  }

  private static Optional<String> named(String name, List<String> groups) {
    return groups.contains(name.strip())
        ? Optional.of(name.strip())
        : groups.stream().filter(group -> Spelling.sameName(group, name.strip())).findFirst();
  }
}
