package org.rhythmscape.cohort.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.columns.FirstRows;
import org.rhythmscape.cohort.columns.SheetColumns;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Sheet;

/** Gives each row its group. One that the sheet gives stands; a derived one fills an empty cell. */
record RowGroups(
    Sheet sheet,
    SheetColumns columns,
    List<Derivation> derivations,
    Plan plan,
    Consumer<Problem> warnings) {
  List<String> ofRows() throws InputException {
    String chosen = plan.choices().groups().columnOrDefault();
    for (Derivation derivation : derivations) {
      if (derivation.derived().groupColumn().equalsIgnoreCase(chosen)) {
        return groups(OptionalInt.empty(), Optional.of(derivation));
      }
    }
    if (!chosen.equalsIgnoreCase(GroupChoice.NONE.columnOrDefault())) {
      return groups(OptionalInt.of(sheet.require(chosen)), Optional.empty());
    }
    OptionalInt column = columns.find(ColumnRole.GROUP);
    Optional<Derivation> filler = derivations.stream().filter(Derivation::givesGroups).findFirst();
    if (column.isPresent() || filler.isPresent()) {
      return groups(column, filler);
    }
    if (plan.usesGroups()) {
      warnings.accept(
          Problem.input(
              "there is no column 'group', and no groups follow from the others, so all recordings"
                  + " form one group and nothing is compared"));
    }
    return Collections.nCopies(sheet.rows().size(), "all");
  }

  /** Returns the columns in which the groups differ by their definition. */
  List<String> definingColumns(List<String> groups) {
    List<String> defining = new ArrayList<>();
    for (Derivation derivation : derivations.stream().filter(Derivation::givesGroups).toList()) {
      int[] derived =
          IntStream.range(0, groups.size())
              .filter(row -> !derivation.groupOf(row).isEmpty())
              .toArray();
      if (derived.length > 0
          && IntStream.of(derived)
              .allMatch(row -> derivation.groupOf(row).equals(groups.get(row)))) {
        defining.addAll(derivation.derived().sources());
        defining.addAll(derivation.derived().columns().keySet());
      }
    }
    return defining;
  }

  private List<String> groups(OptionalInt column, Optional<Derivation> filler) {
    List<String> names = sheet.names(column);
    Optional<Problem> ofAll =
        new FirstRows(sheet, columns)
            .warningOfGroups()
            .filter(warning -> plan.usesGroups() && filler.isEmpty());
    ofAll.ifPresent(warnings);
    String source = filler.map(Derivation::service).orElse("");
    List<String> possible = filler.map(each -> each.derived().groups()).orElse(List.of());
    List<String> groups = new ArrayList<>();
    for (Row row : sheet.rows()) {
      String given = names.get(groups.size());
      String derived = filler.map(each -> each.groupOf(groups.size())).orElse("");
      if (given.isEmpty() && derived.isEmpty() && plan.usesGroups() && ofAll.isEmpty()) {
        warnings.accept(
            Problem.input(
                    "the row has no group"
                        + (filler.isPresent()
                            ? ", and none follows from its " + source + " for want of a value"
                            : "")
                        + "; it is measured but not compared")
                .atLine(row.line()));
      } else if (possible.contains(given) && !derived.isEmpty() && !given.equals(derived)) {
        warnings.accept(
            Problem.input(
                    "the group is "
                        + given
                        + " but its "
                        + source
                        + " gives "
                        + derived
                        + "; "
                        + given
                        + " is used")
                .atLine(row.line()));
      }
      groups.add(given.isEmpty() ? derived : given);
    }
    return groups;
  }
}
