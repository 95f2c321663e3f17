package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.statistics.HodgesLehmann;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.Ranks;

/** Wilcoxon's signed ranks for two conditions, and Friedman's test for more. */
final class PairedQuestion implements Question {
  private final Pairs pairs;
  private final List<String> conditions;

  PairedQuestion(Pairs pairs) {
    this.pairs = pairs;
    conditions = pairs.conditions();
  }

  @Override
  public String claim() {
    return "change within subjects between " + Names.series(conditions);
  }

  @Override
  public String method() {
    return "The conditions "
        + Names.series(conditions)
        + " were compared within "
        + pairs.subjects()
        + " subjects by "
        + (conditions.size() > 2 ? "Friedman's test" : "Wilcoxon's signed-rank test")
        + (pairs.hasRepeats() ? ", with repeats in one condition averaged" : "")
        + ", and shuffles moved the conditions within each subject. Changes are Hodges–Lehmann"
        + " medians with 95 % intervals.";
  }

  /** Returns the condition that each slot is given. */
  @Override
  public int[] shuffle(Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, conditions.size()).boxed().toList());
    IntStream.Builder shuffle = IntStream.builder();
    for (int subject = 0; subject < pairs.subjects(); subject++) {
      Collections.shuffle(order, random);
      order.forEach(shuffle::add);
    }
    return shuffle.build().toArray();
  }

  @Override
  public CellTests test(double[][] values, int cells) {
    return new PairedCells(pairs, values, cells);
  }

  @Override
  public List<Statistic> columns(double[] values) {
    double[] means = pairs.means(values);
    List<Statistic> cells = new ArrayList<>();
    int complete = conditions.isEmpty() ? 0 : pairs.in(0, means).length;
    cells.add(Statistic.of("n_pairs", complete));
    cells.add(Statistic.of("incomplete", pairs.incomplete() + pairs.subjects() - complete));
    cells.add(
        Statistic.of(
            "p_paired",
            new PairedCells(
                    pairs,
                    DoubleStream.of(values)
                        .mapToObj(value -> new double[] {value})
                        .toArray(double[][]::new),
                    1)
                .pWithReason(0)));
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
    List<Change> changes = changes(values);
    List<String> clauses = new ArrayList<>();
    for (Change change : changes) {
      Effect size = change.effect();
      if (clauses.isEmpty() || size.low() * size.high() > 0) {
        clauses.add((change.lean() > 0 ? "rises " : "falls ") + change.way());
      }
    }
    return clauses.isEmpty() ? "changes within subjects" : Names.series(clauses);
  }

  @Override
  public List<Effect> effects(double[] values) {
    return changes(values).stream().limit(1).map(Change::effect).toList();
  }

  /** Returns the changes between any two conditions, the clearest first. */
  private List<Change> changes(double[] values) {
    double[] means = pairs.means(values);
    List<Change> all = new ArrayList<>();
    for (int from = 0; from < conditions.size(); from++) {
      for (int to = from + 1; to < conditions.size(); to++) {
        double[] changes = pairs.changes(from, to, means);
        double[] moved = DoubleStream.of(changes).filter(change -> change != 0).toArray();
        Ranks sizes = new Ranks(DoubleStream.of(moved).map(Math::abs).toArray());
        double lean =
            IntStream.range(0, moved.length)
                .mapToDouble(s -> Math.signum(moved[s]) * sizes.of(s))
                .sum();
        String way = "from " + conditions.get(from) + " to " + conditions.get(to);
        all.add(
            new Change(
                way,
                lean,
                HodgesLehmann.change(changes).asEffect("change " + way).inUnitOfValues()));
      }
    }
    return all.stream()
        .filter(change -> change.lean() != 0)
        .sorted(Comparator.comparingDouble(change -> -Math.abs(change.lean())))
        .toList();
  }

  @Override
  public int[] usedRows(double[] values) {
    return pairs.rowsWith(values);
  }

  @Override
  public Map<String, String> headings() {
    Map<String, String> headings = new LinkedHashMap<>(Map.of("n_pairs", "Subjects"));
    for (int to = 1; to < conditions.size(); to++) {
      headings.put("change" + ending(0, to), "Change to " + conditions.get(to));
    }
    headings.put("p_paired", "Paired p");
    return headings;
  }

  @Override
  public List<Problem> cautions() {
    return pairs.incomplete() == 0
        ? List.of()
        : List.of(
            Cautions.of(
                pairs.incomplete()
                    + " of "
                    + (pairs.incomplete() + pairs.subjects())
                    + " subjects lack a recording in one of "
                    + Names.series(conditions)
                    + ", and are left out"));
  }

  @Override
  public Optional<String> detectable(double statistic) {
    double[] pattern = pairs.lastCondition();
    OptionalDouble effect =
        Power.effect(this, pattern, IntStream.range(0, pattern.length).toArray(), statistic);
    // The change between two values of SD 1 has an SD of the root of 2.
    return Optional.of(
        effect.isEmpty()
            ? "no change, however large"
            : "a change of about "
                + Power.decimals(effect.getAsDouble() / Math.sqrt(2), 1)
                + " times the standard deviation of the subjects' changes");
  }

  private String ending(int from, int to) {
    return "_" + conditions.get(from) + "_to_" + conditions.get(to);
  }

  /** Its lean is the sum of the signed ranks. */
  private record Change(String way, double lean, Effect effect) {}
}
