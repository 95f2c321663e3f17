package org.rhythmscape.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.api.InputException;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.support.Engine;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** A study goes by the roles of its columns, and its methods by what was done. */
@Slow
class ColumnsTest extends SimulatedStudies {
  private String report() throws IOException {
    return Files.readString(folder.resolve("out/report.html"));
  }

  @Test
  void declaredRolesDoWhatTheUsualNamesDoAndComeBackFromTheStudyFile() throws IOException {
    IntFunction<String> cells = r -> "AB".charAt(r / 6) + ",p" + r / 2 + "," + (3 + 7 * r);
    study(cohort("group,subject,months", 12, cells)).succeeded();
    String usual = Files.readString(folder.resolve("out/trend.csv"));
    Path sheet = table("path,arm,who,after_months", 12, r -> "r" + r + ".txt," + cells.apply(r));
    study(
            sheet,
            "--declare",
            "path=file",
            "--declare",
            "arm=group",
            "--declare",
            "who=subject",
            "--declare",
            "after_months=visit-time")
        .succeeded();
    assertThat(folder.resolve("out/trend.csv")).hasContent(usual);
    assertThat(folder.resolve("out/study.yaml"))
        .content()
        .contains("format: 3", "who: subject, text", "column: arm");
    assertThat(Run.of("columns", folder.resolve("out/study.yaml")).rows())
        .extracting(row -> row.text("role"))
        .containsExactly("file", "group", "subject", "visit-time");
    Run.of("study", folder.resolve("out/study.yaml"), "--out", folder.resolve("again")).succeeded();
    assertThat(folder.resolve("again/trend.csv")).hasContent(usual);
    assertThat(
            Run.of(
                    "plot",
                    "boxes",
                    folder.resolve("out/study.yaml"),
                    "--out",
                    folder.resolve("f.csv"))
                .succeeded()
                .err())
        .isEmpty();
    assertThat(
            Run.of(
                    "plot",
                    "boxes",
                    folder.resolve("out"),
                    "--declare",
                    "who=data",
                    "--out",
                    folder.resolve("f.csv"))
                .succeeded()
                .err())
        .contains("another choice of columns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{age: 'data, numbr'}|did you mean number",
        "{a: subject, b: subject}|give it to one column",
        "{age: 'number, text'}|one role and one type"
      })
  void aFaultyDeclarationNamesItsLine(String columns, String words) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"), "format: 3\ncohort: table.csv\ncolumns: " + columns + "\n");
    Run.of("study", file, "--out", folder.resolve("out")).failed(1, "line 3", words);
  }

  @Test
  void theTimeToAnEventIsNoTimeOfAVisitAndAColumnNamedGeometryNoEcho() throws IOException {
    study(
            cohort(
                "subject,months,died,geometry",
                12,
                r -> "s" + r + "," + (30 - r) + "," + r % 2 + "," + "xy".charAt(r % 2)),
            "--survival",
            "months,died")
        .succeeded();
    assertThat(report())
        .doesNotContain("since the transplant", "regressed on the", "echocardiography");
    assertThat(folder.resolve("out/trend.csv")).doesNotExist();
  }

  @Test
  void groupsFromTheEchoAreInTheMethodsAndTheProvenance() throws IOException {
    Run run =
        study(
                cohort(
                    "sex,BSA,IVSd,LVIDd,PWd",
                    12,
                    r -> "M,2," + (r < 6 ? 0.9 : 1.4) + ",5." + r + "," + (r < 6 ? 0.9 : 1.4)))
            .succeeded();
    assertThat(report()).contains("Heart rhythm in NG and H", "By echocardiography");
    assertThat(run.err()).doesNotContain("IVSd", "LVMI");
    assertThat(folder.resolve("out/provenance.json")).content().contains("\"id\": \"echo\"");
  }

  @Test
  void aRowsOwnProtocolIsInTheMethodsAndIsNotToBeAdjustedForWhereItIsTheGrouping()
      throws IOException {
    Path sheet =
        cohort("group,start,protocol", 12, r -> r < 6 ? "A,01:00," : "B,01:00,01:01-01:07");
    Run run = study(sheet).succeeded();
    assertThat(run.err())
        .contains("the protocol coincides with the groups")
        .doesNotContain("--adjust protocol");
    assertThat(report())
        .contains(
            "In 6 recordings, the protocol whole kept",
            "In 6 recordings, the protocol whole from 01:01 to 01:07 had these steps: clock-range");
    assertThat(folder.resolve("out/provenance.json"))
        .content()
        .contains("\"protocol\": \"whole from 01:01 to 01:07\"", "\"id\": \"clock-range\"");
    Run.of("study", folder.resolve("out/study.yaml"), "--out", folder.resolve("again")).succeeded();
  }

  @Test
  void everyWarningThatBearsOnAFindingIsInTheReport() throws IOException {
    Path sheet = cohort("group,age", 12, r -> r / 6 + "," + (r == 3 ? 9999 : 40 + r * 5 % 12));
    Files.copy(
        folder.resolve("r0.txt"), folder.resolve("r1.txt"), StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(folder.resolve("r2.txt"), "@\n", StandardOpenOption.APPEND);
    Run run = study(sheet).succeeded();
    assertThat(run.err()).contains("has the same content", "looks like a code", "r2.txt");
    String text = report().replace("&quot;", "\"");
    assertThat(text.substring(0, text.indexOf("Appendix")))
        .contains("has the same content as line 2", "looks like a code");
    assertThat(run.err().lines().filter(line -> line.startsWith("warning: ")))
        .allSatisfy(
            line ->
                assertThat(text)
                    .contains(line.replaceFirst("^warning: (\\S*/)?", "").split("; ")[0]));
  }

  @Test
  void pointsThatPartThousandsGoByTheSheetsDecimalCommas() throws IOException, InputException {
    Path sheet =
        Files.writeString(
            folder.resolve("c.csv"), "file;group;BNP;BMI\na;A;1.234;24,5\nb;B;987;31,25\n");
    assertThat(Cohort.read(sheet, Engine.plan(Choices.NONE)).members().get(0).cells())
        .containsExactly(1234.0, 24.5);
  }
}
