package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.List;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.internal.models.Columns;
import org.rhythmscape.statistics.internal.models.RankModel;
import org.rhythmscape.statistics.internal.models.Units;

/** What a reader must know of a question's data. */
final class Cautions {
  private Cautions() {}

  static Problem of(String cause, Remedy... remedies) {
    return Problem.of(Problem.Kind.CAUTION, cause, remedies);
  }

  /** Tells of the rows that a model leaves out, and of covariates that it cannot use. */
  static List<Problem> of(RankModel model, List<Variable> needed, String noun) {
    List<Problem> cautions = new ArrayList<>();
    int all = model.stratumOf().length;
    int missing = all - Columns.complete(all, needed).length;
    if (missing > 0) {
      List<Variable> lacking =
          needed.stream()
              .filter(variable -> Columns.complete(all, List.of(variable)).length < all)
              .toList();
      cautions.add(
          of(
              missing
                  + " of "
                  + all
                  + " "
                  + noun
                  + " lack "
                  + Variables.names(lacking).replace(" and ", " or ")
                  + ", and are left out of the tests that need it"));
    }
    List<String> redundant = model.redundantCovariates();
    if (!model.isTestable() && !model.covariates().isEmpty()) {
      cautions.add(
          of(
              "nothing can be tested with "
                  + Variables.names(model.covariates())
                  + " held fixed: too few "
                  + noun
                  + " are left, or "
                  + model.tested().name()
                  + " follows from that"));
    } else if (!redundant.isEmpty()) {
      cautions.add(
          of(
              Names.series(redundant)
                  + " adds nothing to the adjustment: it does not vary, or follows from the other"
                  + " covariates"));
    }
    return cautions;
  }

  static List<Problem> ofRepeats(DataSet data) {
    return Units.ofSubjects(data).anyRepeats()
        ? List.of(
            of(
                "some subjects have several recordings, so go by the family-wise p, which counts"
                    + " each subject once: the plain p values, q and support treat recordings as"
                    + " independent"))
        : List.of();
  }

  static List<Problem> ofThinnedGroups(DataSet data, List<Variable> covariates) {
    return Subjects.of(data, Columns.complete(data.size(), covariates), true).groups().stream()
        .filter(group -> 3 * group.tested() < 2 * group.all())
        .map(
            group ->
                of(
                    "the adjusted tests keep "
                        + (group.tested() == 0 ? "none" : "only " + group.tested())
                        + " of the "
                        + group.all()
                        + " subjects in "
                        + group.group()
                        + ", so a finding may fail them for want of patients"))
        .toList();
  }
}
