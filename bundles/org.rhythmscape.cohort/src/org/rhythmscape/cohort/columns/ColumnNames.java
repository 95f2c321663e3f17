package org.rhythmscape.cohort.columns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.tables.read.Spelling;

/** The one place where a column's name suggests its role. A declaration overrules it. */
public final class ColumnNames {
  /** Where several columns suggest a role, the name that comes first here gets it. */
  private static final Map<ColumnRole, List<String>> NAMES =
      Map.of(
          ColumnRole.FILE, List.of("file"),
          ColumnRole.SUBJECT, List.of("subject", "record_id", "USUBJID"),
          ColumnRole.VISIT_TIME, List.of("months"),
          ColumnRole.START, List.of("start"),
          ColumnRole.PROTOCOL, List.of("protocol"),
          ColumnRole.SLEEP, List.of("sleep"),
          ColumnRole.WAKE, List.of("wake"),
          ColumnRole.PROFILE, List.of("profile"),
          ColumnRole.SOURCE, List.of("source"));

  /** These may as well be numbered anew in each group, so they only bring a question. */
  private static final Pattern PERHAPS_SUBJECT =
      Pattern.compile(
          "(?i)id|pid|(patient|pat|subject|subj|participant|person|pacjent|study)["
              + " _.-]?(id|no|nr|number|code)?");

  private ColumnNames() {}

  /** Returns the name that suggests a role best. */
  public static String usual(ColumnRole role) {
    return NAMES.getOrDefault(role, List.of(ColumnDeclaration.word(role))).get(0);
  }

  /** Returns the one of some columns that is declared to have a role, or else named so. */
  public static Optional<String> holder(
      ColumnRole role, List<String> columns, Map<String, ColumnDeclaration> declared) {
    for (String column : columns) {
      if (declarationOf(column, columns, declared).role().equals(Optional.of(role))) {
        return Optional.of(column);
      }
    }
    List<String> open =
        columns.stream()
            .filter(column -> declarationOf(column, columns, declared).role().isEmpty())
            .toList();
    return NAMES.getOrDefault(role, List.of()).stream()
        .flatMap(name -> named(name, open).stream())
        .findFirst();
  }

  /** Returns what is declared of a column. The design alone says what the question is about. */
  static ColumnDeclaration declarationOf(
      String column, List<String> columns, Map<String, ColumnDeclaration> declared) {
    ColumnDeclaration all = ColumnDeclaration.NONE;
    for (Map.Entry<String, ColumnDeclaration> entry : declared.entrySet()) {
      if (Spelling.namesColumn(entry.getKey(), column)
          && meant(entry.getKey(), columns).equals(Optional.of(column))) {
        all = entry.getValue().over(all);
      }
    }
    return new ColumnDeclaration(
        all.role().filter(role -> role != ColumnRole.QUESTION), all.type());
  }

  /** Returns the column that a user means, who may leave out its unit. */
  public static Optional<String> meant(String name, List<String> columns) {
    List<String> withUnit =
        columns.stream().filter(column -> Spelling.namesColumn(name, column)).toList();
    return named(name, columns)
        .or(() -> withUnit.stream().findFirst().filter(only -> withUnit.size() == 1));
  }

  static boolean suggestsRole(String name) {
    return NAMES.values().stream()
        .flatMap(List::stream)
        .anyMatch(usual -> Spelling.sameName(usual, name));
  }

  static boolean mayBeSubject(String column) {
    return PERHAPS_SUBJECT.matcher(column).matches();
  }

  private static Optional<String> named(String name, List<String> columns) {
    return columns.contains(name)
        ? Optional.of(name)
        : columns.stream().filter(column -> Spelling.sameName(column, name)).findFirst();
  }
}
