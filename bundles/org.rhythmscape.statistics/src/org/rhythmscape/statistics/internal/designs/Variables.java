package org.rhythmscape.statistics.internal.designs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.Names;

/** Reads the columns that a design is about, and refuses those that hold something else. */
public final class Variables {
  static final Set<String> YES =
      Set.of("1", "yes", "y", "true", "checked", "dead", "died", "death", "event", "tak", "ja");
  static final Set<String> NO =
      Set.of("0", "no", "n", "false", "unchecked", "alive", "censored", "none", "nie", "nein");

  private Variables() {}

  /** Returns the variable that a setting of a design names. */
  static Variable named(
      DataSet data, Declaration design, Setting<String> setting, Settings settings)
      throws InputException {
    if (settings.get(setting).isEmpty()) {
      throw InputException.of(
          "the design " + design.id() + " needs its " + setting.name(),
          Remedy.set(design.keyOf(setting), "COLUMN"));
    }
    return data.variable(settings.get(setting));
  }

  /** Returns numbers, or yes and no as 1 and 0. */
  static Variable numbers(Variable variable) throws InputException {
    if (variable.isNumeric()) {
      return variable.ofType(Variable.Type.NUMBER);
    }
    List<String> levels =
        variable.levels().stream().map(level -> level.toLowerCase(Locale.ROOT)).toList();
    if (!levels.stream().allMatch(level -> YES.contains(level) || NO.contains(level))) {
      String text =
          variable.levels().stream()
              .filter(level -> !level.matches("[-+]?[\\d.,]+"))
              .findFirst()
              .orElse(variable.levels().get(0));
      throw new InputException(
          "the column '"
              + variable.name()
              + "' must hold numbers, or yes and no, but has '"
              + text
              + "'; correct or empty such cells");
    }
    return Variable.numeric(
        variable.name(),
        DoubleStream.of(variable.numbers())
            .map(
                level ->
                    Double.isNaN(level) ? level : YES.contains(levels.get((int) level)) ? 1 : 0)
            .toArray());
  }

  /** Returns the times to the event: a column as it is, or counted from another. */
  static Variable times(Variable end, Optional<Variable> from) throws InputException {
    boolean areDates = end.type() == Variable.Type.DATE;
    if (from.isPresent() ? areDates != (from.get().type() == Variable.Type.DATE) : areDates) {
      throw InputException.of(
          from.isPresent()
              ? "of the columns '"
                  + from.get().name()
                  + "' and '"
                  + end.name()
                  + "' only one holds dates"
              : "the column '" + end.name() + "' holds dates, and no times",
          Remedy.set(SurvivalDesign.FROM.sharedKey().orElseThrow(), "COLUMN")
              .withPurpose("for the dates to count from"));
    }
    Variable times = points(end);
    if (from.isPresent()) {
      Variable start = points(from.get());
      double[] spans = times.numbers();
      Arrays.setAll(spans, row -> spans[row] - start.number(row));
      times =
          Variable.numeric(
              (areDates ? "days" : "time") + " from " + start.name() + " to " + end.name(), spans);
    }
    if (DoubleStream.of(times.numbers()).anyMatch(each -> each < 0)) {
      throw new InputException(
          "the column '"
              + end.name()
              + "' has a negative time"
              + from.map(start -> " after '" + start.name() + "'").orElse("")
              + "; correct or empty it");
    }
    return times;
  }

  private static Variable points(Variable column) throws InputException {
    return numbers(column.type() == Variable.Type.DATE ? column.decoded() : column);
  }

  /** Returns the tested groups that have a row among some. */
  static List<String> groupsIn(DataSet data, int[] rows) {
    return data.groups().stream()
        .filter(group -> IntStream.of(rows).anyMatch(row -> data.group(row).equals(group)))
        .toList();
  }

  /**
   * Returns the groups as categories, in an order that is not the sheet's. They go by number, as
   * two may differ in case alone.
   */
  static Variable groups(DataSet data) {
    List<String> sorted = data.groups().stream().sorted().toList();
    return Variable.categorical(
        "the group",
        IntStream.range(0, data.size())
            .mapToObj(row -> String.valueOf(sorted.indexOf(data.group(row))))
            .toList());
  }

  /** Returns the category that {@link #groups} gives a group, or -1 if it has no row. */
  static int levelOf(DataSet data, String group) {
    return groups(data)
        .levels()
        .indexOf(
            data.groups().contains(group)
                ? String.valueOf(data.groups().stream().sorted().toList().indexOf(group))
                : "");
  }

  /** Returns the group of the rows that have one of the categories of {@link #groups}. */
  static int groupOf(Variable groups, int level, int[] groupOfRow) {
    return groupOfRow[
        IntStream.range(0, groupOfRow.length)
            .filter(row -> groups.number(row) == level)
            .findFirst()
            .orElseThrow()];
  }

  static String names(List<Variable> variables) {
    return Names.series(variables.stream().map(Variable::name).toList());
  }
}
