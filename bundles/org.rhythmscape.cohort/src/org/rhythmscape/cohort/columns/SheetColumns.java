package org.rhythmscape.cohort.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.tables.read.Sheet;
import org.rhythmscape.tables.write.Table;

/**
 * Each column of a sheet with its role and its type. No other code goes by a column's name.
 *
 * @param all in the order of the sheet; one without a name is data that nobody reads
 * @param suggested what each would be if nothing were declared
 * @param warnings where a guess could change a number
 */
public record SheetColumns(List<Column> all, List<Column> suggested, List<Problem> warnings) {
  /** Decides on each column: by what is declared, by the design, by its name, and by its cells. */
  public static SheetColumns of(Sheet sheet, Plan plan) throws InputException {
    return new ColumnResolver(sheet, plan).resolve();
  }

  /**
   * Returns the columns even where they do not fit the plan, so that users can see what to change.
   */
  public static List<Column> unchecked(Sheet sheet, Plan plan) {
    return new ColumnResolver(sheet, plan).columns(plan.choices().columns());
  }

  public OptionalInt find(ColumnRole role) {
    return Column.find(role, all);
  }

  /** Spells out all but the column of the groups, which the choice of groups names. */
  public Map<String, ColumnDeclaration> declarations() {
    Map<String, ColumnDeclaration> declared = new LinkedHashMap<>();
    for (Column column : all) {
      if (!column.name().isEmpty() && column.role() != ColumnRole.GROUP) {
        declared.put(column.name(), column.asDeclaration());
      }
    }
    return declared;
  }

  /** Returns those that a declaration has made other than they would be. */
  public List<Column> overruled() {
    return all.stream().filter(column -> !suggested.contains(column)).toList();
  }

  /** Returns the columns as a table for users. */
  public Table table() {
    List<List<Object>> rows = new ArrayList<>();
    for (Column column : all) {
      if (!column.name().isEmpty()) {
        rows.add(
            List.of(
                column.name(),
                ColumnDeclaration.word(column.role()),
                ColumnDeclaration.word(column.type()),
                !suggested.contains(column)));
      }
    }
    return Table.of(List.of("column", "role", "type", "overruled"), rows);
  }
}
