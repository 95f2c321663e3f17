package org.rhythmscape.batch.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.runtime.ChoiceException;
import picocli.CommandLine.Option;

/** The options that say which question is asked. */
final class DesignOptions {
  @Option(
      names = "--paired",
      description = "The groups are conditions of the same subjects, such as before and after.")
  private boolean paired;

  @Option(
      names = "--outcome",
      paramLabel = "COLUMN",
      description = "Correlate with this column in place of comparing groups.")
  private String outcome = "";

  @Option(
      names = "--survival",
      paramLabel = "TIME,EVENT",
      description = "Test against the time to an event, given by these two columns.")
  private String survival = "";

  @Option(
      names = "--design",
      paramLabel = "ID",
      description = "Any design of 'rhythmscape list designs'. Default: groups.")
  private String design = "";

  @Option(
      names = "--adjust",
      paramLabel = "A,B",
      description = "Also test with these columns or measures held fixed.")
  private List<String> adjust = new ArrayList<>();

  @Option(
      names = "--like-with-like",
      description = "Hold things fixed only among subjects in the range that all groups share.")
  private boolean likeWithLike;

  /** Returns some choices with these on top. */
  Choices over(Choices choices) throws ChoiceException {
    Map<String, String> settings = new LinkedHashMap<>(choices.settings());
    Set<String> designs = new LinkedHashSet<>();
    if (paired) {
      designs.add("paired");
    }
    if (!outcome.isEmpty()) {
      designs.add("outcome");
      settings.put("outcome.column", outcome);
    }
    if (!survival.isEmpty()) {
      String[] columns = survival.split(",", -1);
      if (columns.length != 2 || columns[0].isBlank() || columns[1].isBlank()) {
        throw new ChoiceException("--survival takes two columns, as in --survival years,died");
      }
      designs.add("survival");
      settings.put("survival.time", columns[0].strip());
      settings.put("survival.event", columns[1].strip());
    }
    if (!design.isEmpty()) {
      designs.add(design);
    }
    if (designs.size() > 1) {
      throw new ChoiceException(
          "a study has one design; choose one of --paired, --outcome, --survival and --design");
    }
    designs.forEach(
        name -> settings.put(DesignSettings.DECLARATION.keyOf(DesignSettings.NAME), name));
    if (!adjust.isEmpty()) {
      settings.put(
          DesignSettings.DECLARATION.keyOf(DesignSettings.ADJUST), String.join(",", adjust));
    }
    if (likeWithLike) {
      if (designs.stream().anyMatch(name -> !"groups".equals(name))) {
        throw new ChoiceException("--like-with-like is for independent groups; leave it out");
      }
      settings.put("groups.like-with-like", "true");
    }
    return choices.withSettings(settings);
  }
}
