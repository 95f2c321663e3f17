package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rhythmscape.api.Ties;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.statistics.internal.models.RankModel;

/**
 * The subjects who have a recording in every condition. A slot is one subject in one condition,
 * numbered subject by subject.
 */
public final class Pairs {
  private final List<String> conditions;
  private final List<int[]> rowsOfSlot = new ArrayList<>();
  private final int incomplete;
  private final int rows;

  public Pairs(DataSet data) {
    rows = data.size();
    conditions =
        data.groups().stream()
            .filter(
                group -> IntStream.range(0, rows).anyMatch(row -> data.group(row).equals(group)))
            .toList();
    int[] subjectOf = data.firstRowsOfSubjects();
    int[] subjects =
        IntStream.range(0, rows)
            .filter(row -> conditions.contains(data.group(row)))
            .map(row -> subjectOf[row])
            .distinct()
            .toArray();
    for (int subject : subjects) {
      List<int[]> own =
          conditions.stream()
              .map(
                  condition ->
                      IntStream.range(0, rows)
                          .filter(
                              row -> subjectOf[row] == subject && data.group(row).equals(condition))
                          .toArray())
              .toList();
      if (own.stream().allMatch(slot -> slot.length > 0)) {
        rowsOfSlot.addAll(own);
      }
    }
    incomplete = subjects.length - subjects();
  }

  public List<String> conditions() {
    return conditions;
  }

  public int subjects() {
    return conditions.isEmpty() ? 0 : slots() / conditions.size();
  }

  int slots() {
    return rowsOfSlot.size();
  }

  /** Returns how many subjects lack a condition. */
  int incomplete() {
    return incomplete;
  }

  boolean hasRepeats() {
    return rowsOfSlot.stream().anyMatch(slot -> slot.length > 1);
  }

  /** Returns the mean of each slot's defined values. A subject who lacks one lacks all. */
  public double[] means(double[] values) {
    double[] means = new double[slots()];
    for (int slot = 0; slot < means.length; slot++) {
      double sum = 0;
      int count = 0;
      for (int row : rowsOfSlot.get(slot)) {
        if (!Double.isNaN(values[row])) {
          sum += values[row];
          count++;
        }
      }
      means[slot] = sum / count;
    }
    return whole(means);
  }

  /** Returns the least-squares model of the ranks of slots, with an intercept for each subject. */
  RankModel model(List<Variable> covariates) {
    List<Variable> bySlots = covariates.stream().map(this::bySlots).toList();
    // A subject who lacks a covariate in one condition is left out of all.
    double[] known =
        whole(
            IntStream.range(0, slots())
                .mapToDouble(
                    slot -> bySlots.stream().mapToDouble(covariate -> covariate.number(slot)).sum())
                .toArray());
    Variable condition =
        Variable.categorical(
            "the condition",
            IntStream.range(0, known.length)
                .mapToObj(
                    slot ->
                        Double.isNaN(known[slot]) ? "" : String.valueOf(slot % conditions.size()))
                .toList());
    return new RankModel(
        condition,
        true,
        bySlots,
        IntStream.range(0, slots()).map(slot -> slot / conditions.size()).toArray());
  }

  /** Makes all slots of a subject undefined if one is, and returns the same array. */
  private double[] whole(double[] slots) {
    for (int slot = 0; slot < slots.length; slot++) {
      if (Double.isNaN(slots[slot])) {
        int first = slot - slot % conditions.size();
        Arrays.fill(slots, first, first + conditions.size(), Double.NaN);
      }
    }
    return slots;
  }

  /** Returns the values of the subjects who have them in one condition. */
  public double[] in(int condition, double[] means) {
    return IntStream.range(0, subjects())
        .mapToDouble(subject -> means[subject * conditions.size() + condition])
        .filter(Double::isFinite)
        .toArray();
  }

  /** Returns the change of each such subject from one condition to another. */
  double[] changes(int from, int to, double[] means) {
    double[] before = in(from, means);
    double[] after = in(to, means);
    Arrays.setAll(after, s -> Ties.equal(before[s], after[s]) ? 0 : after[s] - before[s]);
    return after;
  }

  /** Returns a covariate by slots: the mean of numbers, or the category of the first recording. */
  private Variable bySlots(Variable covariate) {
    return covariate.isNumeric()
        ? Variable.numeric(covariate.name(), means(covariate.numbers()))
        : covariate.in(rowsOfSlot.stream().mapToInt(slot -> slot[0]).toArray());
  }

  /** Returns 1 for the rows of the last condition, and else 0. */
  double[] lastCondition() {
    double[] pattern = new double[rows];
    for (int slot = conditions.size() - 1; slot >= 0 && slot < slots(); slot += conditions.size()) {
      for (int row : rowsOfSlot.get(slot)) {
        pattern[row] = 1;
      }
    }
    return pattern;
  }
}
