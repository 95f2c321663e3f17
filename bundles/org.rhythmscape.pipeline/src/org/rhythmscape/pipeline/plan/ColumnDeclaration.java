package org.rhythmscape.pipeline.plan;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.runtime.ChoiceException;

/** What a user has said of a column. What is left open follows from its name and its cells. */
public record ColumnDeclaration(Optional<ColumnRole> role, Optional<Variable.Type> type) {
  /** The key of the declarations in a remedy, whose value is {@code NAME=WORD}. */
  public static final String KEY = "columns";

  public static final ColumnDeclaration NONE =
      new ColumnDeclaration(Optional.empty(), Optional.empty());

  public static ColumnDeclaration of(ColumnRole role) {
    return new ColumnDeclaration(Optional.of(role), Optional.empty());
  }

  public static ColumnDeclaration of(Variable.Type type) {
    return new ColumnDeclaration(Optional.empty(), Optional.of(type));
  }

  /** Reads a role or a type. */
  public static ColumnDeclaration parse(String text) throws ChoiceException {
    Map<String, ColumnDeclaration> known = new LinkedHashMap<>();
    Stream.of(ColumnRole.values()).forEach(role -> known.put(word(role), of(role)));
    Stream.of(Variable.Type.values()).forEach(type -> known.put(word(type), of(type)));
    String word = text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    if (!known.containsKey(word)) {
      throw ChoiceException.unknown("role or type", text, known.keySet(), "");
    }
    return known.getOrDefault(word, NONE);
  }

  /** Returns a role or a type as users write it. */
  public static String word(Enum<?> roleOrType) {
    return roleOrType.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Advises to give a column a role or a type. */
  public static Remedy remedy(String column, Enum<?> roleOrType) {
    return Remedy.set(KEY, column + "=" + word(roleOrType));
  }

  /** Lays declarations over others. A role that only one column can have moves. */
  public static Map<String, ColumnDeclaration> merge(
      Map<String, ColumnDeclaration> top, Map<String, ColumnDeclaration> base) {
    Map<String, ColumnDeclaration> merged = new LinkedHashMap<>(base);
    for (Map.Entry<String, ColumnDeclaration> entry : top.entrySet()) {
      Optional<ColumnRole> single = entry.getValue().role.filter(ColumnRole::isSingle);
      String name =
          base.keySet().stream()
              .filter(entry.getKey()::equalsIgnoreCase)
              .findFirst()
              .filter(other -> !base.containsKey(entry.getKey()))
              .orElse(entry.getKey());
      base.forEach(
          (other, old) -> {
            if (single.isPresent() && old.role.equals(single) && !top.containsKey(other)) {
              merged.remove(other);
            }
          });
      merged.put(name, entry.getValue().over(base.getOrDefault(name, NONE)));
    }
    return merged;
  }

  public ColumnDeclaration over(ColumnDeclaration base) {
    return new ColumnDeclaration(role.or(base::role), type.or(base::type));
  }
}
