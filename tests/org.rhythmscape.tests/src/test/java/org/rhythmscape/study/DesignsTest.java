package org.rhythmscape.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.analysis.Analysis;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.DataSetAnalysis;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.runtime.catalogue.ClassPathCatalogue;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Designs;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** The designs as a user meets them, and what they say when the data are poor. */
@Slow
class DesignsTest extends SimulatedStudies {
  @Test
  void aSmallChangeInEveryoneIsFoundOnlyInPairs() throws IOException {
    Path file =
        table(
            "subject,group,x",
            24,
            r ->
                r / 2
                    + (r % 2 == 0 ? ",before," : ",after,")
                    + (20 + 7 * (r / 2) + r % 2 * (5 + r / 100.0)));
    Run unpaired = Run.of("compare", file);
    assertThat(unpaired.row().number("p_kw")).isGreaterThan(0.5);
    assertThat(unpaired.err()).contains("--design paired");
    Csv.Line row = Run.of("compare", file, "--paired").row();
    assertThat(row.number("p_paired")).isCloseTo(2 / 4096.0, within(1e-12));
    assertThat(row.number("change_before_to_after")).isCloseTo(5.12, within(1e-9));
    assertThat(row.number("p_family")).isLessThan(0.01);
    assertThat(row.columns()).doesNotContain("p", "p_kw");
  }

  @Test
  void whatOnlyFollowsTheHeartRateDoesNotHoldBeyondIt() throws IOException {
    Random random = new Random(1);
    Path file =
        table(
            "group,meanRR,echo,own",
            60,
            r -> {
              double interval = 800 + 100 * (r % 2) + 50 * random.nextGaussian();
              return r % 2
                  + ","
                  + interval
                  + ","
                  + (interval + 30 * random.nextGaussian())
                  + ","
                  + (2.5 * (r % 2) + random.nextGaussian());
            });
    Run run = Run.of("compare", file);
    assertThat(run.rows())
        .allMatch(row -> row.number("p_family") < 0.01)
        .extracting(row -> row.text("beyond_hr"))
        .containsExactly("", "false", "true");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--outcome EF|2 of 12 recordings lack EF",
        "--adjust age,twice|twice adds nothing",
        "--adjust copy|the group follows from that",
        "--survival age,rare|too few events",
        "--survival age,all|unbounded",
        "--survival age,never|the number of events is 0",
        "--paired|1 of 6 subjects lack a recording",
        "--outcome never|never does not vary"
      })
  void poorDataGiveANumberOrAReason(String options, String words) throws IOException {
    Path file =
        table(
            "subject,group,x,age,twice,copy,EF,rare,all,never",
            12,
            r ->
                String.join(
                    ",",
                    "s" + r / 2,
                    r == 11 || r % 2 == 0 ? "A" : "B",
                    "" + r,
                    "" + (40 + r),
                    "" + 2 * (40 + r),
                    r == 11 || r % 2 == 0 ? "a" : "b",
                    r < 2 ? "NA" : "" + r % 5,
                    r == 3 ? "yes" : "no",
                    "1",
                    "0"));
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("compare", file, "--measures", "x"), Stream.of(options.split(" ")))
                .toArray());
    assertThat(run.rows()).hasSize(1);
    assertThat(run.err()).contains(words).doesNotContain("no finite number", "failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--outcome ef2|1|no column",
        "--outcome note|1|has 'low'",
        "--adjust stray|1|'<5'",
        "--survival age,code|1|could mean either",
        "--survival minus,dead|1|negative",
        "--paired|1|'subject'",
        "--survival age|2|two columns",
        "--paired --outcome age|2|one design",
        "--design outcome|1|--outcome COLUMN"
      })
  void aWrongColumnStopsAStudyBeforeAnyWork(String options, int exit, String words)
      throws IOException {
    Path sheet =
        table(
            "file,group,age,note,stray,code,minus,dead",
            8,
            r ->
                "absent.txt,"
                    + r % 2
                    + ","
                    + (40 + r)
                    + ",low,"
                    + (r == 0 ? "<5" : r)
                    + ","
                    + (1 + r % 2)
                    + ","
                    + (r - 1)
                    + ",1");
    study(sheet, (Object[]) options.split(" ")).failed(exit, words);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--paired,paired-lines,change within subjects",
    "--outcome EF,scatter,go with EF",
    "'--survival years,died',kaplan-meier,hazard of died"
  })
  void eachDesignCoversTheScanAndComesBackFromItsFiles(String options, String figure, String claim)
      throws Exception {
    Path sheet =
        cohort(
            "group,subject,EF,years,died,age",
            24,
            r ->
                (r < 12 ? "A" : "B")
                    + ","
                    + (options.contains("paired") ? r % 12 : r)
                    + ","
                    + (70 - r + r % 3)
                    + ","
                    + (30 - r + 2 * (r % 4))
                    + ","
                    + (r % 5 == 0 ? 0 : 1)
                    + ","
                    + r * 5 % 7);
    study(sheet, (Object[]) (options + " --adjust age").split(" ")).succeeded();
    Path out = folder.resolve("out");
    assertThat(pair("RMSSD").cells())
        .containsEntry("confirmed", "true")
        .containsEntry("beyond_hr", "true")
        .containsEntry("confirmed_adjusted", "true");
    assertThat(pair("RMSSD").number("mean_effect") * (options.contains("outcome") ? -1 : 1))
        .isGreaterThan(0.5);
    assertThat(pair("meanRR").text("confirmed")).isEqualTo("false");
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .contains(claim, "when adjusted for age", "The patients")
        .doesNotContain("NaN", "Kruskal–Wallis p");
    for (String form : List.of("csv", "png")) {
      Run.of("plot", figure, out, "--out", folder.resolve("figure." + form)).succeeded();
    }
    assertThat(folder.resolve("figure.csv"))
        .hasSameBinaryContentAs(out.resolve("figures/" + figure + ".csv"));
    Run.of("plot", "roc", out, "--out", folder.resolve("figure.csv")).failed(1, "another design");
    StringWriter again = new StringWriter();
    Analysis.onClassPath(warning -> {})
        .study(Files.copy(out.resolve("study.yaml"), out.resolve("copy.yaml")))
        .table("discriminators")
        .writeCsv(again);
    assertThat(out.resolve("discriminators.csv")).hasContent(again.toString());
  }

  @Test
  void theCurvesOfSurvivalAndTheirNumbersAtRiskAreRight() throws IOException {
    String[] cells = {"2,1", "2,0", "4,1", "6,0", "1,1", "1,1", "3,0", "5,1"};
    study(cohort("years,died", 8, r -> cells[r]), "--survival", "years,died").succeeded();
    Run.of(
            "plot",
            "kaplan-meier",
            folder.resolve("out"),
            "--measures",
            "RMSSD",
            "--out",
            folder.resolve("km.csv"))
        .succeeded();
    List<Csv.Line> rows = Csv.read(folder.resolve("km.csv"));
    assertThat(rows)
        .filteredOn(row -> "up to the median".equals(row.text("layer")))
        .extracting(row -> row.number("y"))
        .containsExactly(1.0, 1.0, 0.75, 0.75, 0.375, 0.375, 0.375);
    assertThat(rows)
        .filteredOn(row -> "at risk, above the median".equals(row.text("layer")))
        .extracting(row -> row.text("value"))
        .containsExactly("4", "4", "2", "2", "1", "1", "0");
  }

  @Test
  void aPluginAddsADesignAndAnAnalysis() throws IOException {
    Path sheet = cohort("group", 12, r -> "A");
    Run run =
        Run.with(
                ClassPathCatalogue.load(new Drift(), new Count()),
                Lists.study(
                    sheet,
                    folder.resolve("out"),
                    "--measures",
                    "RMSSD,meanRR",
                    "--design",
                    "drift"))
            .succeeded();
    assertThat(pair("RMSSD").text("confirmed")).isEqualTo("true");
    assertThat(run.err())
        .containsOnlyOnce("the design drift failed with UnsupportedOperationException");
    assertThat(folder.resolve("out/count.csv")).hasContent("rows\n12");
    assertThat(folder.resolve("out/report.html"))
        .content(UTF_8)
        .contains("Measures in windows drift along the sheet", "Counts the rows");
  }

  /** Whether values rise or fall with their row. Its columns throw. */
  private static final class Drift implements StudyDesign {
    @Override
    public Declaration declaration() {
      return Declaration.of("drift", 1, "Do values drift?");
    }

    @Override
    public GroupRole groups() {
      return GroupRole.UNUSED;
    }

    @Override
    public Question ask(DataSet data, List<Variable> covariates, Settings settings) {
      Question byRow =
          Designs.ask(
              "outcome",
              data.with(
                  List.of(
                      Variable.numeric(
                          "row", IntStream.range(0, data.size()).asDoubleStream().toArray())),
                  List.of()),
              covariates,
              "outcome.column=row");
      return new Question() {
        @Override
        public String claim() {
          return "drift along the sheet";
        }

        @Override
        public String method() {
          return "By rows.";
        }

        @Override
        public int[] shuffle(Random random) {
          return byRow.shuffle(random);
        }

        @Override
        public CellTests test(double[][] values, int cells) {
          return byRow.test(values, cells);
        }

        @Override
        public List<Statistic> columns(double[] values) {
          throw new UnsupportedOperationException();
        }
      };
    }
  }

  private static final class Count implements DataSetAnalysis {
    @Override
    public Declaration declaration() {
      return Declaration.of("count", 1, "Counts the rows");
    }

    @Override
    public List<List<Statistic>> analyse(DataSet data, Settings settings) {
      return List.of(List.of(Statistic.of("rows", data.size())));
    }
  }
}
