package org.rhythmscape.cohort.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.study.ColumnDeriver;
import org.rhythmscape.api.study.DerivedColumns;
import org.rhythmscape.api.study.SheetView;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Configured;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.tables.read.Sheet;

/** The columns that one service adds to a sheet. */
public record Derivation(String service, DerivedColumns derived) {
  /** Asks every installed service. One that fails is named, and adds nothing. */
  static List<Derivation> allOf(Sheet sheet, Plan plan, Consumer<Problem> warnings)
      throws InputException {
    List<Derivation> all = new ArrayList<>();
    for (Entry<ColumnDeriver> entry : plan.catalogue().all(ColumnDeriver.class)) {
      Configured<ColumnDeriver> deriver = plan.configure(entry);
      try {
        PluginFault.guardReading(
                "deriving the columns of " + entry.id(),
                () ->
                    deriver
                        .service()
                        .derive(new View(sheet), deriver.settings())
                        .map(derived -> checked(derived, sheet)))
            .ifPresent(derived -> all.add(new Derivation(entry.id(), derived)));
      } catch (PluginFault fault) {
        warnings.accept(fault.problem());
      } catch (IOException e) {
        throw FileAccess.fault(e);
      }
    }
    return all;
  }

  boolean givesGroups() {
    return !derived.groupColumn().isEmpty();
  }

  /** Returns the group that it gives a row, or an empty string. */
  String groupOf(int row) {
    return derived.columns().getOrDefault(derived.groupColumn(), List.of()).get(row).toString();
  }

  private static DerivedColumns checked(DerivedColumns derived, Sheet sheet) {
    if (derived.columns().values().stream()
        .anyMatch(cells -> cells.size() != sheet.rows().size())) {
      throw new IllegalArgumentException("a column needs a cell for each row");
    }
    return derived;
  }

  private record View(Sheet sheet) implements SheetView {
    @Override
    public List<String> columns() {
      return sheet.columns();
    }

    @Override
    public int size() {
      return sheet.rows().size();
    }

    @Override
    public String text(int row, int column) {
      String cell = sheet.rows().get(row).cell(column);
      return sheet.isMissing(cell) ? sheet.categories(column).get(row) : cell;
    }

    @Override
    public double[] numbers(int column) throws InputException {
      return sheet.numbers(column);
    }

    @Override
    public InputException fault(int row, int column, String clause) {
      return sheet.fault(sheet.rows().get(row), column, clause);
    }
  }
}
