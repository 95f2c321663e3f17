package org.rhythmscape.cohort.privacy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Place;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.cohort.columns.IdentifyingColumns;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.tables.read.Numbers;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Spelling;

/** What the results tell of a cohort. Whatever they keep of its sheet passes through here. */
public final class Disclosure {
  private final Cohort cohort;
  private final Codes codes;
  private final boolean usesCodes;
  private final List<Column> identifying = new ArrayList<>();
  private final Set<Column> leftOut = new HashSet<>();

  /** The columns that would undo the codes, as they repeat the names of files or subjects. */
  private final Set<Column> repeatingNames = new HashSet<>();

  /** Refuses a column to leave out that is not there, as a misspelt one would stay in. */
  public Disclosure(Cohort cohort, Plan plan) throws InputException {
    this.cohort = cohort;
    Settings settings = plan.settings(PrivacySettings.DECLARATION);
    codes = new Codes(cohort.members(), settings.get(PrivacySettings.SITE));
    usesCodes = settings.get(PrivacySettings.CODES);
    for (Column column : cohort.columns()) {
      boolean namesSubjects =
          column.role() == ColumnRole.SUBJECT
              && IdentifyingColumns.seemsOne(column.name(), cohort.cellsOf(column));
      if (column.role() == ColumnRole.IDENTIFYING || namesSubjects) {
        identifying.add(column);
      }
      if (usesCodes && column.role() == ColumnRole.PROFILE) {
        // A profile is often named after a file.
        leftOut.add(column);
      } else if (usesCodes && repeatsNames(column)) {
        repeatingNames.add(column);
      }
    }
    for (String name : settings.get(PrivacySettings.LEAVE_OUT).split(",")) {
      if (!name.isBlank()) {
        leftOut.addAll(named(name.strip()));
      }
    }
  }

  public boolean usesCodes() {
    return usesCodes;
  }

  /** Tells whether cleaned series may be cached, with their files' names and times of day. */
  public boolean allowsCache() {
    return !usesCodes && !leavesOut(ColumnRole.START);
  }

  /** Tells whether the column that has a role is left out. */
  public boolean leavesOut(ColumnRole role) {
    return leftOut.stream().anyMatch(column -> column.role() == role);
  }

  /** Returns the sheet's columns that go into the results. */
  public List<Column> columns() {
    return cohort.columns().stream()
        .filter(column -> !leftOut.contains(column))
        .map(
            column ->
                repeatingNames.contains(column)
                    ? new Column(column.name(), ColumnRole.IDENTIFYING, Variable.Type.TEXT)
                    : column)
        .toList();
  }

  public PublishedRow rowOf(Member member) {
    List<Object> cells = new ArrayList<>();
    for (int c = 0; c < cohort.columns().size(); c++) {
      Column column = cohort.columns().get(c);
      if (!leftOut.contains(column)) {
        cells.add(usesCodes ? coded(member.cells().get(c), column, member) : member.cells().get(c));
      }
    }
    String subject =
        usesCodes || leavesOut(ColumnRole.SUBJECT) ? codes.subject(member) : member.subject();
    return new PublishedRow(
        usesCodes ? codes.recording(member) : member.label(),
        member.line(),
        member.group(),
        subject,
        cells);
  }

  /** Returns a warning if columns that seem to identify patients go into the results. */
  public Optional<Problem> warning() {
    List<String> exposed =
        identifying.stream()
            .filter(column -> !leftOut.contains(column) && !repeatingNames.contains(column))
            .filter(column -> !(usesCodes && column.role() == ColumnRole.SUBJECT))
            .map(column -> Row.quote(column.name()))
            .toList();
    if (exposed.isEmpty()) {
      return Optional.empty();
    }
    String columns =
        exposed.size() == 1
            ? "the column " + exposed.get(0) + " seems"
            : "the columns " + String.join(", ", exposed) + " seem";
    Problem warning =
        Problem.of(
            Problem.Kind.PRIVACY,
            columns + " to identify patients, and will be in the results",
            Remedy.set(key(PrivacySettings.LEAVE_OUT), PrivacySettings.IDENTIFYING)
                .withPurpose("to leave such columns out"));
    return Optional.of(
        usesCodes
            ? warning
            : warning.withRemedy(
                Remedy.set(key(PrivacySettings.CODES), "true")
                    .withPurpose("as well to replace the names of files and subjects by codes")));
  }

  /**
   * Returns problems as the results may keep them: with no folder of the sheet, with codes, and
   * without those that quote a cell which is left out.
   */
  public List<Problem> publish(Collection<Problem> problems) {
    Set<String> quoting = new HashSet<>();
    for (Column column : cohort.columns()) {
      if (leftOut.contains(column) || repeatingNames.contains(column)) {
        cohort.cells().doubtsOf(column.name()).forEach(doubt -> quoting.add(doubt.cause()));
      }
    }
    return problems.stream()
        .filter(problem -> !quoting.contains(problem.cause()))
        .map(this::publish)
        .toList();
  }

  public Problem publish(Problem problem) {
    Problem published =
        Problem.of(
            problem.kind(), publish(problem.cause()), problem.remedies().toArray(Remedy[]::new));
    for (int p = problem.places().size() - 1; p >= 0; p--) {
      Place place = problem.places().get(p);
      published =
          published.in(
              Place.of(
                  place.kind(),
                  place.kind() == Place.Kind.NAMED ? publish(place.name()) : place.name()));
    }
    return published;
  }

  private String publish(String text) {
    if (text.equals(cohort.sheet().toString())) {
      return String.valueOf(cohort.sheet().getFileName());
    }
    return usesCodes ? codes.in(text) : text;
  }

  private Object coded(Object cell, Column column, Member member) {
    if (column.role() == ColumnRole.SUBJECT) {
      return codes.subject(member);
    }
    if (repeatingNames.contains(column)) {
      return "".equals(cell) ? cell : codes.recording(member);
    }
    boolean isNote = column.type() == Variable.Type.TEXT || column.type() == Variable.Type.CATEGORY;
    return isNote
            && !column.role().isSingle()
            && cell instanceof String text
            && !Numbers.isNumber(text)
        ? codes.inCell(text, member)
        : cell;
  }

  /** A group's name may be in its files' names too, but is shared by many. */
  private boolean repeatsNames(Column column) {
    if (column.role() != ColumnRole.DATA && column.role() != ColumnRole.IDENTIFYING) {
      return false;
    }
    List<String> cells = cohort.cellsOf(column).texts();
    List<Member> members = cohort.members();
    List<String> repeating =
        IntStream.range(0, cells.size())
            .filter(r -> Codes.repeatsName(cells.get(r), members.get(r)))
            .mapToObj(cells::get)
            .toList();
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    long people =
        members.stream()
            .map(member -> member.subject().isEmpty() ? member.name() : member.subject())
            .distinct()
            .count();
    return 2L * repeating.size() > filled
        && 3 * repeating.stream().distinct().count() > Math.min(people, filled);
  }

  private List<Column> named(String name) throws InputException {
    if (PrivacySettings.IDENTIFYING.equals(name)) {
      return identifying;
    }
    List<Column> columns =
        cohort.columns().stream()
            .filter(column -> Spelling.namesColumn(name, column.name()))
            .toList();
    if (columns.isEmpty()) {
      throw ChoiceException.unknown("column", name, cohort.columnNames(), "")
          .asInput()
          .in(key(PrivacySettings.LEAVE_OUT));
    }
    return columns;
  }

  private static String key(Setting<?> setting) {
    return PrivacySettings.DECLARATION.keyOf(setting);
  }
}
