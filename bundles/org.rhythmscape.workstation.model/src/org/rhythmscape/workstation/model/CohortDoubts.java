package org.rhythmscape.workstation.model;

import java.util.ArrayList;
import java.util.List;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.cohort.columns.ColumnCells;
import org.rhythmscape.cohort.columns.SheetSettings;
import org.rhythmscape.cohort.privacy.Disclosure;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.pipeline.plan.Plan;

/** What a study would warn of in the sheet, told while the sheet is being made. */
public final class CohortDoubts {
  private CohortDoubts() {}

  public static List<Problem> of(Cohort cohort, Plan plan) throws InputException {
    List<Problem> doubts = new ArrayList<>();
    Grouping.of(GroupChoice.NONE, cohort.groups(), doubts::add);
    doubts.addAll(cohort.declared().warnings());
    SheetSettings.Dates order = plan.settings(SheetSettings.DECLARATION).get(SheetSettings.DATES);
    for (Column column : cohort.columns()) {
      if (column.role() == ColumnRole.QUESTION
          || (column.role().isAnalysed() && column.type() == Variable.Type.NUMBER)) {
        ColumnCells.doubt(cohort.cellsOf(column).asVariable(column, order)).ifPresent(doubts::add);
      }
    }
    new Disclosure(cohort, plan).warning().ifPresent(doubts::add);
    return doubts;
  }
}
