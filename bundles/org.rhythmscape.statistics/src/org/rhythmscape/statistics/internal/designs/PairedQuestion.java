package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.HodgesLehmann;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.Tails;
import org.rhythmscape.statistics.internal.models.RankModel;
import org.rhythmscape.statistics.internal.signs.PlainTests;
import org.rhythmscape.statistics.internal.signs.Shift;
import org.rhythmscape.statistics.internal.signs.SubjectModel;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.Table;

/** Whether the same subjects change between conditions. */
final class PairedQuestion extends SignedQuestion {
  /** Fewer cannot all change the same way with a p of 0.05. */
  private static final int FEWEST_SUBJECTS = 6;

  private final DataSet data;
  private final Pairs pairs;
  private final List<String> conditions;
  private final int[] conditionOfRow;
  private final RankModel adjusted;

  PairedQuestion(DataSet data, List<Variable> covariates, Settings settings) {
    super(
        SubjectModel.of(data, Variables.groups(data), SubjectModel.Kind.CONDITIONS, covariates),
        settings);
    this.data = data;
    pairs = new Pairs(data);
    conditions = pairs.conditions();
    conditionOfRow =
        IntStream.range(0, data.size()).map(row -> conditions.indexOf(data.group(row))).toArray();
    adjusted = pairs.model(covariates);
  }

  @Override
  public String claim() {
    return "change within subjects between " + Names.series(conditions);
  }

  @Override
  String plainMethod() {
    return "The conditions "
        + Names.series(conditions)
        + " were compared within "
        + pairs.subjects()
        + " subjects by "
        + (conditions.size() > 2 ? "Friedman's test" : "Wilcoxon's signed-rank test")
        + (pairs.hasRepeats() ? ", with repeats in one condition averaged" : "")
        + ". Changes are Hodges–Lehmann medians with 95 % intervals.";
  }

  @Override
  PlainTests.Result textbook(double[] values) {
    if (isAdjusted()) {
      RankModel.Fit fit = adjusted.fit(pairs.means(values));
      return PlainTests.Result.of(fit.f().orNaN(), fit.p().orNaN(), Double.NaN);
    }
    PairedTest test = PairedTest.of(pairs, values);
    return PlainTests.Result.of(test.statistic(), test.p().orNaN(), test.effect());
  }

  @Override
  public List<Statistic> columns(double[] values) {
    double[] means = pairs.means(values);
    if (isAdjusted()) {
      return adjusted.fit(means).adjustedCells(Math.max(1, conditions.size()));
    }
    List<Statistic> cells = new ArrayList<>();
    int complete = conditions.isEmpty() ? 0 : pairs.in(0, means).length;
    cells.add(Statistic.of("n_pairs", complete));
    cells.add(Statistic.of("incomplete", pairs.incomplete() + pairs.subjects() - complete));
    cells.add(Statistic.of("p_paired", PairedTest.of(pairs, values).p()));
    for (int from = 0; from < conditions.size(); from++) {
      for (int to = from + 1; to < conditions.size(); to++) {
        cells.addAll(
            HodgesLehmann.change(pairs.changes(from, to, means)).cells("change", ending(from, to)));
      }
    }
    for (int c = 0; c < conditions.size(); c++) {
      Quantiles quantiles = new Quantiles(pairs.in(c, means));
      Value any =
          complete == 0
              ? Value.undefined("no subject has a value in every condition")
              : Value.of(complete);
      cells.add(Statistic.of("median_" + conditions.get(c), any.map(n -> quantiles.median())));
      cells.add(Statistic.of("q1_" + conditions.get(c), any.map(n -> quantiles.at(0.25))));
      cells.add(Statistic.of("q3_" + conditions.get(c), any.map(n -> quantiles.at(0.75))));
    }
    return cells;
  }

  @Override
  public String direction(double[] values) {
    List<String> clauses =
        shownPairs(values).stream()
            .map(this::change)
            .sorted(Comparator.comparingInt(Change::from).thenComparingInt(Change::to))
            .map(change -> (change.rises() ? "rises " : "falls ") + way(change))
            .toList();
    return clauses.isEmpty()
        ? "changes within subjects, though it is not shown between which two conditions"
        : Names.series(clauses);
  }

  @Override
  public List<Effect> effects(double[] values) {
    return leadingPair(values).stream().map(pair -> effect(pair, values)).toList();
  }

  private Effect effect(Contrasts.Pair pair, double[] values) {
    Change change = change(pair);
    SubjectModel both =
        change.rises()
            ? model().between(pair.higher(), pair.lower())
            : model().between(pair.lower(), pair.higher());
    Estimate size =
        isAdjusted()
            ? Shift.of(both, values)
            : HodgesLehmann.change(pairs.changes(change.from(), change.to(), pairs.means(values)));
    return size.asEffect("change " + way(change)).inUnitOfValues();
  }

  @Override
  public List<String> sides(double[] values) {
    return leadingPair(values).map(this::sides).orElse(List.of());
  }

  private List<String> sides(Contrasts.Pair pair) {
    return Stream.of(pair.higher(), pair.lower())
        .map(level -> conditions.get(Variables.groupOf(model().tested(), level, conditionOfRow)))
        .toList();
  }

  @Override
  public List<List<String>> shownSides(double[] values) {
    return shownPairs(values).stream().map(this::sides).toList();
  }

  @Override
  public double standardEffect(double[] values, List<String> sides) {
    return PairedTest.signedRanks(changes(values, sides)).effect();
  }

  /** The interval holds all that a variance of (1 − r²) times that of no change does not reject. */
  @Override
  public StandardEffect standardTest(double[] values, List<String> sides) {
    double r = standardEffect(values, sides);
    double n = DoubleStream.of(changes(values, sides)).filter(change -> change != 0).count();
    double reach = Tails.Z_95 * Tails.Z_95 * 2 * (2 * n + 1) / (3 * n * (n + 1));
    double half = Math.sqrt(reach * (1 + reach - r * r));
    return new StandardEffect(
        Effect.of("paired rank correlation", r, (r - half) / (1 + reach), (r + half) / (1 + reach)),
        pAlone(
            model()
                .between(
                    Variables.levelOf(data, sides.get(0)), Variables.levelOf(data, sides.get(1))),
            values));
  }

  private double[] changes(double[] values, List<String> sides) {
    return sides.isEmpty() || !conditions.containsAll(sides)
        ? new double[0]
        : pairs.changes(
            conditions.indexOf(sides.get(1)),
            conditions.indexOf(sides.get(0)),
            pairs.means(values));
  }

  private Change change(Contrasts.Pair pair) {
    int higher = Variables.groupOf(model().tested(), pair.higher(), conditionOfRow);
    int lower = Variables.groupOf(model().tested(), pair.lower(), conditionOfRow);
    return new Change(Math.min(higher, lower), Math.max(higher, lower), higher > lower);
  }

  private String way(Change change) {
    return "from " + conditions.get(change.from()) + " to " + conditions.get(change.to());
  }

  /** That is the chance that all subjects change in the same way. */
  @Override
  public double smallestP() {
    return conditions.size() == 2 && pairs.subjects() > 0
        ? Math.pow(0.5, pairs.subjects() - 1.0)
        : 0;
  }

  @Override
  public Map<String, String> headings() {
    if (isAdjusted()) {
      return Map.of();
    }
    Map<String, String> headings = new LinkedHashMap<>(Map.of("n_pairs", "Subjects"));
    for (int to = 1; to < conditions.size(); to++) {
      headings.put("change" + ending(0, to), "Change to " + conditions.get(to));
    }
    headings.put("p_paired", "Paired p");
    return headings;
  }

  @Override
  public List<Problem> cautions() {
    if (isAdjusted()) {
      return Table.join(
          Cautions.of(adjusted, adjusted.covariates(), "conditions of subjects"), ofFewSubjects());
    }
    List<Problem> cautions = new ArrayList<>();
    if (pairs.incomplete() > 0) {
      cautions.add(
          Cautions.of(
              pairs.incomplete()
                  + " of "
                  + (pairs.incomplete() + pairs.subjects())
                  + " subjects lack a recording in one of "
                  + Names.series(conditions)
                  + ", and are left out"));
    }
    if (pairs.subjects() > 0 && pairs.subjects() < FEWEST_SUBJECTS) {
      cautions.add(
          Cautions.of(
              "with only "
                  + NumberText.count(pairs.subjects(), "subject")
                  + " in all conditions, no change can be confirmed"));
    }
    return cautions;
  }

  @Override
  public Optional<String> detectable(double statistic) {
    double[] pattern = pairs.lastCondition();
    Power.Trial changes = Power.shifted(pattern, IntStream.range(0, pattern.length).toArray());
    Power.Trial levels = Power.shifted(pattern, model().subjectOf());
    // Subjects differ twice as much as their recordings do, which costs a test of ranks some power.
    Power.Trial trial =
        (size, random) -> {
          double[] own = levels.values(0, random);
          double[] values = changes.values(size, random);
          Arrays.setAll(values, row -> values[row] + 2 * own[row]);
          return values;
        };
    OptionalDouble effect = Power.effect(this, trial, statistic);
    // The change between two values of SD 1 has an SD of the root of 2.
    return Optional.of(
        effect.isEmpty()
            ? "no change, however large"
            : "a change of about "
                + Power.decimals(effect.getAsDouble() / Math.sqrt(2), 2)
                + " times the standard deviation of the subjects' changes");
  }

  private String ending(int from, int to) {
    return "_" + conditions.get(from) + "_to_" + conditions.get(to);
  }

  /** Two conditions by their indices, the earlier first. */
  private record Change(int from, int to, boolean rises) {}
}
