package org.rhythmscape.study.chapter;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.write.NumberText;
import org.rhythmscape.tables.write.ReaderNumbers;

/** The one place where statements become sentences. None says that something is not there. */
public final class StatementWords {
  private StatementWords() {}

  /** Words a paragraph. Its subjects are counted once, and again wherever a test has others. */
  public static String of(List<Statement> statements) {
    return of(statements, Subjects.UNKNOWN);
  }

  /** Words a paragraph that follows a statement on some subjects. */
  public static String of(List<Statement> statements, Subjects told) {
    StringJoiner text = new StringJoiner(" ");
    Subjects last = told;
    for (Statement statement : statements) {
      text.add(sentence(statement, !statement.subjects().equals(last)));
      last =
          statement.basis().isPresent() && isKnown(statement.subjects())
              ? statement.subjects()
              : last;
    }
    return text.toString();
  }

  public static String of(Statement statement) {
    return sentence(statement, true);
  }

  private static String sentence(Statement statement, boolean countsSubjects) {
    StringJoiner brackets = new StringJoiner("; ", " (", ")").setEmptyValue("");
    if (!statement.detail().isEmpty()) {
      brackets.add(statement.detail());
    }
    Optional<Basis> basis = statement.basis();
    if (basis.isPresent() && basis.get().verdict() != Basis.Verdict.UNTESTED) {
      brackets.add(
          basis.get().test()
              + (Double.isNaN(basis.get().p()) ? "" : "\u00a0" + ReaderNumbers.p(basis.get().p())));
      if (countsSubjects && isKnown(statement.subjects())) {
        brackets.add(people(statement.subjects()));
      }
    }
    String clause =
        switch (basis.map(Basis::verdict).orElse(Basis.Verdict.SHOWN)) {
          case SHOWN -> capital(statement.claim());
          case NOT_SHOWN -> "It is not shown that " + statement.claim();
          case UNTESTED -> "It could not be tested whether " + statement.claim();
        };
    return clause + brackets + ".";
  }

  private static boolean isKnown(Subjects subjects) {
    return subjects.all() > 0;
  }

  /** A group that has lost a third or more is named. */
  private static String people(Subjects subjects) {
    if (subjects.tested() == subjects.all()) {
      return NumberText.count(subjects.all(), "subject");
    }
    List<String> thinned =
        subjects.groups().stream()
            .filter(group -> group.all() > 0 && 3 * group.tested() <= 2 * group.all())
            .map(
                group ->
                    (group.tested() == 0 ? "none" : "only " + group.tested())
                        + " of the "
                        + group.all()
                        + " in "
                        + group.group())
            .toList();
    return subjects.tested()
        + " of "
        + NumberText.count(subjects.all(), "subject")
        + (thinned.isEmpty() ? "" : ", with " + Names.series(thinned));
  }

  /** An id such as meanRR or p_a keeps its case. */
  private static String capital(String clause) {
    return clause.matches("(?s)\\p{Ll}+[,:]? .*")
        ? clause.substring(0, 1).toUpperCase(Locale.ROOT) + clause.substring(1)
        : clause;
  }
}
