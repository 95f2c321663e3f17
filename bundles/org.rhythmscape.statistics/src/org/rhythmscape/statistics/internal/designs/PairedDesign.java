package org.rhythmscape.statistics.internal.designs;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;

/** Whether the same subjects change between conditions, which are the groups. */
@Component
public final class PairedDesign implements StudyDesign {
  public static final String ID = "paired";

  @Override
  public Declaration declaration() {
    return Declaration.of(
            ID, 1, "Do the same subjects change between conditions, such as before and after?")
        .withSettings(SharedSettings.ALPHA, SharedSettings.SEED)
        .withOrder(20);
  }

  @Override
  public GroupRole groups() {
    return GroupRole.CONDITIONS;
  }

  @Override
  public Question ask(DataSet data, List<Variable> covariates, Settings settings)
      throws InputException {
    if (IntStream.range(0, data.size()).allMatch(row -> data.subject(row).isEmpty())) {
      throw new InputException(
          "a paired design needs to know whose each recording is; add a column 'subject'");
    }
    if (data.groups().size() < 2) {
      throw new InputException(
          "a paired design needs at least two conditions, such as before and after; put them into"
              + " the column 'group', or choose the column that has them as that of the groups");
    }
    return new PairedQuestion(data, covariates, settings);
  }
}
