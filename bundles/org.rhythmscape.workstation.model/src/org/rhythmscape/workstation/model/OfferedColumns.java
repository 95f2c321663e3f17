package org.rhythmscape.workstation.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.rhythmscape.api.study.ColumnDeriver;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;

/** What the installed specialities want of a cohort sheet. */
public final class OfferedColumns {
  private OfferedColumns() {}

  public static List<String> of(Catalogue catalogue) {
    List<String> columns = new ArrayList<>();
    for (Entry<ColumnDeriver> deriver : catalogue.all(ColumnDeriver.class)) {
      try {
        columns.addAll(
            PluginFault.guard(deriver.id(), () -> List.copyOf(deriver.service().offeredColumns())));
      } catch (PluginFault logged) {
        // Users can still add its columns by hand.
      }
    }
    return columns;
  }

  public static String notes(Catalogue catalogue) {
    return catalogue.all(ColumnDeriver.class).stream()
        .flatMap(deriver -> deriver.declaration().notes().stream())
        .collect(Collectors.joining(" "));
  }
}
