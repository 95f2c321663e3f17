package org.rhythmscape.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;
import org.rhythmscape.tables.write.ReaderNumbers;

/** Runs seeded studies of every design, and holds each statement against the tables. */
@Slow
class StatementsTest extends SimulatedStudies {
  private static final double ALPHA = 0.05;
  private static final List<String> DESIGNS =
      List.of("", "--test-groups A,C", "--paired", "--outcome EF", "--survival years,died");
  private static final Pattern ABSENCE =
      Pattern.compile(
          "(?i)does not (hold|differ)|do not differ|only windows|no measures? |form no |there"
              + " (is|are) no |fails");
  private static final Pattern HIGHER =
      Pattern.compile(
          "higher in ([ABC](?:(?:, | and )[ABC])*) than in ([ABC](?:(?:, | and )[ABC])*)");

  private List<Csv.Line> sheet = List.of();

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("statements.studies", 20));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyStatementAgreesWithTheTables(int seed) throws IOException {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    String design = DESIGNS.get(seed % DESIGNS.size());
    Path file = simulate(random, design.contains("paired"));

    String options =
        design
            + (random.nextBoolean() ? " --adjust age" : "")
            + " --sizes "
            + (random.nextInt(3) == 0 ? "none" : "21..26,100")
            + (random.nextInt(4) == 0 ? " --cluster" : "")
            + (design.isEmpty() && random.nextBoolean()
                ? " --predict --set models.shuffles=39"
                : "");
    Run run =
        Run.of(
                Stream.concat(
                        Stream.of(
                            "study",
                            file,
                            "--out",
                            folder.resolve("out"),
                            "--protocol",
                            "whole",
                            "--measures",
                            "meanRR,meanHR,SDNN,RMSSD,p_a,sTE"),
                        Stream.of(options.strip().split(" ")))
                    .toArray())
            .succeeded();

    List<String> excluded = read("excluded").stream().map(row -> row.text("recording")).toList();
    sheet = Csv.read(file).stream().filter(row -> !excluded.contains(row.text("file"))).toList();
    String report =
        Files.readString(folder.resolve("out/report.html")).replaceAll("(?s)<svg.*?</svg>", "");
    assertThat(report + run.out()).doesNotContainPattern(ABSENCE).doesNotContain("NaN", "null");
    List<Csv.Line> statements = read("statements");
    assertThat(statements).isNotEmpty();
    for (Csv.Line statement : statements) {
      String text = statement.text("statement");
      assertThat(report)
          .as("the report has it")
          .contains(text.replaceFirst("(?s)( \\([^()]*\\))?\\.$", ""));
      if (!"description".equals(statement.text("verdict"))) {
        checkVerdict(statement);
        checkSubjects(statement, design);
        checkDirection(statement, design);
      }
    }
    checkCounts(statements.get(1).text("statement"));
    read("findings").forEach(finding -> checkFinding(finding, statements));
  }

  /**
   * The pulse and the spread follow the group, the outcome and the hazard, each by chance. One
   * group may lack its ages.
   */
  private Path simulate(Random random, boolean paired) throws IOException {
    int people = 3 * (4 + random.nextInt(6));
    int visits = paired ? 3 : 1 + random.nextInt(2);
    double ofPulse = 120 * random.nextInt(2);
    double ofSpread = 14 * random.nextInt(3);
    boolean lacksAges = !paired && random.nextBoolean();
    List<String> rows = new ArrayList<>();
    for (int person = 0; person < (paired ? people / 2 : people); person++) {
      double level = person % 3 + 0.3 * random.nextGaussian();
      String facts =
          (lacksAges && person % 3 == 1 ? "NA" : 30 + random.nextInt(50))
              + ","
              + (person == 4 ? "" : 60 - 10 * level)
              + ","
              + Math.exp(-level)
              + ","
              + (person % 5 == 0 ? 0 : 1);
      for (int visit = 0; visit < visits; visit++) {
        double own = paired ? visit + 0.3 * random.nextGaussian() : level;
        write(
            rows.size(),
            750 + ofPulse * own + 40 * random.nextGaussian(),
            Math.max(8, 25 + ofSpread * own + 4 * random.nextGaussian()),
            128);
        rows.add(
            "r"
                + rows.size()
                + ".txt,"
                + "ABC".charAt(paired ? visit : person % 3)
                + ",s"
                + person
                + ","
                + facts);
      }
    }
    return table("file,group,subject,age,EF,years,died", rows.size(), rows::get);
  }

  private void checkVerdict(Csv.Line statement) {
    String text = statement.text("statement");
    String verdict = statement.text("verdict");
    assertThat(text.startsWith("It is not shown that "))
        .as(text)
        .isEqualTo("not shown".equals(verdict));
    assertThat(text.startsWith("It could not be tested "))
        .as(text)
        .isEqualTo("untested".equals(verdict));
    if (statement.text("p").isEmpty() && !"untested".equals(verdict)) {
      return;
    }
    double p = statement.number("p");
    assertThat(verdict)
        .as(text)
        .isEqualTo(Double.isNaN(p) ? "untested" : p <= ALPHA ? "shown" : "not shown");
    double[] inTable =
        read(statement.text("table")).stream()
            .filter(
                row ->
                    Stream.of("measure", "selector")
                        .allMatch(
                            key ->
                                statement.text(key).isEmpty()
                                    || row.text(key).equals(statement.text(key))))
            .mapToDouble(row -> row.number(statement.text("column")))
            .sorted()
            .toArray();
    boolean isOneCell =
        !statement.text("measure").isEmpty() || statement.text("test").startsWith("smallest");
    assertThat(isOneCell ? Arrays.copyOf(inTable, 1) : inTable).as(text).contains(p);
    assertThat(text).contains(Double.isNaN(p) ? "whether" : ReaderNumbers.p(p));
  }

  /** Every measure has a value here, so the sheet alone says who is in a test. */
  private void checkSubjects(Csv.Line statement, String design) {
    if (statement.text("measure").isEmpty()
        || "untested".equals(statement.text("verdict"))
        || "SampEn".equals(statement.text("selector"))) {
      return;
    }
    boolean isAdjusted = "p_family_adjusted".equals(statement.text("column"));
    List<Csv.Line> inTest =
        sheet.stream()
            .filter(row -> !design.contains("A,C") || !"B".equals(row.text("group")))
            .filter(row -> !isAdjusted || !"NA".equals(row.text("age")))
            .filter(row -> !design.contains("EF") || !row.text("EF").isEmpty())
            .toList();
    String text = statement.text("statement");
    assertThat(statement.number("subjects"))
        .as(text)
        .isEqualTo(inTest.stream().map(row -> row.text("subject")).distinct().count());
    if (design.isEmpty() && inTest.stream().noneMatch(row -> "B".equals(row.text("group")))) {
      assertThat(text).contains("none of the").doesNotContainPattern("\\bB\\b.*\\(");
    }
  }

  /** A plain claim on the whole series goes the way that the table of measures goes. */
  private void checkDirection(Csv.Line statement, String design) {
    String text = statement.text("statement");
    if (!"shown".equals(statement.text("verdict"))
        || statement.text("measure").isEmpty()
        || !"p_family".equals(statement.text("column"))) {
      return;
    }
    boolean isWhole = statement.text("selector").isEmpty();
    Csv.Line row =
        isWhole
            ? Csv.find(read("comparison"), "measure", statement.text("measure"))
            : Csv.find(
                read("scan-tests"),
                "measure",
                statement.text("measure"),
                "selector",
                statement.text("selector"),
                "size",
                statement.text("size"));
    Matcher pairs = HIGHER.matcher(text);
    while (pairs.find()) {
      for (String high : pairs.group(1).split(", | and ")) {
        Stream.of(pairs.group(2).split(", | and "))
            .forEach(
                low ->
                    assertThat(row.number("median_" + high))
                        .as(text)
                        .isGreaterThan(row.number("median_" + low)));
      }
    }
    if (text.matches(".*(rises|falls) as EF.*")) {
      String rho = row.columns().contains("rho_unadjusted") ? "rho_unadjusted" : "rho";
      assertThat(row.number(isWhole ? rho : "effect") > 0)
          .as(text)
          .isEqualTo(text.contains("rises as"));
    }
    if (text.contains("with a higher hazard") && isWhole) {
      String ratio =
          row.columns().contains("p_adjusted") ? "hazard_quartiles_unadjusted" : "hazard_quartiles";
      assertThat(row.number(ratio) > 1).as(text).isEqualTo(text.contains("is higher in those"));
    }
    if (text.contains("with a higher hazard") && !isWhole) {
      assertThat(row.number("effect") > 0)
          .as(design + text)
          .isEqualTo(text.contains("is higher in those"));
    }
  }

  private void checkCounts(String sentence) {
    List<Csv.Line> pairs = read("discriminators");
    List<Csv.Line> family = pairs.isEmpty() ? read("comparison") : pairs;
    long confirmed = family.stream().filter(row -> row.number("p_family") <= ALPHA).count();
    assertThat(sentence)
        .startsWith("Of " + family.size() + " ")
        .contains(confirmed == 0 ? "none is" : " " + confirmed + " ");
    assertThat(read("findings").stream().mapToDouble(row -> row.number("pairs")).sum())
        .isEqualTo(confirmed);
  }

  private void checkFinding(Csv.Line finding, List<Csv.Line> statements) {
    List<Csv.Line> own =
        statements.stream()
            .filter(row -> row.text("finding").equals(finding.text("finding")))
            .toList();
    assertThat(own.get(0).text("statement"))
        .contains(finding.text("direction"), "(" + finding.text("measure") + ")");
    Predicate<String> isPulse = member -> member.matches("((max|min)\\w+:)?mean(RR|HR)");
    List<String> members = List.of(finding.text("members").split(" "));
    if (isPulse.test(members.get(0))) {
      assertThat(finding.text("beyond_hr")).isEmpty();
      assertThat(own).noneMatch(row -> "p_family_hr".equals(row.text("column")));
      assertThat(members).allMatch(isPulse);
    } else {
      assertThat(members).noneMatch(isPulse);
    }
    if (!finding.text("selector").isEmpty()) {
      boolean holdsAsWhole =
          Csv.find(read("comparison"), "measure", finding.text("measure")).number("p_family")
              <= ALPHA;
      assertThat(finding.text("whole_measure").equals(finding.text("measure")))
          .isEqualTo(holdsAsWhole);
      Csv.Line firstOnWhole =
          own.stream()
              .filter(row -> "comparison".equals(row.text("table")))
              .findFirst()
              .orElseThrow();
      assertThat(firstOnWhole.cells())
          .containsEntry("measure", finding.text("measure"))
          .containsEntry("verdict", holdsAsWhole ? "shown" : "not shown");
    }
  }

  @ParameterizedTest
  @CsvSource({"none", "21..26"})
  void oneSubjectAgainstSixIsPromisedNothing(String sizes) throws IOException {
    Run run =
        Run.of(
                "study",
                cohort("group", 7, r -> r == 0 ? "A" : "B"),
                "--out",
                folder.resolve("out"),
                "--protocol",
                "whole",
                "--measures",
                "SDNN",
                "--sizes",
                sizes)
            .succeeded();
    assertThat(run.out())
        .doesNotContain("could have confirmed a")
        .containsPattern("nothing could be confirmed|could not be tested");
  }

  private List<Csv.Line> read(String table) {
    try {
      return Csv.read(folder.resolve("out/" + table + ".csv"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
