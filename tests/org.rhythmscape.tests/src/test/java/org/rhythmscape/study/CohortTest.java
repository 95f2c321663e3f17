package org.rhythmscape.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.api.InputException;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.support.Engine;

class CohortTest {
  @TempDir Path folder;

  private Cohort read(String text) throws IOException, InputException {
    return Cohort.read(
        Files.writeString(folder.resolve("cohort.csv"), text), Engine.plan(Choices.NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "IVSd,LVIDd,PWd,1",
    "IVSd,LVIDd,PWd,10",
    "IVSd (mm),LVIDd_mm,PWd [mm],10",
    "ivsd_cm,lvidd_cm,pwd_cm,1"
  })
  void groupsFollowFromEchoInEitherUnit(String septum, String diameter, String wall, double scale)
      throws IOException, InputException {
    StringBuilder sheet =
        new StringBuilder(
            String.join(",", "file,group,sex,BSA,height,weight", septum, diameter, wall) + "\n");
    Map<String, double[]> rows = new LinkedHashMap<>();
    rows.put("a,,M,2,,", new double[] {1, 5, 1});
    rows.put("b,,M,2,,", new double[] {1, 5, 1.05});
    rows.put("c,,F,,160,60", new double[] {1, 5, 1});
    rows.put("d,,male,2,,", new double[] {1.4, 5, 1.4});
    rows.put("e,control,M,2,,", new double[] {1, 5, 1});
    rows.put("f,,,2,,", new double[] {1, 5, 1});
    rows.forEach(
        (start, cm) ->
            sheet.append(
                start + "," + cm[0] * scale + "," + cm[1] * scale + "," + cm[2] * scale + "\n"));
    Cohort cohort = read(sheet.toString());
    assertThat(cohort.groups()).containsExactly("NG", "CR", "H", "H", "control", "");
    assertThat(cohort.warnings()).singleElement().asString().contains("line 7");
    Function<String, Object> ofThird =
        column -> cohort.members().get(2).cells().get(cohort.columnNames().indexOf(column));
    assertThat((double) ofThird.apply("LVM")).isCloseTo(181.976, within(1e-9));
    assertThat((double) ofThird.apply("LVMI")).isCloseTo(181.976 / 1.6221, within(0.01));
    assertThat((double) ofThird.apply("RWT")).isCloseTo(0.4, within(1e-12));
    assertThat(ofThird.apply("hypertrophy")).isEqualTo("eccentric");
  }

  @Test
  void anImpossibleEchoValueIsRefused() {
    assertThatThrownBy(
            () -> read("file,sex,BSA,IVSd,LVIDd,PWd\na,M,2,1,5,1\nb,M,2,1,5,1\nc,M,2,1,50,1\n"))
        .hasMessageContainingAll("cohort.csv", "line 4", "'50'", "LVIDd");
  }

  @Test
  void aSheetFromASpreadsheetIsRead() throws IOException, InputException {
    Cohort cohort =
        read(
            "\uFEFFOur patients;;;\r\n"
                + ";;;\r\n"
                + " File ;GROUP;Start;Months\r\n"
                + "\"a;1.txt\";A ;10:05 PM;6,5\r\n"
                + ";;;\r\n");
    assertThat(cohort.members())
        .singleElement()
        .extracting(Member::name, Member::group, member -> member.cells().get(1), Member::start)
        .containsExactly("a;1.txt", "A", 6.5, Optional.of(LocalTime.of(22, 5)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,group/a,A|no column is named 'file'",
        "file,group/a,A,extra|line 2",
        "file,group|no recordings",
        "file,start/a,25:00|time of day",
        "file,group/\"a,A/b,B|quotation mark",
        "file,file/a,b|two columns",
        "file,group,group/a,A,B|two columns",
        "file,subject,subject/a,1,2|two columns"
      })
  void aFaultySheetIsExplained(String lines, String words) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cohort.csv", words);
  }
}
