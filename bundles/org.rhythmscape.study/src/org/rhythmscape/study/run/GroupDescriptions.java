package org.rhythmscape.study.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.Parallel;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.catalogue.GroupTables;
import org.rhythmscape.tables.write.Table;

/** Makes the tables that the installed parts give of the groups' series, such as their matrices. */
record GroupDescriptions(Plan plan, int threads, Feedback feedback) {
  Map<String, Table> of(List<SeriesGroup> groups) throws IOException {
    Feedback once = feedback.withoutRepeats();
    Map<String, Table> tables = new LinkedHashMap<>();
    for (GroupTables maker :
        groups.isEmpty() ? List.<GroupTables>of() : plan.catalogue().groupTables()) {
      List<String> names = maker.names();
      List<Optional<Table>> made =
          Parallel.map(
              "tables of the groups",
              names.size(),
              threads,
              feedback,
              index -> make(maker, names.get(index), groups, once));
      for (int t = 0; t < names.size(); t++) {
        String name = names.get(t);
        made.get(t).ifPresent(table -> tables.put(name, table));
      }
    }
    return tables;
  }

  private Optional<Table> make(
      GroupTables maker, String name, List<SeriesGroup> groups, Feedback warnings)
      throws IOException {
    try {
      return Optional.of(
          PluginFault.guardReading(
              "making the table",
              () -> maker.make(name, groups, plan.settings(maker.declaration()), warnings::warn)));
    } catch (InputException e) {
      warnings.warn(e.problem().in(name + " is left out"));
    } catch (PluginFault fault) {
      warnings.warn(fault.problem().in(name + " is left out"));
    }
    return Optional.empty();
  }
}
