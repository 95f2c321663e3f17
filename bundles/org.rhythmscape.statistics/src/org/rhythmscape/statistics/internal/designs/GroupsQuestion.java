package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.Group;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.statistics.AreaUnderCurve;
import org.rhythmscape.statistics.Design;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.RankedGroups;
import org.rhythmscape.statistics.Support;
import org.rhythmscape.statistics.Tails;
import org.rhythmscape.statistics.internal.models.RankModel;
import org.rhythmscape.statistics.internal.models.Units;
import org.rhythmscape.statistics.internal.signs.PlainTests;
import org.rhythmscape.statistics.internal.signs.Shift;
import org.rhythmscape.statistics.internal.signs.SubjectModel;
import org.rhythmscape.tables.write.NumberText;

/**
 * Whether independent groups differ. The textbook test is Kruskal-Wallis, or an F test of ranks.
 */
final class GroupsQuestion extends SignedQuestion {
  /** Below this, a group that is wider than the others can be confirmed as higher too often. */
  private static final int FEWEST_SUBJECTS = 8;

  private final DataSet data;
  private final Design design;
  private final Support support;
  private final Units units;
  private final RankModel adjusted;
  private final Overlap overlap;

  GroupsQuestion(DataSet data, Overlap overlap, Settings settings) {
    super(
        SubjectModel.of(
            data, Variables.groups(data), SubjectModel.Kind.GROUPS, overlap.covariates()),
        settings);
    this.data = data;
    this.overlap = overlap;
    design =
        new Design(
            Math.max(1, data.groups().size()),
            IntStream.range(0, data.size())
                .map(row -> data.groups().indexOf(data.group(row)))
                .toArray(),
            data.firstRowsOfSubjects());
    support = new Support(settings, design.groups());
    units = Units.inGroups(data).having(overlap.covariates());
    adjusted =
        new RankModel(
            model().tested(), true, units.merged(overlap.covariates()), new int[data.size()]);
  }

  @Override
  public String claim() {
    return "differ between " + (present().size() < 2 ? "groups" : Names.series(present()));
  }

  @Override
  public String method() {
    return present().size() < 2
        ? "No groups were compared, as fewer than two have recordings."
        : super.method() + overlap.method();
  }

  @Override
  String plainMethod() {
    return "The groups "
        + Names.series(present())
        + " were compared by the Kruskal–Wallis test."
        + (present().size() > 2
            ? " A finding names the pairs of groups that pass its own test, with Holm's adjustment."
            : "");
  }

  @Override
  PlainTests.Result textbook(double[] values) {
    if (isAdjusted()) {
      RankModel.Fit fit = adjusted.fit(units.means(values));
      return PlainTests.Result.of(fit.f().orNaN(), fit.p().orNaN(), Double.NaN);
    }
    RankedGroups ranked = RankedGroups.ofDefined(values, design.groupOf(), design.groups());
    return new PlainTests.Result(
        ranked.h().orNaN(), ranked.p().orNaN(), Double.NaN, () -> support.of(ranked).orNaN());
  }

  /** Without covariates, the group tests give the columns. */
  @Override
  public List<Statistic> columns(double[] values) {
    return isAdjusted() ? adjusted.fit(units.means(values)).adjustedCells(1) : List.of();
  }

  @Override
  public String direction(double[] values) {
    Map<Integer, Set<Integer>> lower = new TreeMap<>();
    for (Contrasts.Pair pair : shownPairs(values)) {
      lower
          .computeIfAbsent(groupOf(pair.higher()), absent -> new TreeSet<>())
          .add(groupOf(pair.lower()));
    }
    if (lower.isEmpty()) {
      return "differs between "
          + Names.series(Variables.groupsIn(data, usedRows(values)))
          + ", though it is not shown which two differ";
    }
    // Groups that lie above the same others share a clause.
    Map<Set<Integer>, List<String>> higher = new LinkedHashMap<>();
    lower.forEach(
        (group, below) ->
            higher
                .computeIfAbsent(below, absent -> new ArrayList<>())
                .add(data.groups().get(group)));
    StringJoiner clauses = new StringJoiner(", and ", "is ", "");
    higher.forEach(
        (below, above) ->
            clauses.add(
                "higher in "
                    + Names.series(above)
                    + " than in "
                    + Names.series(below.stream().map(data.groups()::get).toList())));
    return clauses.toString();
  }

  @Override
  public List<Effect> effects(double[] values) {
    return leadingPair(values).map(pair -> effects(pair, values)).orElse(List.of());
  }

  private List<Effect> effects(Contrasts.Pair pair, double[] values) {
    String higher = sides(pair).get(0);
    String lower = sides(pair).get(1);
    Effect shift =
        Shift.of(model().between(pair.higher(), pair.lower()), values)
            .asEffect(
                (isAdjusted() ? "" : "Hodges–Lehmann ")
                    + "difference between "
                    + higher
                    + " and "
                    + lower)
            .inUnitOfValues();
    return isAdjusted()
        ? List.of(shift)
        : List.of(
            shift,
            AreaUnderCurve.forReaders(data.inGroup(higher, values), data.inGroup(lower, values))
                .asEffect("AUC"));
  }

  @Override
  public List<String> sides(double[] values) {
    return leadingPair(values).map(this::sides).orElse(List.of());
  }

  private List<String> sides(Contrasts.Pair pair) {
    return List.of(
        data.groups().get(groupOf(pair.higher())), data.groups().get(groupOf(pair.lower())));
  }

  @Override
  public List<List<String>> shownSides(double[] values) {
    return shownPairs(values).stream().map(this::sides).toList();
  }

  @Override
  public double standardEffect(double[] values, List<String> sides) {
    return sides.isEmpty()
        ? Double.NaN
        : AreaUnderCurve.of(data.inGroup(sides.get(0), values), data.inGroup(sides.get(1), values))
                .value()
                .orNaN()
            - 0.5;
  }

  @Override
  public StandardEffect standardTest(double[] values, List<String> sides) {
    Group first = data.inGroup(sides.get(0), values);
    Group second = data.inGroup(sides.get(1), values);
    Effect area = AreaUnderCurve.forReaders(first, second).asEffect("");
    SubjectModel both =
        model()
            .between(Variables.levelOf(data, first.name()), Variables.levelOf(data, second.name()));
    int[] rows = both.rows(values);
    Design two =
        new Design(
            design.groups(),
            IntStream.of(rows).map(row -> design.groupOf()[row]).toArray(),
            IntStream.of(rows).map(row -> design.subjectOf()[row]).toArray());
    // Where the groups are unlike in size, the other extreme is a further shuffle.
    double least = Math.min(1, two.smallestP() * (first.size() == second.size() ? 1 : 2));
    return new StandardEffect(
        Effect.of("AUC − ½", area.estimate() - 0.5, area.low() - 0.5, area.high() - 0.5),
        Math.max(least, pAlone(both, values)));
  }

  @Override
  public Optional<Problem> reservation(double[] values) {
    return overlap.reservation(usedRows(values));
  }

  @Override
  public double smallestP() {
    return design.smallestP();
  }

  @Override
  public List<Problem> cautions() {
    if (isAdjusted()) {
      List<Problem> cautions =
          new ArrayList<>(Cautions.of(adjusted, overlap.given(), "recordings"));
      cautions.addAll(Cautions.ofThinnedGroups(data, overlap.given()));
      cautions.addAll(ofFewSubjects());
      return cautions;
    }
    List<Problem> cautions = new ArrayList<>(Cautions.ofRepeats(data));
    List<String> small =
        sizes().stream()
            .filter(group -> group.all() < FEWEST_SUBJECTS)
            .map(
                group ->
                    "the group "
                        + group.group()
                        + " has only "
                        + NumberText.count(group.all(), "subject"))
            .toList();
    if (!small.isEmpty() && present().size() > 1) {
      cautions.add(
          Cautions.of(
              Names.series(small)
                  + ": below "
                  + FEWEST_SUBJECTS
                  + ", all hangs on few people, and the family-wise p can confirm two or three"
                  + " times as often as α allows"));
    }
    if (design.subjectsCrossGroups()) {
      cautions.add(
          Cautions.of(
              "some subjects are in more than one group: the family-wise p allows for that, but"
                  + " makes no use of it",
              Remedy.set("design.name", PairedDesign.ID)
                  .withPurpose("to test the change within subjects")));
    }
    return cautions;
  }

  /** It speaks of the smallest group, in which a difference is hardest to see. */
  @Override
  public Optional<String> detectable(double statistic) {
    if (present().size() < 2) {
      return Optional.empty();
    }
    String smallest =
        sizes().stream()
            .min(
                Comparator.comparingInt(Subjects.InGroup::all)
                    .thenComparing(Subjects.InGroup::group))
            .orElseThrow()
            .group();
    double[] pattern =
        IntStream.range(0, data.size())
            .mapToDouble(row -> data.group(row).equals(smallest) ? 1 : 0)
            .toArray();
    int[] noiseOf =
        design.subjectsCrossGroups()
            ? IntStream.range(0, data.size()).toArray()
            : design.subjectOf();
    OptionalDouble effect = Power.effect(this, Power.shifted(pattern, noiseOf), statistic);
    String which = present().size() == 2 ? "the groups" : smallest + " and the other groups";
    if (effect.isEmpty()) {
      return Optional.of("no difference between " + which + ", however large");
    }
    double shift = Math.ceil(10 * effect.getAsDouble()) / 10;
    double area = 1 - Tails.normal(shift / Math.sqrt(2));
    return Optional.of(
        "a difference of about "
            + Power.decimals(shift, 1)
            + " standard deviations between "
            + which
            + " (an AUC of "
            + Power.decimals(area, 2)
            + ")");
  }

  private List<String> present() {
    return Variables.groupsIn(data, IntStream.range(0, data.size()).toArray());
  }

  private List<Subjects.InGroup> sizes() {
    return Subjects.of(data, IntStream.range(0, data.size()).toArray(), true).groups().stream()
        .filter(group -> group.all() > 0)
        .toList();
  }

  private int groupOf(int level) {
    return Variables.groupOf(model().tested(), level, design.groupOf());
  }
}
