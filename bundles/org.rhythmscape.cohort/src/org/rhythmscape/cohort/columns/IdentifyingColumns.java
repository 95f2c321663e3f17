package org.rhythmscape.cohort.columns;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.numerics.Quantiles;

/**
 * Recognises the columns of a sheet that seem to say who a patient is, by their headings and by
 * their cells. It cannot know them all.
 */
public final class IdentifyingColumns {
  private static final String PERSON =
      "(?:patient|pat|pt|subject|participant|person|pacjent|pacjenta|patienten)";
  private static final String NUMBER = "(?:id|no|nr|num|number|nummer)";

  /** Whole headings, in lower case and without accents, blanks and punctuation. */
  private static final Pattern HEADING =
      Pattern.compile(
          String.join(
              "|",
              PERSON
                  + "?(?:first|last|full|given|family|middle|maiden|fore|sur|vor|nach|f|l)?names?(?:of"
                  + PERSON
                  + ")?",
              PERSON + "?(?:nom|prenom|nombre|apellidos?|nome|cognome|initials)",
              ".*(?:nazwisko|surname).*|imie|imiona",
              PERSON
                  + "?(?:dob|born|birthday|birthdate|dateofbirth|birthdt|birth|geburtsdatum|gebdatum|geboren|dataurodzenia|dataur|ur|urodzony|geb|gebdat|gebam|gebtag|ddn|fechanac|datadinascita|datedenaissance|fechadenacimiento)(?:[dmy]{6,8})?",
              "(?:patient|pat|pacjent|patienten|hospital|medicalrecord|chart|case|fall|national|nhs|insurance|socialsecurity|passport|accession)"
                  + NUMBER,
              PERSON + "?(?:mrn|pesel|ssn|nhs|cpr|bsn|personnummer|codicefiscale)",
              PERSON
                  + "?(?:home|postal|email)?(?:address|adresse|adres|street|postcode|postalcode|zip|zipcode|plz)",
              PERSON + "?(?:e?mail|phone|telephone|telefon|tel|mobile)" + NUMBER + "?"));

  private static final Pattern HEADING_OF_PEOPLE = Pattern.compile(PERSON);
  private static final Pattern FULL_NAME =
      Pattern.compile("\\p{Lu}[\\p{L}'’-]+,? +(?:\\p{L}+\\.? +){0,3}\\p{Lu}[\\p{L}'’-]+");
  private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+\\.\\p{L}{2,}");

  private static final Pattern SINGLE_NAME = Pattern.compile("\\p{Lu}[\\p{L}'’-]{2,}");
  private static final Pattern PHONE =
      Pattern.compile(
          "(\\+\\d{1,3}[ -]?)?(\\(\\d+\\)[ -]?)?\\d{2,4}([ -]\\d{2,4}){2,4}|\\+\\d{9,14}");

  /** No clinical value is a whole number of so many digits. */
  private static final Pattern LONG_NUMBER = Pattern.compile("\\p{Lu}{0,3}\\d{8,16}");

  /** With fewer cells, a few diagnoses would pass for names. */
  private static final int FEWEST_CELLS = 4;

  /** Holters are younger than this year, and visits lie closer together than so many. */
  private static final int BIRTHS_BEFORE = 1990;

  private static final int YEARS_OF_A_STUDY = 25;

  private IdentifyingColumns() {}

  public static List<String> among(List<String> columns, List<List<String>> rows) {
    List<String> found = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      int column = c;
      if (seemsOne(
          columns.get(c),
          ColumnCells.of(rows.stream().<Object>map(row -> row.get(column)).toList()))) {
        found.add(columns.get(c));
      }
    }
    return found;
  }

  public static boolean seemsOne(String name, ColumnCells cells) {
    String heading = letters(name);
    List<String> filled = cells.filled();
    if (HEADING.matcher(heading).matches()
        || filled.stream().anyMatch(EMAIL.asMatchPredicate())
        || (HEADING_OF_PEOPLE.matcher(heading).matches()
            && filled.stream().anyMatch(FULL_NAME.asMatchPredicate()))) {
      return true;
    }
    if (cells.suggestedType() == Variable.Type.DATE) {
      return areBirths(cells.dates());
    }
    return tellPeopleApart(filled);
  }

  /** Unlike a diagnosis or a drug, a name or a number hardly comes again but for another visit. */
  private static boolean tellPeopleApart(List<String> filled) {
    Set<String> kinds = new HashSet<>(filled);
    if (kinds.size() < FEWEST_CELLS) {
      return false;
    }
    if (mostly(kinds, LONG_NUMBER) || mostly(kinds, PHONE)) {
      return true;
    }
    long commonest =
        kinds.stream().mapToLong(kind -> Collections.frequency(filled, kind)).max().orElse(0);
    boolean areRare =
        4 * kinds.size() >= 3 * filled.size()
            || (kinds.size() > 12 && commonest <= 2 * (double) filled.size() / kinds.size() + 2);
    return areRare
        && (mostly(kinds, FULL_NAME)
            || (kinds.size() >= 2 * FEWEST_CELLS && mostly(kinds, SINGLE_NAME)));
  }

  private static boolean mostly(Set<String> cells, Pattern form) {
    return 4 * cells.stream().filter(form.asMatchPredicate()).count() >= 3L * cells.size();
  }

  private static boolean areBirths(List<LocalDate> dates) {
    double[] years = dates.stream().mapToDouble(LocalDate::getYear).toArray();
    Quantiles quantiles = new Quantiles(years);
    return quantiles.median() < BIRTHS_BEFORE
        || quantiles.at(1) - quantiles.at(0) > YEARS_OF_A_STUDY;
  }

  private static String letters(String heading) {
    return Normalizer.normalize(heading.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
        .replaceAll("[^a-z]", "");
  }
}
