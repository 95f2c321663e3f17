package org.rhythmscape.cohort.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.tables.read.ClockTimes;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Sheet;
import org.rhythmscape.tables.read.Spelling;
import org.rhythmscape.tables.write.NumberText;

/** Gives each column of one sheet its role and its type. */
final class ColumnResolver {
  /** The settings of a design under which a column is no time of a visit, whatever its name. */
  private static final Set<String> TIMES_OF_EVENTS = Set.of("time", "from");

  private final Sheet sheet;
  private final Plan plan;
  private final List<String> names;
  private final List<ColumnCells> cells = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  /** The name of the design's setting that names a column, by that column. */
  private final Map<String, String> asked = new HashMap<>();

  ColumnResolver(Sheet sheet, Plan plan) {
    this.sheet = sheet;
    this.plan = plan;
    names = sheet.columns();
    for (int c = 0; c < names.size(); c++) {
      cells.add(ColumnCells.of(ColumnCells.carried(sheet, c)));
    }
    DesignSettings.ownTexts(plan)
        .forEach(
            (setting, value) ->
                ColumnNames.meant(value, names).ifPresent(column -> asked.put(column, setting)));
  }

  SheetColumns resolve() throws InputException {
    for (String name : sheet.repeatedNames()) {
      if (ColumnNames.suggestsRole(name)
          || Spelling.sameName(name, plan.choices().groups().columnOrDefault())) {
        sheet.requireSingle(name);
      }
    }
    checkDeclarations();
    List<Column> all = columns(plan.choices().columns());
    checkUse(all);
    tellOfSubjects(all);
    return new SheetColumns(all, columns(Map.of()), warnings);
  }

  List<Column> columns(Map<String, ColumnDeclaration> declared) {
    Map<String, ColumnRole> singles = new HashMap<>();
    sheet
        .column(plan.choices().groups().columnOrDefault())
        .ifPresent(c -> singles.put(names.get(c), ColumnRole.GROUP));
    List<String> free = names.stream().filter(name -> !singles.containsKey(name)).toList();
    for (ColumnRole role : ColumnRole.values()) {
      if (role.isSingle() && role != ColumnRole.GROUP) {
        ColumnNames.holder(role, free, declared)
            .filter(
                name ->
                    fits(
                        name,
                        role,
                        ColumnNames.declarationOf(name, names, declared).role().isPresent()))
            .ifPresent(name -> singles.put(name, role));
      }
    }
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      ColumnCells own = cells.get(columns.size());
      ColumnDeclaration declaration = ColumnNames.declarationOf(name, names, declared);
      ColumnRole role = singles.getOrDefault(name, otherRole(name, own, declaration));
      columns.add(
          new Column(name, role, typeOf(role, declaration.type().orElseGet(own::suggestedType))));
    }
    return columns;
  }

  /** A column named protocol may also hold a drug regimen, and one named sleep the hours slept. */
  private boolean fits(String name, ColumnRole role, boolean isDeclared) {
    List<String> filled = cells.get(names.indexOf(name)).filled();
    return switch (role) {
      case PROTOCOL ->
          isDeclared
              || (plan.settings(SheetSettings.DECLARATION).get(SheetSettings.PROTOCOLS)
                  && filled.stream()
                      .anyMatch(cell -> ProtocolCell.of(cell, plan.catalogue()).isPresent()));
      case SLEEP, WAKE ->
          isDeclared || filled.stream().anyMatch(cell -> ClockTimes.parse(cell).isPresent());
      case VISIT_TIME -> !TIMES_OF_EVENTS.contains(asked.getOrDefault(name, ""));
      default -> true;
    };
  }

  private ColumnRole otherRole(String name, ColumnCells own, ColumnDeclaration declaration) {
    boolean isEventDate = asked.containsKey(name) && own.suggestedType() == Variable.Type.DATE;
    boolean identifies =
        declaration
            .role()
            .map(role -> role == ColumnRole.IDENTIFYING)
            .orElseGet(() -> !isEventDate && IdentifyingColumns.seemsOne(name, own));
    if (identifies) {
      return ColumnRole.IDENTIFYING;
    }
    return asked.containsKey(name) ? ColumnRole.QUESTION : ColumnRole.DATA;
  }

  /** Most roles leave no choice. */
  private static Variable.Type typeOf(ColumnRole role, Variable.Type otherwise) {
    return switch (role) {
      case FILE, SUBJECT, PROFILE -> Variable.Type.TEXT;
      case GROUP, PROTOCOL, SOURCE -> Variable.Type.CATEGORY;
      case START, SLEEP, WAKE -> Variable.Type.TIME;
      case VISIT_TIME -> Variable.Type.NUMBER;
      case IDENTIFYING, QUESTION, DATA -> otherwise;
    };
  }

  /** A study file spells out every column, and one that nothing needs may since have gone. */
  private void checkDeclarations() throws InputException {
    for (Map.Entry<String, ColumnDeclaration> entry : plan.choices().columns().entrySet()) {
      ColumnDeclaration declaration = entry.getValue();
      Optional<ColumnRole> role = declaration.role();
      if (ColumnNames.meant(entry.getKey(), names).isPresent()
          || role.equals(Optional.of(ColumnRole.FILE))) {
        continue;
      }
      sheet.requireSingle(entry.getKey());
      if (role.isEmpty() || role.get().isSingle() || declaration.type().isEmpty()) {
        throw ChoiceException.unknown("column", entry.getKey(), names, "")
            .asInput()
            .in("the declared columns");
      }
      warnings.add(
          Problem.input(
              "the column "
                  + Row.quote(entry.getKey())
                  + " is declared, but the sheet has none of that name"));
    }
  }

  private void checkUse(List<Column> all) throws InputException {
    List<String> adjusted =
        DesignSettings.covariates(plan).stream()
            .flatMap(name -> ColumnNames.meant(name, names).stream())
            .toList();
    for (int c = 0; c < all.size(); c++) {
      Column column = all.get(c);
      String name = column.name();
      if (column.role() == ColumnRole.IDENTIFYING
          && (asked.containsKey(name) || adjusted.contains(name))) {
        throw InputException.of(
            "the column "
                + Row.quote(name)
                + " is taken to identify patients, so no test may use it",
            ColumnDeclaration.remedy(name, ColumnRole.DATA).withPurpose("if it does not"));
      }
      Variable values = cells.get(c).asVariable(column, SheetSettings.Dates.AUTO);
      int codes = values.isNumeric() ? values.decoded().levels().size() : 0;
      if (adjusted.contains(name) && codes > 2 && declared(name).type().isEmpty()) {
        warnings.add(
            Problem.of(
                Problem.Kind.METHOD,
                "the numbers in "
                    + Row.quote(name)
                    + " are taken as the codes of "
                    + codes
                    + " categories",
                ColumnDeclaration.remedy(name, Variable.Type.NUMBER)
                    .withPurpose("if they are amounts")));
      }
    }
  }

  private void tellOfSubjects(List<Column> all) {
    OptionalInt subject = Column.find(ColumnRole.SUBJECT, all);
    for (int c = 0; c < all.size(); c++) {
      String name = names.get(c);
      List<String> filled = cells.get(c).filled();
      long kinds = filled.stream().distinct().count();
      if (kinds == filled.size()
          || declared(name).role().filter(role -> role != ColumnRole.IDENTIFYING).isPresent()) {
        continue;
      }
      String counts = filled.size() + " rows have " + NumberText.count(kinds, "value");
      if (subject.equals(OptionalInt.of(c))
          && !Spelling.sameName(name, ColumnNames.usual(ColumnRole.SUBJECT))) {
        warnings.add(
            Problem.of(
                Problem.Kind.METHOD,
                "the column " + Row.quote(name) + " is taken to name the subjects (" + counts + ")",
                ColumnDeclaration.remedy(name, ColumnRole.DATA).withPurpose("if it does not")));
      } else if (subject.isEmpty()
          && kinds > 2
          && !all.get(c).role().isSingle()
          && ColumnNames.mayBeSubject(name)) {
        warnings.add(
            Problem.input(
                "the column "
                    + Row.quote(name)
                    + " repeats ("
                    + counts
                    + "), but each row counts as a subject of its own",
                ColumnDeclaration.remedy(name, ColumnRole.SUBJECT)
                    .withPurpose("if it names the subjects")));
      }
    }
  }

  private ColumnDeclaration declared(String name) {
    return ColumnNames.declarationOf(name, names, plan.choices().columns());
  }
}
