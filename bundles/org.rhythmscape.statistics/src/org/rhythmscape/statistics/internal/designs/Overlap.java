package org.rhythmscape.statistics.internal.designs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.internal.models.Columns;

/**
 * The values of some covariates that all groups share. Beyond those, an adjustment extrapolates.
 */
final class Overlap {
  static final Setting<Boolean> LIKE_WITH_LIKE =
      Setting.flag(
              "like-with-like",
              false,
              "Like with like: adjust only in the range that all groups share")
          .sharedIn(GroupsDesign.ID);

  private final DataSet data;
  private final List<Variable> given;
  private final boolean restricts;

  Overlap(DataSet data, List<Variable> given, boolean restricts) {
    this.data = data;
    this.given = given;
    this.restricts = restricts && !given.isEmpty();
  }

  List<Variable> given() {
    return given;
  }

  /**
   * Returns the covariates to test with. Like with like, they are missing where they are not
   * shared.
   */
  List<Variable> covariates() {
    int[] rows = Columns.complete(data.size(), given);
    return restricts
        ? given.stream().map(covariate -> only(covariate, shared(covariate, rows))).toList()
        : given;
  }

  String method() {
    return restricts
        ? " Only subjects with values of that in the range that all groups share took part."
        : "";
  }

  /** Speaks where under a third of some group lies in what is shared of one covariate. */
  Optional<Problem> reservation(int[] rows) {
    for (Variable covariate : restricts ? List.<Variable>of() : given) {
      int[] inside = IntStream.of(rows).filter(shared(covariate, rows)).toArray();
      List<Subjects.InGroup> all = Subjects.of(data, rows, true).groups();
      List<Subjects.InGroup> kept = Subjects.of(data, inside, true).groups();
      List<String> few =
          IntStream.range(0, all.size())
              .filter(g -> 3 * kept.get(g).tested() < all.get(g).tested())
              .mapToObj(
                  g ->
                      kept.get(g).tested()
                          + " of "
                          + all.get(g).tested()
                          + " in "
                          + all.get(g).group())
              .toList();
      String name = covariate.name();
      if (inside.length == 0 && rows.length > 0) {
        return Optional.of(
            Cautions.of(
                "the groups do not overlap in "
                    + name
                    + ", so holding it fixed rests on extrapolation alone"));
      }
      if (!few.isEmpty()) {
        return Optional.of(
            Cautions.of(
                "the groups hardly overlap in "
                    + name
                    + ": only "
                    + Names.series(few)
                    + " have values that all groups share, so holding it fixed rests on few"
                    + " subjects",
                Remedy.set(LIKE_WITH_LIKE.sharedKey().orElseThrow(), "true")
                    .withPurpose("to compare those alone")));
      }
    }
    return Optional.empty();
  }

  /**
   * Tells of a row whether each group among some rows has its category, or numbers on both sides.
   */
  private IntPredicate shared(Variable covariate, int[] rows) {
    IntPredicate shared = row -> !covariate.isMissing(row);
    for (String group : Variables.groupsIn(data, rows)) {
      double[] own =
          IntStream.of(rows)
              .filter(row -> data.group(row).equals(group))
              .mapToDouble(covariate::number)
              .sorted()
              .toArray();
      shared =
          shared.and(
              row ->
                  covariate.isNumeric()
                      ? covariate.number(row) >= own[0]
                          && covariate.number(row) <= own[own.length - 1]
                      : Arrays.binarySearch(own, covariate.number(row)) >= 0);
    }
    return shared;
  }

  private Variable only(Variable covariate, IntPredicate keeps) {
    IntStream rows = IntStream.range(0, data.size());
    return covariate.isNumeric()
        ? Variable.numeric(
            covariate.name(),
            rows.mapToDouble(row -> keeps.test(row) ? covariate.number(row) : Double.NaN).toArray())
        : Variable.categorical(
            covariate.name(),
            rows.mapToObj(
                    row ->
                        keeps.test(row) ? covariate.levels().get((int) covariate.number(row)) : "")
                .toList());
  }
}
