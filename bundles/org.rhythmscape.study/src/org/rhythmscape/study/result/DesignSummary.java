package org.rhythmscape.study.result;

import java.util.List;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.statistics.StudyDesign;

/**
 * The question of a study, in the words of its design.
 *
 * @param claim what confirmed measures do, such as "differ between A and B"
 * @param methods sentences for a report
 * @param cautions what else could explain a finding, and what was left out
 */
public record DesignSummary(
    String id,
    StudyDesign.GroupRole groups,
    String claim,
    List<String> methods,
    List<Problem> cautions) {
  public boolean comparesIndependentGroups() {
    return groups == StudyDesign.GroupRole.INDEPENDENT;
  }
}
