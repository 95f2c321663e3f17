package org.rhythmscape.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.measure.Metric;
import org.rhythmscape.api.measure.Results;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.reference.RandomSeries;
import org.rhythmscape.runtime.Sha256;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.ClassPathCatalogue;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Run;

class StudyTest {
  private static final List<String> TABLES =
      List.of(
          "measures.csv", "excluded.csv", "comparison.csv", "scan-tests.csv", "discriminators.csv");

  @TempDir Path folder;

  static void assertSameTables(Path one, Path other) {
    TABLES.forEach(
        table -> assertThat(one.resolve(table)).hasSameBinaryContentAs(other.resolve(table)));
  }

  @Test
  void badFilesAreNamedEverywhereAndTheStudyGoesOn() throws IOException {
    Path sheet = Lists.cohort(folder, "A", "B");
    Files.write(folder.resolve("empty.txt"), new byte[0]);
    Files.write(folder.resolve("cut.atr"), new byte[] {100, 4, 100, 4, 100});
    Files.writeString(sheet, "missing.txt,A\nempty.txt,A\ncut.atr,B\n", StandardOpenOption.APPEND);
    Path out = folder.resolve("out");
    Run run = Run.of(Lists.study(sheet, out)).succeeded();
    for (String text :
        List.of(run.out(), run.err(), Files.readString(out.resolve("excluded.csv")))) {
      assertThat(text)
          .containsPattern("missing.txt.*no such file")
          .containsPattern("empty.txt.*empty")
          .containsPattern("cut.atr.*truncated");
    }
    assertThat(Csv.read(out.resolve("measures.csv"))).hasSize(8);
    assertThat(Csv.read(out.resolve("scan-tests.csv"))).hasSize(6 * 45 * 7);
  }

  @Test
  void theStudyFileGivesTheSameTablesAtAnyThreadCount() throws IOException {
    Path first = folder.resolve("first");
    Run.of(
            "study",
            Lists.cohort(folder, "no", "01", "C"),
            "--out",
            first,
            "--threads",
            3,
            "--sizes",
            "21..25,40",
            "--bin",
            16,
            "--seed",
            7,
            "--protocol",
            "repair,first",
            "--set",
            "first.intervals=1000",
            "--selectors",
            "maxLF,std",
            "--test-groups",
            "no,01")
        .succeeded();
    Path second = folder.resolve("second");
    Run.of("study", first.resolve("study.yaml"), "--out", second, "--threads", 1).succeeded();
    assertSameTables(first, second);
    assertThat(second.resolve("study.yaml")).hasSameBinaryContentAs(first.resolve("study.yaml"));
    Run.of("study", first.resolve("study.yaml"), "--out", first).succeeded();
    assertSameTables(first, second);
  }

  @Test
  void theComparisonIsWhatCompareGivesForTheMeasures() throws IOException {
    Path out = folder.resolve("out");
    Run.of(Lists.study(Lists.cohort(folder, "=1+1", "Żółć"), out)).succeeded();
    assertThat(out.resolve("comparison.csv"))
        .content(UTF_8)
        .isEqualTo(Run.of("compare", out.resolve("measures.csv"), "--measures", "landscape").out());
    assertThat(Csv.read(out.resolve("measures.csv")))
        .extracting(row -> row.text("group"))
        .containsOnly("'=1+1", "Żółć");
  }

  @Test
  void theProvenanceHoldsEachInputsDigest() throws IOException {
    Path sheet = Lists.cohort(folder, "A", "B");
    Run.of(Lists.study(sheet, folder.resolve("out"), "--seed", 42)).succeeded();
    assertThat(folder.resolve("out/provenance.json"))
        .content()
        .contains(
            Sha256.of(sheet),
            Sha256.of(folder.resolve("r7.txt")),
            "\"seed\": 42",
            "org.rhythmscape.metrics");
  }

  @Test
  void theCacheAnswersOnlyWhatIsUnchangedAndWhole() throws IOException {
    Path sheet = Lists.cohort(folder, "A", "B");
    CountingMetric metric = new CountingMetric();
    Catalogue catalogue = ClassPathCatalogue.load(metric);
    Path out = folder.resolve("out");
    // On so fine a grid, no recording is measured again to see what reflects it.
    Object[] study = Lists.study(sheet, out, "--measures", "first,SDNN", "--rate", 1000);
    Run.with(catalogue, study).succeeded();
    int perRecording = metric.calls.getAndSet(0) / 8;
    Lists.write(folder.resolve("r0.txt"), RandomSeries.of(99, 1200, 128, 0));
    Run.with(catalogue, study).succeeded();
    assertThat(metric.calls.getAndSet(0)).isEqualTo(perRecording).isPositive();
    try (Stream<Path> entries = Files.walk(out.resolve("cache"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(entry);
        bytes[bytes.length / 2] ^= 1;
        Files.write(entry, bytes);
      }
    }
    Run.with(catalogue, study).succeeded();
    assertThat(metric.calls.get()).isEqualTo(8 * perRecording);
    Run.with(
            catalogue,
            Lists.study(sheet, folder.resolve("fresh"), "--measures", "first,SDNN", "--rate", 1000))
        .succeeded();
    assertSameTables(out, folder.resolve("fresh"));
  }

  @Test
  void aMetricThatThrowsLeavesOnlyItsOwnColumnEmpty() throws IOException {
    Path out = folder.resolve("out");
    Run run =
        Run.with(
            ClassPathCatalogue.load(new CountingMetric()),
            Lists.study(
                Lists.cohort(folder, "A", "B"),
                out,
                "--measures",
                "first,SDNN",
                "--set",
                "counting.fail=true"));
    assertThat(run.succeeded().err())
        .contains("the metric counting failed with NoClassDefFoundError");
    assertThat(Csv.read(out.resolve("measures.csv")))
        .hasSize(8)
        .allMatch(row -> row.text("first").isEmpty() && row.number("SDNN") > 0);
    Run.of("study", out.resolve("study.yaml"), "--out", out)
        .failed(1, "needs the plugin", "CountingMetric");
  }

  @Test
  void aFileThatNoStudyWroteIsNotOverwritten() throws IOException {
    Path own = Files.writeString(folder.resolve("measures.csv"), "mine");
    Run.of(Lists.study(Lists.cohort(folder, "A", "B"), folder))
        .failed(1, "measures.csv", "overwrite");
    assertThat(own).hasContent("mine");
  }

  @Test
  void aStudyOfNothingFailsAndLeavesEarlierResults() throws IOException {
    Path sheet = Lists.cohort(folder, "A", "B");
    Path out = folder.resolve("out");
    Run.of(Lists.study(sheet, out)).succeeded();
    Run.of("study", sheet, "--out", out).failed(1, "all recordings are excluded");
    assertThat(Csv.read(out.resolve("measures.csv"))).hasSize(8);
    assertThat(Csv.read(out.resolve("excluded.csv"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cohort: c.csv|format: 3",
        "format: 4|newer",
        "format: 1;cohort: c.csv;sise: 4|line 3",
        "format: 1;cohort: [|not YAML",
        "format: 1;cohort: c.csv;settings:; symbols.bin: -1|symbols.bin",
        "format: 1;cohort: c.csv;protocol:; name: whole;  x|whole"
      })
  void aFaultyStudyFileIsExplained(String lines, String words) throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), lines.replace(';', '\n'));
    Run.of("study", file, "--out", folder.resolve("out")).failed(1, "s.yaml", words);
  }

  private static final class CountingMetric implements Metric {
    private static final Measure FIRST = Measure.of("first", "ms", "The first interval");
    private static final Setting<Boolean> FAIL = Setting.flag("fail", false, "Whether it throws");

    final AtomicInteger calls = new AtomicInteger();

    @Override
    public Declaration declaration() {
      return Declaration.of("counting", 1, "Counts its calls").withSettings(FAIL);
    }

    @Override
    public List<Measure> measures() {
      return List.of(FIRST);
    }

    @Override
    public void compute(Series series, Settings settings, Results results) {
      calls.incrementAndGet();
      if (settings.get(FAIL)) {
        throw new NoClassDefFoundError("acme/Missing");
      }
      results.set(FIRST, series.interval(0));
    }
  }
}
