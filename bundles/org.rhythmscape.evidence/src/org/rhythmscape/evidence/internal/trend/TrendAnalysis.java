package org.rhythmscape.evidence.internal.trend;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.statistics.FollowUp;
import org.rhythmscape.api.statistics.FollowUpTest;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.internal.StudyFeedback;
import org.rhythmscape.evidence.results.StatisticRows;
import org.rhythmscape.evidence.results.Trend;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.UndefinedNotes;

/** Runs every installed follow-up test. */
@Component
public final class TrendAnalysis implements StudyAnalysis<Trend> {
  private static final String TABLE = "trend";

  @Override
  public Declaration declaration() {
    return Declaration.of("study.trend", 1, "The follow-up tests, where subjects have timed visits")
        .withSettings(SharedSettings.ALPHA)
        .withOrder(50);
  }

  @Override
  public String title() {
    return "Follow-up";
  }

  @Override
  public Class<Trend> resultType() {
    return Trend.class;
  }

  @Override
  public Optional<Trend> analyse(StudyInput study, Settings settings) {
    return study.followUp().map(followUp -> test(followUp, study));
  }

  @Override
  public void present(Trend result, StudyFacts study, Settings settings, Chapter chapter) {
    chapter.save(result.rows().named(TABLE).drawnAs(Plot.Role.FOLLOW_UP));
    new TrendSection(new TrendRows(result.rows()), study, settings.get(SharedSettings.ALPHA))
        .write(chapter);
    chapter.methods(
        "Measures were regressed on the time of the visits in each group, and the slopes compared"
            + " by ANCOVA. Slopes were also tested with errors clustered by subject, and as the"
            + " mean of the subjects' own slopes.");
  }

  private static Trend test(FollowUp followUp, StudyInput study) {
    StatisticRows table = new StatisticRows(List.of("analysis", "measure", "group"), Set.of());
    UndefinedNotes notes = new StudyFeedback(study).notes();
    for (StudyInput.Installed<FollowUpTest> test : study.services(FollowUpTest.class)) {
      try {
        for (List<Statistic> row :
            PluginFault.guard(
                "the test " + test.id(),
                () ->
                    test.service().test(followUp, test.settings()).stream()
                        .map(List::copyOf)
                        .toList())) {
          table.newRow();
          table.add(test.id(), List.of(Statistic.text("analysis", test.id())), notes);
          table.add(test.id(), row, notes);
        }
      } catch (PluginFault fault) {
        notes.note(test.id(), String.valueOf(fault.getMessage()));
      }
    }
    notes.report(TABLE + ".csv", new StudyFeedback(study));
    return new Trend(table.build());
  }
}
