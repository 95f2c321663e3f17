package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rhythmscape.api.Ties;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;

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

  int[] subjectOfSlots() {
    return IntStream.range(0, slots()).map(slot -> slot / conditions.size()).toArray();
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

  /** Returns the rows of the subjects who have a value in every condition. */
  int[] rowsWith(double[] values) {
    double[] means = means(values);
    return IntStream.range(0, slots())
        .filter(slot -> !Double.isNaN(means[slot]))
        .flatMap(slot -> IntStream.of(rowsOfSlot.get(slot)))
        .toArray();
  }

  /** Makes all slots of a subject undefined if one is, and returns the same array. */
  double[] whole(double[] slots) {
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
  Variable bySlots(Variable covariate) {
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
