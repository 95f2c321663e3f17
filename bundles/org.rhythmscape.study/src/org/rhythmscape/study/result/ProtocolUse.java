package org.rhythmscape.study.result;

import java.util.List;
import java.util.Map;
import org.rhythmscape.pipeline.plan.ProtocolPlan;

/**
 * A protocol that the sheet gives to some analysed recordings, in place of the study's.
 *
 * @param lines their lines in the sheet, unless the column that tells is left out of the results
 */
public record ProtocolUse(String name, List<UsedStep> steps, int count, List<Long> lines) {
  /** A step with the values of its settings, by their keys. */
  public record UsedStep(String id, Map<String, String> settings) {}

  public static List<UsedStep> stepsOf(ProtocolPlan protocol) {
    return protocol.steps().stream()
        .map(step -> new UsedStep(step.id(), step.settings().asText()))
        .toList();
  }
}
