package org.rhythmscape.cohort.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.cohort.columns.ColumnCells;
import org.rhythmscape.cohort.columns.SheetColumns;
import org.rhythmscape.pipeline.plan.ImportProfile;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.tables.read.Sheet;

/**
 * A cohort sheet with a row for each recording.
 *
 * @param cells as they were read
 * @param declared the role and type of each of the sheet's own columns
 * @param columns those that go into the results: the sheet's own but file and group, and the
 *     derived
 * @param definingColumns those in which derived groups differ by their definition
 * @param simulated whether any row has {@code simulated} as its source
 */
public record Cohort(
    Path sheet,
    Sheet cells,
    SheetColumns declared,
    List<Column> columns,
    List<Member> members,
    List<Derivation> derivations,
    List<String> definingColumns,
    boolean simulated,
    List<Problem> warnings) {

  /** Reads a sheet. Faults name it. */
  public static Cohort read(Path file, Plan plan) throws InputException {
    Sheet sheet = Sheets.openCohort(file, plan.choices());
    try {
      return new CohortReader(file, sheet, plan).read();
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  /** Reads a sheet that is no file, and whose paths are absolute. */
  public static Cohort of(Sheet cells, Plan plan) throws InputException {
    return new CohortReader(Path.of("cohort"), cells, plan).read();
  }

  public List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  /** Returns the cells of one of {@link #columns}. */
  public ColumnCells cellsOf(Column column) {
    int index = columns.indexOf(column);
    return ColumnCells.of(members.stream().map(member -> member.cells().get(index)).toList());
  }

  /** Returns the group of each row. */
  public List<String> groups() {
    return members.stream().map(Member::group).toList();
  }

  /** Returns the import profiles that the rows name, for a study file to keep. */
  public Map<String, ImportProfile> profiles() {
    Map<String, ImportProfile> profiles = new TreeMap<>();
    members.forEach(
        member -> member.profile().ifPresent(named -> profiles.put(named.name(), named.profile())));
    return profiles;
  }

  /** Returns the file of a row. The fault does not name it. */
  public Path fileOf(Member member) throws InputException {
    return FileAccess.beside(sheet, member.name());
  }

  /** Returns the groups that the plan tests and shows, and passes on the sheet's warnings. */
  public Grouping grouping(Plan plan, Feedback feedback) throws InputException {
    Consumer<Problem> named = warning -> feedback.warn(warning.in(sheet.toString()));
    warnings.forEach(named);
    try {
      return Grouping.of(plan.choices().groups(), groups(), named);
    } catch (InputException e) {
      throw e.in(sheet.toString());
    }
  }
}
