package org.rhythmscape.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Run;

/** Sheets as registries and REDCap export them. The right answers are R's. */
class ClinicalSheetsTest {
  @TempDir Path folder;

  private static Run compare(Path file, String options) {
    return Run.of(
        Stream.concat(Stream.of("compare", file), Stream.of(options.split(" +"))).toArray());
  }

  private static Run compare(String name, String options) {
    return compare(Places.fixture("sheets/" + name + ".csv"), options);
  }

  private Path write(String lines) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cnsr|AVAL,CNSR --set survival.event-code=0|0.42681|36",
        "event_none|years,outcome|0.5503739|52",
        "event_none|years,alive --set survival.event-code=no|0.5503739|52",
        "status12|days,status --set survival.event-code=2|0.494782|36",
        "dates|last_contact,died --set survival.from=holter_date|0.538567|32"
      })
  void eachCodingGivesTheRightHazard(String name, String options, double ratio, int events) {
    Csv.Line row = compare(name, "--measures SDNN --survival " + options).row();
    assertThat(row.number("hazard_ratio")).isCloseTo(ratio, within(1e-6));
    assertThat(row.number("events")).isEqualTo(events);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cnsr|AVAL,CNSR|survival.event-code=0 if that is so",
        "event_none|years,censored|marks the censored",
        "event_none|years,alive|survival.event-code=no",
        "event_none|years,outcome --set survival.event-code=deth|has no event code deth",
        "status12|days,status|which of 1 and 2 is the event",
        "dates|last_contact,died|survival.from=COLUMN",
        "dates|holter_date,died --set survival.from=last_contact|negative time after"
      })
  void aCodingThatIsOpenIsRefusedWithAWayOn(String name, String options, String words) {
    compare(name, "--measures SDNN --survival " + options).failed(1, words);
  }

  @Test
  void redcapsWordsAndDatesInAnyOrderAreRead() throws IOException {
    List<Csv.Line> rows = Csv.read(Places.fixture("sheets/dates.csv"));
    for (String form : List.of("dd.MM.yyyy", "M/d/yyyy", "yyyyMMdd")) {
      UnaryOperator<String> date =
          iso -> LocalDate.parse(iso).format(DateTimeFormatter.ofPattern(form, Locale.ROOT));
      StringBuilder table = new StringBuilder("SDNN,seen,last,died\n");
      rows.forEach(
          row ->
              table.append(
                  String.join(
                      ",",
                      row.text("SDNN"),
                      date.apply(row.text("holter_date")),
                      date.apply(row.text("last_contact")),
                      row.number("died") == 1 ? "Checked\n" : "Unchecked\n")));
      Csv.Line row =
          compare(
                  Files.writeString(folder.resolve("t.csv"), table),
                  "--measures SDNN --survival last,died --set survival.from=seen")
              .row();
      assertThat(row.number("hazard_ratio")).as(form).isCloseTo(0.538567, within(1e-6));
    }
  }

  @Test
  void datesThatCouldBeReadBothWaysAreNotGuessed() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "x,seen,last,died\n1,01/01/2020,02/03/2021,1\n2,01/01/2020,03/02/2021,1\n");
    String options = "--measures x --survival last,died --set survival.from=seen";
    compare(table, options).failed(1, "sheet.date-order=day-first");
    compare(table, options + " --set sheet.date-order=month-first").succeeded();
  }

  @Test
  void aRecordIdIsTheSubjectAndOtherIdsThatRepeatAreQuestioned() throws IOException {
    assertThat(compare("redcap_events", "--measures rmssd").succeeded().err())
        .contains("'record_id' is taken to name the subjects (56 rows have 14 values)");
    Path renamed =
        Files.writeString(
            folder.resolve("t.csv"),
            Files.readString(Places.fixture("sheets/redcap_events.csv"))
                .replace("record_id", "patient"));
    assertThat(compare(renamed, "--measures rmssd").succeeded().err())
        .contains("'patient' repeats", "--declare patient=subject");
    assertThat(compare(renamed, "--measures rmssd --declare patient=subject").out())
        .isEqualTo(compare("redcap_events", "--measures rmssd").out());
  }

  @Test
  void aGroupInTheFirstRowHoldsForTheSubjectOnRequest() {
    assertThat(compare("redcap_sparse", "--measures rmssd").succeeded().err())
        .contains("36 of 48 rows", "sheet.fill-down=true");
    assertThat(
            compare("redcap_sparse", "--measures rmssd --set sheet.fill-down=true")
                .row()
                .number("p_kw"))
        .isCloseTo(0.004623, within(1e-6));
  }

  @Test
  void codesAreCategoriesUnlessDeclaredOtherwise() {
    Run coded = compare("site", "--measures RMSSD --adjust site");
    assertThat(coded.row().number("p_adjusted"))
        .isCloseTo(
            compare("site", "--measures RMSSD --adjust sitename").row().number("p_adjusted"),
            within(1e-12))
        .isCloseTo(0.18, within(0.005));
    assertThat(coded.err()).contains("codes of 3 categories", "--declare site=number");
    assertThat(
            compare("site", "--measures RMSSD --adjust site --declare site=number")
                .row()
                .number("p_adjusted"))
        .isLessThan(0.001);
    compare("site", "--declare sight=number").failed(1, "no column is named 'sight'");
    compare("site", "--declare site=numbr").failed(2, "did you mean number");
  }

  @Test
  void aPointThatMayPartThousandsIsQuestioned() {
    assertThat(compare("thousands", "--measures LF").succeeded().err())
        .contains("'1.234'", "thousands separator", "sheet.decimal=comma");
    assertThat(compare("thousands", "--set sheet.decimal=comma").row().number("median_A"))
        .isEqualTo(1666);
  }

  @Test
  void naIsNoGroupAndNoSubjectButNoneAndMinusAreGroups() throws IOException {
    Run run =
        compare(
            write("group,subject,x/none,NA,1/none,NA,2/+,NA,3/+,N.A,4/-,NA,5/-,NA,6/NA,NA,7"),
            "--measures x");
    assertThat(run.row().cells())
        .containsEntry("n_none", "2")
        .containsEntry("n_-", "2")
        .doesNotContainKey("n_NA");
    assertThat(run.err())
        .contains("line 8: the row has no group")
        .doesNotContain("several recordings");
  }

  @Test
  void aRepeatedHeadingStopsOnlyWhatNeedsIt() throws IOException {
    Path table = write("group,x,y,y/A,1,2,9/A,2,3,8/B,3,4,7/B,4,5,6");
    assertThat(compare(table, "--measures x").succeeded().err())
        .contains("two columns are named 'y'");
    compare(table, "--measures y").failed(1, "two columns are named 'y'");
    compare(table, "--measures x --adjust y").failed(1, "two columns are named 'y'");
    assertThat(Run.of("compare", table, "--measures", "y [4]").row().number("median_A"))
        .isEqualTo(8.5);
  }

  @Test
  void theMusicSheetGivesASurvivalAnalysisAsItIs() {
    Path sheet = Places.shared("data/music/subject-info.csv");
    Function<String, Run> survival =
        more ->
            Run.of(
                Stream.concat(
                        Stream.of("compare", sheet, "--measures", "SDNN", "--survival"),
                        Stream.of(("Follow-up period from enrollment," + more).split(";")))
                    .toArray());
    Csv.Line byCause = survival.apply("Cause of death;--set;survival.event-code=1,3,6,7").row();
    assertThat(byCause.cells()).containsEntry("n", "587").containsEntry("events", "143");
    assertThat(byCause.number("hazard_high")).isLessThan(1);
    assertThat(survival.apply("Exit of the study;--set;survival.event-code=3").succeeded().err())
        .contains("survival.blank-is-censored=true");
    assertThat(
            survival
                .apply(
                    "Exit of the"
                        + " study;--set;survival.event-code=3;--set;survival.blank-is-censored=true")
                .row()
                .text("hazard_ratio"))
        .isEqualTo(byCause.text("hazard_ratio"));
  }
}
