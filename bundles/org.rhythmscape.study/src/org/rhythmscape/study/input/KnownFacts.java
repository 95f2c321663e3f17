package org.rhythmscape.study.input;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.statistics.RowOrder;

/** What analyses may know of a study, while it runs and when it is opened again. */
public class KnownFacts implements StudyFacts {
  private final DataSet data;
  private final int[] order;
  private final List<String> recordings;
  private final List<Measure> measures;
  private final StudyDesign.GroupRole groupRole;
  private final List<Record> results = new CopyOnWriteArrayList<>();

  public KnownFacts(
      DataSet data,
      List<String> recordings,
      List<Measure> measures,
      StudyDesign.GroupRole groupRole) {
    this.data = data;
    order = RowOrder.of(data);
    this.recordings = List.copyOf(recordings);
    this.measures = List.copyOf(measures);
    this.groupRole = groupRole;
  }

  /** Lets later analyses read a result. */
  public void add(Record result) {
    results.add(result);
  }

  @Override
  public DataSet data() {
    return data;
  }

  @Override
  public List<String> recordings() {
    return recordings;
  }

  @Override
  public Optional<Measure> measure(String name) {
    return measures.stream().filter(measure -> measure.id().equals(name)).findFirst();
  }

  @Override
  public StudyDesign.GroupRole groupRole() {
    return groupRole;
  }

  @Override
  public int[] testedRows() {
    boolean usesGroups = groupRole != StudyDesign.GroupRole.UNUSED;
    return IntStream.of(order)
        .filter(
            row ->
                usesGroups
                    ? data.groups().contains(data.group(row))
                    : !data.shownGroups().contains(data.group(row)))
        .toArray();
  }

  @Override
  public <R extends Record> Optional<R> result(Class<R> type) {
    return results.stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}
