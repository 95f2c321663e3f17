package org.rhythmscape.study.file;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.rhythmscape.api.InputException;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.yaml.YamlNode;
import org.rhythmscape.tables.read.Row;

/** The declared columns of a study file, as in {@code age: data, number}. */
final class ColumnsYaml {
  private ColumnsYaml() {}

  /** Returns the choices with the file's declarations. */
  static Choices read(YamlNode root, Choices choices) throws InputException {
    Optional<YamlNode> columns = root.child("columns");
    if (columns.isEmpty()) {
      return choices;
    }
    Choices all = choices;
    Map<ColumnRole, String> holders = new EnumMap<>(ColumnRole.class);
    String groupColumn = choices.groups().columnOrDefault();
    if (!groupColumn.equals(GroupChoice.NONE.columnOrDefault())) {
      holders.put(ColumnRole.GROUP, groupColumn);
    }
    for (Map.Entry<String, YamlNode> entry : columns.get().entries().entrySet()) {
      ColumnDeclaration declaration = declaration(entry.getValue());
      Optional<ColumnRole> role = declaration.role().filter(ColumnRole::isSingle);
      if (role.isPresent()
          && !entry
              .getKey()
              .equalsIgnoreCase(holders.computeIfAbsent(role.get(), free -> entry.getKey()))) {
        throw entry
            .getValue()
            .fault(
                Row.quote(entry.getKey())
                    + " cannot have the role "
                    + ColumnDeclaration.word(role.get())
                    + ", as '"
                    + holders.get(role.get())
                    + "' has it; give it to one column");
      }
      all = all.declaring(entry.getKey(), declaration);
    }
    return all;
  }

  static Map<String, Object> of(Map<String, ColumnDeclaration> columns) {
    Map<String, Object> lines = new LinkedHashMap<>();
    columns.forEach(
        (name, column) -> {
          StringJoiner words = new StringJoiner(", ");
          column.role().map(ColumnDeclaration::word).ifPresent(words::add);
          column.type().map(ColumnDeclaration::word).ifPresent(words::add);
          lines.put(name, words.toString());
        });
    return lines;
  }

  /** The words may also stand under the keys role and type. */
  private static ColumnDeclaration declaration(YamlNode node) throws InputException {
    List<String> words = new ArrayList<>();
    if (node.isMap()) {
      node.allowOnly("role", "type");
      words.addAll(List.of(node.text("role"), node.text("type")));
    } else {
      node.texts().forEach(text -> words.addAll(List.of(text.split(","))));
    }
    ColumnDeclaration declaration = ColumnDeclaration.NONE;
    for (String word : words.stream().filter(each -> !each.isBlank()).toList()) {
      try {
        ColumnDeclaration one = ColumnDeclaration.parse(word.strip());
        if (!one.over(declaration).equals(declaration.over(one))) {
          throw node.fault("a column has one role and one type");
        }
        declaration = one.over(declaration);
      } catch (ChoiceException e) {
        throw node.fault(e.problem().cause());
      }
    }
    return declaration;
  }
}
