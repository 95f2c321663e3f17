package org.rhythmscape.study.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhythmscape.cohort.privacy.Disclosure;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.ProtocolPlan;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.ProtocolUse;

/** Gathers the protocols that the analysed rows have of their own. */
final class OwnProtocols {
  private OwnProtocols() {}

  static List<ProtocolUse> of(List<Member> members, List<Outcome> outcomes, Disclosure disclosure) {
    Map<ProtocolUse, List<Long>> recordings = new LinkedHashMap<>();
    for (int row = 0; row < members.size(); row++) {
      Optional<ProtocolPlan> own = members.get(row).protocol();
      if (own.isPresent() && outcomes.get(row) instanceof Outcome.Analysed) {
        ProtocolUse use =
            new ProtocolUse(own.get().name(), ProtocolUse.stepsOf(own.get()), 0, List.of());
        recordings.computeIfAbsent(use, absent -> new ArrayList<>()).add(members.get(row).line());
      }
    }
    boolean tellsWhose =
        Stream.of(ColumnRole.PROTOCOL, ColumnRole.SLEEP, ColumnRole.WAKE)
            .noneMatch(disclosure::leavesOut);
    List<ProtocolUse> uses = new ArrayList<>();
    recordings.forEach(
        (use, lines) ->
            uses.add(
                new ProtocolUse(
                    use.name(), use.steps(), lines.size(), tellsWhose ? lines : List.of())));
    // Their order must not tell either.
    uses.sort(Comparator.comparing(ProtocolUse::toString));
    return uses;
  }
}
