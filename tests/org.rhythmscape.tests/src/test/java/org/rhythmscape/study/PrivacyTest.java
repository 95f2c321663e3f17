package org.rhythmscape.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.privacy.Disclosure;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Engine;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Run;

/** What the results tell of who a patient is. */
class PrivacyTest {
  @TempDir Path folder;

  private Optional<Problem> warningOf(String column, String cell)
      throws IOException, InputException {
    Plan plan = Engine.plan(Choices.NONE);
    Path sheet =
        Files.writeString(
            folder.resolve("c.csv"), "file,group," + column + "\na.txt,A," + cell + "\n");
    return new Disclosure(Cohort.read(sheet, plan), plan).warning();
  }

  @ParameterizedTest
  @CsvSource({
    "patient_name,x",
    "Date of Birth,x",
    "DOB,x",
    "Surname,x",
    "First name,x",
    "Name,x",
    "MRN,1",
    "PESEL,1",
    "Imię i nazwisko,x",
    "Geburtsdatum,x",
    "data ur.,x",
    "geb.,x",
    "d,1951-03-02",
    "Patient ID,1",
    "NHS number,1",
    "e-mail,x",
    "contact,a@b.org",
    "subject,Jan Kowalski",
    "patient,Anna Nowak"
  })
  void anIdentifyingColumnIsNamed(String column, String cell) throws IOException, InputException {
    assertThat(warningOf(column, cell).orElseThrow().cause()).contains(column);
  }

  @ParameterizedTest
  @CsvSource({
    "age,50",
    "sex,M",
    "drug_name,x",
    "birth_weight,3",
    "subject,s01",
    "patient,17",
    "NYHA,II",
    "diagnosis,Heart Failure",
    "holter_date,2019-05-06"
  })
  void aClinicalColumnIsNot(String column, String cell) throws IOException, InputException {
    assertThat(warningOf(column, cell)).isEmpty();
  }

  @Test
  void namesStayOutOfEveryFileOnRequestAndNoNumberChanges() throws IOException {
    Lists.cohort(folder, "A", "B");
    StringBuilder rows =
        new StringBuilder("file,group,subject,months,patient_name,date_of_birth,age\n");
    for (int r = 0; r < 8; r++) {
      Files.move(folder.resolve("r" + r + ".txt"), folder.resolve("Secret" + r + ".txt"));
      rows.append(
          "Secret"
              + r
              + ".txt,"
              + "AB".charAt(r / 4)
              + ",Secret-"
              + r / 2
              + ","
              + 5 * r
              + ",Jan Secret,1950-02-0"
              + (r + 1)
              + ",70\n");
    }
    Files.write(folder.resolve("SecretOther.atr"), new byte[] {100, 4, 100, 4, 100, 4, 0, 0});
    Path sheet =
        Files.writeString(
            folder.resolve("cohort.csv"), rows + "SecretOther.atr,A,,,,,\nSecretGone.txt,B,,,,,\n");
    Path open = folder.resolve("open");
    assertThat(Run.of(Lists.study(sheet, open, "--measures", "SDNN")).succeeded().err())
        .contains("'patient_name', 'date_of_birth'", "--leave-out identifying", "--codes");

    Path out = folder.resolve("out");
    // An earlier run without codes has filled the folder's cache.
    Run.of(Lists.study(sheet, out, "--measures", "SDNN")).succeeded();
    assertThat(
            Run.of(
                    Lists.study(
                        sheet, out, "--measures", "SDNN", "--leave-out", "identifying", "--codes"))
                .succeeded()
                .err())
        .doesNotContain("identify patients");
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(textOf(file)).as(file.toString()).doesNotContain("Secret", "1950-02");
      }
    }
    assertThat(Csv.read(out.resolve("measures.csv")).get(2).cells())
        .containsEntry("recording", "R003")
        .containsEntry("subject", "S002")
        .containsEntry("age", "70");
    assertThat(Csv.read(out.resolve("excluded.csv")))
        .extracting(row -> row.text("recording"))
        .containsExactly("R009", "R010");
    assertThat(out.resolve("comparison.csv"))
        .hasSameBinaryContentAs(open.resolve("comparison.csv"));
    Run.of(Lists.study(sheet, out, "--leave-out", "patient_nam"))
        .failed(1, "did you mean patient_name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true|Anna Nowak/Jan Kowalski/Ewa Lis/Olaf Berg",
        "true|Nowak/Kowalski/Lis/Berg/Wrona/Sowa/Kania/Gil",
        "true|44051401359/02070803628/90090515836/92071314764",
        "true|601 234 567/602 234 567/603 234 567/604 234 567",
        "true|12.03.2011/25.07.1984/01.12.2019/30.01.1999",
        "false|Dilated Cardiomyopathy/Heart Failure/Heart Failure/Heart Failure/Valve Disease/Valve"
            + " Disease/Heart Attack/Heart Attack",
        "false|2019-05-06/2020-05-06/2021-05-06/2022-05-06",
        "false|104523/98311/120044/87123"
      })
  void aColumnIsKnownByItsCellsWhateverItsHeading(boolean identifies, String cells)
      throws IOException, InputException {
    assertThat(warningOf("x", cells.replace("/", "\na.txt,A,")).isPresent()).isEqualTo(identifies);
  }

  @Test
  void whatIsLeftOutOrCodedIsInNoFile() throws IOException {
    Lists.cohort(folder, "A", "B");
    StringBuilder rows = new StringBuilder("file,group,subject,months,label,note,dose\n");
    for (int r = 0; r < 8; r++) {
      String name = "Secret" + "abcdefgh".charAt(r);
      Files.move(folder.resolve("r" + r + ".txt"), folder.resolve(name + "_night.txt"));
      rows.append(
              String.join(
                  ",",
                  name + "_night.txt",
                  r < 4 ? "A" : "B",
                  "Secret-" + r / 2,
                  10 * r + ".4321",
                  name.toUpperCase(Locale.ROOT),
                  r == 1 ? "see " + name + "_night.txt" : "",
                  r == 2 ? "-77777" : "" + r))
          .append('\n');
    }
    Path sheet = Files.writeString(folder.resolve("cohort.csv"), rows);
    Path out = folder.resolve("out");
    Run.of(Lists.study(sheet, out, "--measures", "SDNN")).succeeded();
    Path figure = folder.resolve("figure.csv");
    Run.of("plot", "by-patient", out, "--set", "privacy.codes=true", "--out", figure).succeeded();
    assertThat(figure).content().contains("S004").doesNotContain("Secret");
    assertThat(
            Run.of(
                    "trend",
                    out.resolve("measures.csv"),
                    "--measures",
                    "SDNN",
                    "--set",
                    "privacy.codes=true")
                .succeeded()
                .out())
        .contains("S004")
        .doesNotContain("Secret");

    Run.of(Lists.study(sheet, out, "--measures", "SDNN", "--codes", "--leave-out", "months,dose"))
        .succeeded();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(textOf(file))
            .as(file.toString())
            .doesNotContainIgnoringCase("Secret")
            .doesNotContainPattern("\\b[1-7]0\\.4321\\b|-77777");
      }
    }
    assertThat(out.resolve("figures/follow-up.csv")).doesNotExist();
    assertThat(Csv.read(out.resolve("measures.csv")).get(1).cells())
        .containsEntry("label", "R002")
        .containsEntry("note", "R002");
  }

  private static String textOf(Path file) throws IOException {
    if (!file.endsWith(FolderFiles.RESULT)) {
      return new String(Files.readAllBytes(file), UTF_8);
    }
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      assertThat(zip.getNextEntry().getName()).isEqualTo("result.json");
      return new String(zip.readAllBytes(), UTF_8);
    }
  }
}
