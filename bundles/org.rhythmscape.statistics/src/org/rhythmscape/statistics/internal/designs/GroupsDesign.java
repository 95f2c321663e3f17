package org.rhythmscape.statistics.internal.designs;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.Support;

/** Whether independent groups differ. */
@Component
public final class GroupsDesign implements StudyDesign {
  public static final String ID = "groups";

  @Override
  public Declaration declaration() {
    return Support.declare(Declaration.of(ID, 1, "Do independent groups differ?"))
        .withSettings(Overlap.LIKE_WITH_LIKE)
        .withOrder(10);
  }

  @Override
  public GroupRole groups() {
    return GroupRole.INDEPENDENT;
  }

  @Override
  public Question ask(DataSet data, List<Variable> covariates, Settings settings) {
    return new GroupsQuestion(
        data, new Overlap(data, covariates, settings.get(Overlap.LIKE_WITH_LIKE)), settings);
  }
}
