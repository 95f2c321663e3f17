package org.rhythmscape.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.recording.Recording;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.support.Engine;
import org.rhythmscape.support.HolterFiles;
import org.rhythmscape.support.NormalIntervals;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Workbooks;

/** In these tables, / ends a line. */
class BeatTableTest {
  @TempDir Path folder;

  private Path write(String table) throws IOException {
    return Files.writeString(folder.resolve("table.txt"), table.replace('/', '\n') + "\n");
  }

  private static String normal(Path file, String... settings) throws InputException {
    return NormalIntervals.of(file, settings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "800 N/812 N/500 V/1100 N/1001 N",
        "N;0,8/N;0,812/V;0,5/N;1,1/N;1,001",
        "Holter export/Age;64//No.;RR interval [ms];Beat"
            + " type/1;800;Normal/2;812;Normal//3;500;PVC/4;1100;Normal/5;1001;Normal/;;",
        ",rr,label/0,800,n/1,812,n/2,500,v/3,1100,n/4,\"1,001\",n",
        "\"RR\" \"label\"/\"1\" 800 \"N\"/\"2\" 812 \"N\"/\"3\" 500 \"V\"/\"4\" 1100 \"N\"/\"5\""
            + " 1001 \"N\"",
        "# time (s) label/0 N/0.8 N/1.612 N/2.112 V/2.5 +/3.212 N/4.213 N",
        "time_ms,type/1700000000000,N/1700000000800,N/1700000001612,N/1700000002112,V/1700000003212,N/1700000004213,N",
        "23:59:58.000\tN/23:59:58.800\tN/23:59:59.612\tN/00:00:00.112\tV/00:00:01.212"
            + "\tN/00:00:02.213\tN",
        "2020-01-01T23:59:58.000Z,N/2020-01-01T23:59:58.800Z,N/2020-01-01T23:59:59.612Z,N/2020-01-02T00:00:00.112Z,V/2020-01-02T00:00:01.212Z,N/2020-01-02T00:00:02.213Z,N",
        "Time;HR;RR;QT;Label/10:00:00;;;;N/10:00:01;75;800;400;N/10:00:02;74;812;401;N/10:00:02;120;500;380;V/10:00:03;55;1100;410;N/10:00:04;60;1001;405;N",
        "0.8 800 N/1.612 812 N/2.112 500 V/3.212 1100 N/4.213 1001 N",
        "time,rr,label/0,800,N/0.8,812,N/1.612,500,N/2.112,1100,V/3.212,1001,N",
        "RR\tflaga/800\t0/812\t0/500\t1/1100\t1/1001\t0",
        "t,label,/0, N/0.8, N/1.612, N/2.112, V/3.212, N/4.213, N",
        "RR,/\uff10.\uff18,/0.812,/3.5,/1.001,",
        "rr;remark/800;/812;/500;V/1100;/1001;",
        "sex,rr,beat/F,800,N/F,812,N/F,500,V/F,1100,N/F,1001,N"
      })
  void everyLayoutGivesTheSameIntervals(String table) throws IOException, InputException {
    assertThat(normal(write(table))).isEqualTo("800 812 /1001");
    assertThat(Engine.read(write(table), "input.time-zone=UTC").warnings()).isEmpty();
  }

  @Test
  void samplesAndNumberLabelsAreAskedFor() throws IOException, InputException {
    Path file = write("sample,code/0,1/400,1/806,1/1056,5/1606,1/2106,1");
    Run.of("beats", file).failed(1, "--rate");
    Run.of("beats", file, "--rate", 500).failed(1, "line 2", "text.labels");
    assertThat(normal(file, "input.rate=500", "text.labels=1=N,*=V")).isEqualTo("800 812 /1000");
    Run.of("beats", file, "--set", "text.labels=1").failed(2, "LABEL=MEANING");
  }

  @Test
  void aFlagDecidesOnItsOwnIntervalAlone() throws IOException, InputException {
    Path file =
        write(
            "time[min]\trri[ms]\trr-flags[]\trr-systolic[mmHg]/0.01333\t800.0\t0.000000"
                + "\t120/0.02167\t500.0\t2.000000\t121/0.04\t1100.0\t0.000000\t119/0.05333\t800.0"
                + "\t38717.000000\t118");
    assertThat(normal(file)).isEqualTo("800 /1100");
    assertThat(normal(file, "text.labelled=beats")).isEqualTo("800");
    assertThat(Engine.read(file).warnings()).singleElement().asString().contains("line 5", "flag");
  }

  @Test
  void timesBesideIntervalsShowMissingRowsAndTheStart() throws IOException, InputException {
    Path file =
        write(
            "time;NN/23:59:58.800;800/23:59:59.610;810/00:00:02.110;900/00:00:03.020;910/00:00:03.900;880");
    assertThat(normal(file)).isEqualTo("800 810 /900 910 880");
    Recording read = Engine.read(file).recording();
    assertThat(read.start()).contains(LocalTime.of(23, 59, 58));
    assertThat(read.time(read.beatCount() - 1)).isCloseTo(5.9, within(1e-9));
    assertThat(read.warnings()).singleElement().asString().contains("line 4", "text.time-column");
    assertThat(Engine.read(write("0:00:00.500/0:00:01.300/0:00:02.112")).recording().start())
        .as("time since the start")
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "800/810/#VALUE!/900/910",
        "800/810/NA/900/910",
        "rr;type/800;N/810;N/rr;type/900;N/910;N",
        "1;800/2;810/3;/4;900/5;910/Mean;855"
      })
  void aStrayLineLeavesABreak(String table) throws IOException, InputException {
    assertThat(normal(write(table))).isEqualTo("800 810 /900 910");
    assertThat(Engine.read(write(table)).warnings().get(0).toString()).contains("leaves a break");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RR/ca. 790/800/810",
        "NaN/800/810",
        "rr;type/#DIV!;N/800;N/810;N",
        "rr;label/800/810",
        "800/810/0.79"
      })
  void nothingIsLostInSilence(String table) throws IOException, InputException {
    assertThat(normal(write(table))).isEqualTo("800 810");
    assertThat(Engine.read(write(table)).warnings()).hasSize(1);
  }

  @Test
  void aStrayLineThatCanHideNoBeatLeavesNone() throws IOException, InputException {
    assertThat(normal(write("t;rr/0.8;800/1.61;810/page 2/2.51;900/3.42;910")))
        .isEqualTo("800 810 900 910");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "800;400/812;410/790;395|text.column",
        "0.8;0.41/1.61;0.40/2.4;0.42/3.2;0.41|text.column",
        "800;N;V/812;V;N/790;N;N|text.label-column",
        "800;1/812;1/500;5/1100;1|text.labels",
        "800;ok/812;ok/500;Zzyzxowska/1100;ok|text.labels",
        "RR (ms)/0.8/0.812/0.79|--unit",
        "10:00:01/10:00:02/10:00:03|too coarse",
        "HR (bpm)/72/75/71|--unit"
      })
  void anAmbiguityNamesItsOption(String table, String words) throws IOException {
    Run run = Run.of("beats", write(table));
    run.failed(1, "table.txt", words);
    assertThat(run.err()).doesNotContain(HolterFiles.SURNAME);
  }

  @Test
  void aRareLabelFarDownIsNotMissed() throws IOException, InputException {
    assertThat(normal(write("800;/810;/".repeat(2000) + "500;V/1100;/790;"))).endsWith("810 /790");
  }

  @Test
  void aWorkbookReadsLikeText() throws IOException, InputException {
    Path file =
        Files.write(
            folder.resolve("beats"),
            Workbooks.of(
                "Notes",
                "Title\n\n;RR;label\n;0.80000000000000004;N\n;0,812;N\n;=;N\n;1.001;N",
                "RR\n700\n710"));
    assertThat(normal(file)).isEqualTo("800 812 /1001");
    assertThat(Engine.read(file).warnings())
        .anyMatch(warning -> warning.toString().contains("text.worksheet=3"));
    assertThat(normal(file, "text.worksheet=tab 3")).isEqualTo("700 710");
    Files.write(file, Workbooks.of("@0.5\n@0.500009259259259\n@0.500018657407407"));
    assertThat(normal(file)).isEqualTo("800 812");
    assertThat(Engine.read(file).recording().start()).contains(LocalTime.NOON);
  }

  @Test
  void cohortSheetsAndComparedTablesMayBeWorkbooks() throws IOException, InputException {
    Path sheet =
        Files.write(
            folder.resolve("c.xlsx"),
            Workbooks.of(
                "Read me",
                "Cohort\nfile;group;start;months\na.txt;x;@0.920138888888889;1.125\nb.txt;y;;2,5"));
    assertThat(Cohort.read(sheet, Engine.plan(Choices.NONE)).members())
        .extracting(member -> member.name() + member.start() + member.cells().get(1))
        .containsExactly("a.txtOptional[22:05]1.125", "b.txtOptional.empty2.5");
    String table = "group;x\na;1.125\na;2.25\na;3\nb;4\nb;5.5\nb;7";
    assertThat(
            Run.of("compare", Files.write(sheet, Workbooks.of(table)), "--group", "group")
                .succeeded()
                .out())
        .isEqualTo(Run.of("compare", write(table), "--group", "group").out());
  }

  @Test
  void inputBeyondTheLimitsIsRefused() throws IOException {
    Run.of("info", write("800 ".repeat(300_000))).failed(1, "line 1", "1,000,000 characters");
    Run.of("info", write("1/".repeat(5_000_001))).failed(1, "5,000,000 rows");
    byte[] workbook = Workbooks.of("RR\n700\n710");
    int directory = new String(workbook, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(workbook).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 1 << 30);
    Run.of("info", Files.write(folder.resolve("big.xlsx"), workbook))
        .failed(1, "unpacks to 1024 MB");
    ByteBuffer.wrap(workbook).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
    Run.of("info", Files.write(folder.resolve("big.xlsx"), workbook)).failed(1, "damaged");
  }

  @Test
  void aStrayByteOrPaddingSplitsNoGroup() throws IOException, InputException {
    ByteArrayOutputStream sheet = new ByteArrayOutputStream();
    sheet.write(
        ("file,group\n" + "a.txt,zdr\u00f3w\n".repeat(9) + "b.txt,zdr\u00f3w\0\n").getBytes(UTF_8));
    sheet.write("c.txt,zdr\u00f3w\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(
            Cohort.read(
                    Files.write(folder.resolve("c.csv"), sheet.toByteArray()),
                    Engine.plan(Choices.NONE))
                .groups())
        .containsOnly("zdr\u00f3w");
  }

  @ParameterizedTest
  @CsvSource({"400,1", "800,1", "1450,1", "800,60"})
  void roundedClockTimesLeaveNoFalseBreak(int interval, int grain)
      throws IOException, InputException {
    StringBuilder table = new StringBuilder("time;RR");
    long elapsed = 0;
    for (int step : new Random(1).ints(2000, interval - 50, interval + 50).toArray()) {
      elapsed += step;
      table.append(
          "/" + LocalTime.of(23, 55).plusSeconds(elapsed / 1000 / grain * grain) + ";" + step);
    }
    assertThat(normal(write(table.toString())).split(" "))
        .hasSize(2000)
        .noneMatch(cell -> cell.contains("/"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 300})
  void rowsThatAreNotBeatsAreRefused(double step) throws IOException {
    Path file =
        write(
            "time (s);RR"
                + IntStream.range(0, 30)
                    .mapToObj(i -> "/" + i * step + ";" + (800 + i % 7))
                    .collect(Collectors.joining()));
    Run.of("metrics", file).failed(1, "may not be beats", "text.time-column=none");
  }
}
