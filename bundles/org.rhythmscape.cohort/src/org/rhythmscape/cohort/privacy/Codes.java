package org.rhythmscape.cohort.privacy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.rhythmscape.cohort.sheet.Member;

/**
 * The codes of a cohort's recordings and subjects. They count the sheet's rows and subjects in
 * their order, so the sheet is their only key, and it stays with its owner.
 */
public final class Codes {
  /** A shorter name, or a shorter number, is found in other cells by chance. */
  private static final Pattern TELLING = Pattern.compile("(?s).*(\\p{L}{3}|\\d{4}|\\p{L}\\d\\d).*");

  private final Map<Member, String> ofMember = new IdentityHashMap<>();
  private final Map<String, String> ofSubject;
  private final List<Member> longestFirst;

  Codes(List<Member> members, String site) {
    members.forEach(member -> ofMember.put(member, code(site, "R", ofMember.size() + 1)));
    ofSubject = ofSubjects(members.stream().map(Member::subject).toList(), site);
    longestFirst =
        members.stream()
            .filter(member -> !member.name().isEmpty())
            .sorted(Comparator.comparingInt(member -> -member.name().length()))
            .toList();
  }

  /** Returns the code of each subject. An empty name stays empty. */
  public static Map<String, String> ofSubjects(List<String> subjects, String site) {
    Map<String, String> codes = new HashMap<>(Map.of("", ""));
    subjects.forEach(subject -> codes.putIfAbsent(subject, code(site, "S", codes.size())));
    return codes;
  }

  String recording(Member member) {
    return Objects.requireNonNull(ofMember.get(member));
  }

  String subject(Member member) {
    return ofSubject.getOrDefault(member.subject(), "");
  }

  /** Replaces the names of all recordings in a text. */
  String in(String text) {
    String coded = text;
    for (Member member : longestFirst) {
      coded = replace(coded, member.name(), "", recording(member));
    }
    // Messages also name the other files of a record, such as its header.
    for (Member member : longestFirst) {
      String stem = stem(member);
      coded =
          replace(
              coded,
              stem,
              stem.matches("[\\d.]*|.{0,3}") ? "(?=\\.\\p{L})" : "",
              recording(member));
    }
    return coded;
  }

  /** Replaces the names of a row's own recording and subject in one of its cells. */
  String inCell(String cell, Member member) {
    String coded = replace(cell, member.name(), "", recording(member));
    coded =
        TELLING.matcher(stem(member)).matches()
            ? replace(coded, stem(member), "", recording(member))
            : coded;
    return TELLING.matcher(member.subject()).matches()
        ? replace(coded, member.subject(), "", subject(member))
        : coded;
  }

  /**
   * Tells whether a cell is the name of its row's file or subject, holds it, or is a part of it.
   */
  static boolean repeatsName(String cell, Member member) {
    for (String name : List.of(stem(member), member.name(), member.subject())) {
      boolean holds = TELLING.matcher(name).matches() && word(name, "").matcher(cell).find();
      boolean isPart = TELLING.matcher(cell).matches() && word(cell, "").matcher(name).find();
      if (!cell.isEmpty()
          && (holds || isPart || withoutZeros(cell).equalsIgnoreCase(withoutZeros(name)))) {
        return true;
      }
    }
    return false;
  }

  /** A spreadsheet makes 4015 of 04015. */
  private static String withoutZeros(String text) {
    return text.replaceFirst("^0+(?=\\d)", "");
  }

  private static String stem(Member member) {
    return member.name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
  }

  private static String replace(String text, String name, String ending, String code) {
    boolean mayHold =
        !name.isEmpty() && text.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT));
    return mayHold ? word(name, ending).matcher(text).replaceAll(code) : text;
  }

  private static Pattern word(String name, String ending) {
    return Pattern.compile(
        "(?iu)(?<![\\p{L}\\p{N}])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}])" + ending);
  }

  private static String code(String site, String letter, int number) {
    return (site.isEmpty() ? "" : site + "-")
        + String.format(Locale.ROOT, "%s%03d", letter, number);
  }
}
