package org.rhythmscape.statistics.internal.designs;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;

/** Whether measures rise or fall with a number such as the ejection fraction. */
@Component
public final class OutcomeDesign implements StudyDesign {
  public static final String ID = "outcome";

  /** It is shared with the design's figures. */
  public static final Setting<String> COLUMN =
      Setting.text("column", "", "The column that holds the outcome").sharedIn(ID);

  private static final Declaration DECLARATION =
      Declaration.of(ID, 1, "Does the rhythm go with an outcome, such as the ejection fraction?")
          .withSettings(COLUMN, SharedSettings.ALPHA, SharedSettings.SEED)
          .withOrder(30);

  public static Variable outcome(DataSet data, Settings settings) throws InputException {
    return Variables.numbers(Variables.named(data, DECLARATION, COLUMN, settings));
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public GroupRole groups() {
    return GroupRole.UNUSED;
  }

  @Override
  public Question ask(DataSet data, List<Variable> covariates, Settings settings)
      throws InputException {
    return new OutcomeQuestion(data, outcome(data, settings), covariates, settings);
  }
}
