package org.rhythmscape.cohort.columns;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;

/** A column of a sheet, with its one role and its one type. */
public record Column(String name, ColumnRole role, Variable.Type type) {
  public ColumnDeclaration asDeclaration() {
    return new ColumnDeclaration(Optional.of(role), Optional.of(type));
  }

  public Column named(String other) {
    return new Column(other, role, type);
  }

  public Column playing(ColumnRole other) {
    return new Column(name, other, type);
  }

  /** Returns the place of the first of some columns that has a role. */
  public static OptionalInt find(ColumnRole role, List<Column> columns) {
    return IntStream.range(0, columns.size()).filter(c -> columns.get(c).role == role).findFirst();
  }
}
