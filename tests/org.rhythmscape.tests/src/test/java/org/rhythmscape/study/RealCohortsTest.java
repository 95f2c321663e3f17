package org.rhythmscape.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.support.Agreement;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Designs;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** What is said of simulated cohorts that are shaped as real ones are. */
@Slow
class RealCohortsTest extends SimulatedStudies {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--adjust age,sex --predict --cluster --set models.shuffles=19",
        "--outcome age",
        "--survival years,died --adjust sex",
        "--paired"
      })
  void theOrderOfTheRowsChangesNoResult(String options) throws IOException {
    Path sheet =
        cohort(
            "group,subject,age,sex,years,died",
            24,
            r ->
                (r < 12 ? "A" : "B")
                    + ",s"
                    + (options.contains("paired") ? r % 12 : r * 3 / 4)
                    + ","
                    + (30 + r + r * 7 % 13)
                    + ","
                    + "FM".charAt(r / 4 % 2)
                    + ","
                    + (30 - r) / 2
                    + ","
                    + (r % 5 == 0 ? 0 : 1));
    Object[] arguments =
        (options + " --test-groups A,B --set statistics.exact-support=10").split(" ");
    study(sheet, arguments).succeeded();
    Map<String, List<String>> first = tables();
    List<String> lines = Files.readAllLines(sheet);
    Collections.shuffle(lines.subList(1, lines.size()), random);
    Files.write(sheet, lines);
    study(sheet, arguments).succeeded();
    assertThat(first).containsKeys("comparison.csv", "scan-tests.csv", "statements.csv");
    assertThat(first.get("findings.csv")).hasSizeGreaterThan(1);
    tables().forEach((name, rows) -> assertThat(rows).as(name).isEqualTo(first.get(name)));
  }

  private Map<String, List<String>> tables() throws IOException {
    Map<String, List<String>> tables = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      for (Path file :
          files
              .filter(each -> each.toString().endsWith(".csv") && !each.endsWith("changes.csv"))
              .toList()) {
        tables.put(
            file.getFileName().toString(), Files.readAllLines(file).stream().sorted().toList());
      }
    }
    return tables;
  }

  @Test
  void aWiderGroupIsSaidToDifferInSpreadAndNotToBeHigher() throws IOException {
    for (int r = 0; r < 50; r++) {
      write(r, 900 + (r < 30 ? 2 * (r - 14.5) : (r % 2 == 0 ? 1 : -1) * 4 * r), 20, 1000);
    }
    Run run =
        Run.of(
            Lists.study(
                table("file,group", 50, r -> "r" + r + ".txt," + (r < 30 ? "A" : "B")),
                folder.resolve("out"),
                "--measures",
                "meanRR"));
    assertThat(run.succeeded().out())
        .contains("meanRR differs in spread", "overall median is higher in B than in A");
    Csv.Line row = Csv.read(folder.resolve("out/comparison.csv")).get(0);
    assertThat(row.number("p_family")).isGreaterThan(0.5);
    assertThat(row.number("p_family_spread")).isLessThan(0.01);
  }

  @Test
  void adjustedOnlyThePairsAndTheEffectThatAreLeftAreNamed() {
    int[] groupOf = IntStream.range(0, 120).map(row -> row % 3).toArray();
    double[] age =
        IntStream.of(groupOf)
            .mapToDouble(group -> 50 + (group == 1 ? 12 : 0) + 8 * random.nextGaussian())
            .toArray();
    double[] values =
        IntStream.range(0, 120)
            .mapToDouble(row -> age[row] + (groupOf[row] == 2 ? 30 : 0) + 3 * random.nextGaussian())
            .toArray();
    DataSet data = Designs.rows(3, groupOf, IntStream.range(0, 120).toArray());
    assertThat(Designs.ask("groups", data, List.of()).direction(values))
        .isEqualTo("is higher in 1 than in 0, and higher in 2 than in 0 and 1");
    Question adjusted = Designs.ask("groups", data, List.of(Variable.numeric("age", age)));
    assertThat(adjusted.direction(values)).isEqualTo("is higher in 2 than in 0 and 1");
    assertThat(adjusted.effects(values).get(0).estimate()).isCloseTo(30, within(2.5));
  }

  @Test
  void aSubjectWithTwoVisitsDiesOnce() throws IOException {
    IntFunction<String> first =
        s -> "s" + s + "," + (20 + s) + "," + (s < 9 ? 1 : 0) + "," + s * 7 % 20;
    Csv.Line single =
        Run.of("compare", table("subject,time,died,x", 20, first), "--survival", "time,died").row();
    Path twice =
        table(
            "subject,time,died,x",
            40,
            r ->
                r % 2 == 0
                    ? first.apply(r / 2)
                    : r % 4 == 1
                        ? first.apply(r / 2)
                        : "s" + r / 2 + ",5," + (r / 2 < 9 ? 1 : 0) + ",99");
    Run run = Run.of("compare", twice, "--survival", "time,died");
    assertThat(run.row().cells()).containsEntry("events", "9").containsEntry("n", "20");
    for (String column : List.of("hazard_ratio", "hazard_low", "p_cox", "hazard_quartiles")) {
      Agreement.check(column, run.row().number(column), single.number(column));
    }
    assertThat(run.err()).contains("each counts once");
  }

  @Test
  void oneExtremeValueCannotTurnTheRatioAgainstItsSentence() {
    double[] values =
        IntStream.range(0, 60)
            .mapToDouble(row -> row == 1 ? 5000 : row + 10 * random.nextGaussian())
            .toArray();
    Question question = survival(IntStream.range(0, 60).asDoubleStream().toArray());
    assertThat(question.columns(values))
        .filteredOn(cell -> "hazard_ratio".equals(cell.column()))
        .singleElement()
        .matches(cell -> cell.value().orNaN() > 1);
    assertThat(question.direction(values)).startsWith("is lower");
    assertThat(question.effects(values).get(0).high()).isLessThan(1);
  }

  @Test
  void crossingHazardsGetACaution() throws IOException {
    double[] values =
        IntStream.range(0, 600)
            .mapToDouble(row -> (row / 200 == 1 ? 0 : 2) + random.nextGaussian())
            .toArray();
    assertThat(
            Run.of(
                    "compare",
                    table("time,died,x", 600, r -> r + ",1," + values[r]),
                    "--survival",
                    "time,died")
                .err())
        .contains("not proportional for x");
    Question question = survival(IntStream.range(0, 600).asDoubleStream().toArray());
    assertThat(question.reservation(values)).isPresent();
    assertThat(
            question.reservation(DoubleStream.generate(random::nextGaussian).limit(600).toArray()))
        .isEmpty();
  }

  private static Question survival(double[] times) {
    DataSet data =
        Designs.rows(1, new int[times.length], IntStream.range(0, times.length).toArray())
            .with(
                List.of(
                    Variable.numeric("time", times),
                    Variable.numeric("died", DoubleStream.of(times).map(time -> 1).toArray())),
                List.of());
    return Designs.ask("survival", data, List.of(), "survival.time=time", "survival.event=died");
  }

  @Test
  void anAdjustmentSaysOnHowMuchOverlapItRests() throws IOException {
    IntFunction<IntFunction<String>> agedFrom =
        from ->
            r -> (r < 40 ? "A," + (20 + r) : "B," + (from + r - 40)) + "," + random.nextGaussian();
    assertThat(
            Run.of(
                    "compare",
                    table("group,age,x", 80, agedFrom.apply(25)),
                    "--adjust",
                    "age",
                    "--measures",
                    "x")
                .err())
        .isEmpty();
    assertThat(
            Run.of(
                    "compare",
                    table("group,age,x", 80, agedFrom.apply(60)),
                    "--adjust",
                    "age",
                    "--measures",
                    "x")
                .err())
        .contains("do not overlap in age");
    Path little = table("group,age,x", 80, agedFrom.apply(50));
    assertThat(Run.of("compare", little, "--adjust", "age", "--measures", "x").err())
        .contains("only 10 of 40 in A and 10 of 40 in B", "--like-with-like");
    Run alike = Run.of("compare", little, "--adjust", "age", "--measures", "x", "--like-with-like");
    assertThat(alike.row().number("n_adjusted")).isEqualTo(20);
    assertThat(alike.err()).doesNotContain("overlap");
    Run.of("compare", little, "--outcome", "age", "--like-with-like")
        .failed(2, "independent groups");
  }
}
