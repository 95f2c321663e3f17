package org.rhythmscape.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.cohort.loading.MemberLoader;
import org.rhythmscape.cohort.loading.ProtocolAdvice;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.study.result.Outcome;

/** Stops a study that has excluded all its recordings, and advises one that has excluded most. */
record Exclusions(Cohort cohort, Plan plan, Feedback feedback) {
  void check(List<Outcome> outcomes) throws InputException {
    Optional<Remedy> fitting = fittingProtocol(outcomes);
    if (outcomes.stream().allMatch(Outcome.Excluded.class::isInstance)) {
      Outcome.Excluded first = (Outcome.Excluded) outcomes.get(0);
      throw InputException.of(
          fitting
              .map(first.reason()::withRemedy)
              .orElse(first.reason())
              .withKind(Problem.Kind.EXCLUSION)
              .in("all recordings are excluded, such as " + first.name())
              .in(cohort.sheet().toString()));
    }
    fitting.ifPresent(
        remedy ->
            feedback.warn(
                Problem.of(
                    Problem.Kind.EXCLUSION,
                    "the protocol " + plan.protocol().name() + " excludes most recordings",
                    remedy)));
  }

  private Optional<Remedy> fittingProtocol(List<Outcome> outcomes) {
    List<Member> refused = new ArrayList<>();
    for (int row = 0; row < outcomes.size(); row++) {
      if (outcomes.get(row) instanceof Outcome.Excluded excluded
          && excluded.stage() == Outcome.Stage.PROTOCOL) {
        refused.add(cohort.members().get(row));
      }
    }
    return 2 * refused.size() > outcomes.size()
        ? ProtocolAdvice.of(new MemberLoader(cohort, plan, Optional.empty(), feedback), refused)
        : Optional.empty();
  }
}
