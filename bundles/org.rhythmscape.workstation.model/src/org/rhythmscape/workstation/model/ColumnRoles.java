package org.rhythmscape.workstation.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.cohort.columns.SheetColumns;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.tables.read.Sheet;

/**
 * The columns of an open study with their roles and types.
 *
 * @param problem why the study cannot run with them, if it cannot
 */
public record ColumnRoles(StudyDocument document, List<Column> columns, Optional<Problem> problem) {
  /**
   * The roles that users can give. The file is the row itself, and the design names its own
   * columns.
   */
  public static final List<ColumnRole> ROLES =
      Stream.of(ColumnRole.values())
          .filter(role -> role != ColumnRole.FILE && role != ColumnRole.QUESTION)
          .toList();

  public static ColumnRoles of(StudyDocument document, Catalogue catalogue) throws InputException {
    Plan plan = document.plan(catalogue);
    CohortTable table = document.table();
    List<Column> columns =
        SheetColumns.unchecked(
            Sheet.of(table.columns(), table.rows(), Sheets.dialect(plan.choices())), plan);
    try {
      table.patients(plan);
      return new ColumnRoles(document, columns, Optional.empty());
    } catch (InputException e) {
      return new ColumnRoles(document, columns, Optional.of(e.problem()));
    }
  }

  /** Returns the study with a column's role or type changed. */
  public StudyDocument declaring(Column column, ColumnDeclaration change) throws ChoiceException {
    Choices choices = document.choices();
    if (change.role().equals(Optional.of(ColumnRole.GROUP))) {
      return document.with(
          choices.withGroups(new GroupChoice(column.name(), List.of(), List.of())));
    }
    if (column.role() == ColumnRole.GROUP && change.role().isPresent()) {
      throw new ChoiceException("first give the role group to another column");
    }
    return document.with(choices.declaring(column.name(), change));
  }
}
