package org.rhythmscape.api.statistics;

import java.util.stream.IntStream;

/** The values of one measure in one group of recordings. */
public final class Group {
  private final String name;
  private final double[] values;
  private final int[] subjects;
  private final int undefined;

  private Group(String name, double[] all, int[] subjectOfAll) {
    this.name = name;
    int[] defined = IntStream.range(0, all.length).filter(i -> Double.isFinite(all[i])).toArray();
    values = IntStream.of(defined).mapToDouble(i -> all[i]).toArray();
    subjects = IntStream.of(defined).map(i -> subjectOfAll[i]).toArray();
    undefined = all.length - values.length;
  }

  /** Returns a group. Values that are NaN are left out and counted. */
  public static Group of(String name, double... values) {
    return new Group(name, values, IntStream.range(0, values.length).toArray());
  }

  static Group ofSubjects(String name, double[] values, int[] subjects) {
    return new Group(name, values, subjects);
  }

  /**
   * Returns for each of the {@link #values} a number that those of one subject share.
   *
   * @since 1.2
   */
  public int[] subjects() {
    return subjects.clone();
  }

  public String name() {
    return name;
  }

  /** Returns a copy of the defined values. There may be none. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the number of defined values. */
  public int size() {
    return values.length;
  }

  /** Returns the number of recordings whose value is undefined. */
  public int undefined() {
    return undefined;
  }
}
