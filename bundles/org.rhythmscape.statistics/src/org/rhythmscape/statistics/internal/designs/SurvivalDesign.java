package org.rhythmscape.statistics.internal.designs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.rhythmscape.statistics.internal.models.Survival;

/** Whether measures go with the time to an event. */
@Component
public final class SurvivalDesign implements StudyDesign {
  public static final String ID = "survival";

  private static final Setting<String> TIME =
      Setting.text(
              "time", "", "The column of the time to the event, or to the end of the follow-up")
          .sharedIn(ID);

  private static final Setting<String> EVENT =
      Setting.text("event", "", "The column that is 1 or yes for the event, and 0 or no for none")
          .sharedIn(ID);

  static final Setting<String> FROM =
      Setting.text(
              "from",
              "",
              "The column of the date from which the time counts, if the time is a date")
          .sharedIn(ID);
  static final Setting<String> EVENT_CODE =
      Setting.text(
              "event-code",
              EventColumn.AUTO,
              "The codes of the event, as in 2 or 3,6,7; all others are censored")
          .sharedIn(ID);
  static final Setting<Boolean> BLANK_IS_CENSORED =
      Setting.flag(
              "blank-is-censored", false, "An empty cell of the event means that there was none")
          .sharedIn(ID);

  private static final Declaration DECLARATION =
      declare(
              Declaration.of(
                  ID, 1, "Does the rhythm go with survival, or the time to another event?"))
          .withSettings(SharedSettings.ALPHA, SharedSettings.SEED)
          .withOrder(40);

  /** Returns a declaration with the settings that name the times and the events. */
  public static Declaration declare(Declaration declaration) {
    return declaration.withSettings(TIME, EVENT, FROM, EVENT_CODE, BLANK_IS_CENSORED);
  }

  public static Survival survival(DataSet data, Settings settings) throws InputException {
    Variable time = Variables.named(data, DECLARATION, TIME, settings);
    Variable event = Variables.named(data, DECLARATION, EVENT, settings);
    Optional<Variable> from =
        settings.get(FROM).isEmpty()
            ? Optional.empty()
            : Optional.of(data.variable(settings.get(FROM)));
    return Survival.of(
        data,
        Variables.times(time, from),
        EventColumn.read(event, settings.get(EVENT_CODE), settings.get(BLANK_IS_CENSORED)),
        Stream.concat(Stream.of(time, event), from.stream()).map(Variable::name).toList());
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
    return new SurvivalQuestion(data, survival(data, settings), covariates, settings);
  }
}
