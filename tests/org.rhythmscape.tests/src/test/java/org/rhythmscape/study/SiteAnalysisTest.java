package org.rhythmscape.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.evidence.results.Findings;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.ClassPathCatalogue;
import org.rhythmscape.study.folder.FolderFiles;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.store.ResultFile;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Engine;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** A site's analysis goes the same way as the product's own. */
@Slow
class SiteAnalysisTest extends SimulatedStudies {
  record Tally(int findings, double[] lengths, Optional<Double> none, Map<String, Double> odd) {}

  record Opaque(Path file) {}

  private static final class Counter implements StudyAnalysis<Tally> {
    @Override
    public Declaration declaration() {
      return Declaration.of("site.tally", 1, "<b>Tally</b>")
          .withCitation("A tally (2020)")
          .withOrder(0);
    }

    @Override
    public Class<Tally> resultType() {
      return Tally.class;
    }

    @Override
    public List<Class<? extends Record>> needs() {
      return List.of(Findings.class);
    }

    @Override
    public Optional<Tally> analyse(StudyInput study, Settings settings) {
      return Optional.of(
          new Tally(
              study.result(Findings.class).orElseThrow().findings().size(),
              study.series().stream().mapToDouble(Series::size).toArray(),
              Optional.empty(),
              Map.of("nan", Double.NaN)));
    }

    @Override
    public void present(Tally tally, StudyFacts study, Settings settings, Chapter chapter) {
      Subjects all = Subjects.having(study.data(), tally.lengths(), true);
      chapter.summary(
          List.of(Statement.of("the tally <i>matters</i>", all, Basis.of("p", 0.5, 0.05))));
      Statement claim =
          Statement.of("the series are long", all, Basis.rule("by the site's rule", true));
      chapter.highlight(
          new Highlight(
              claim,
              "length",
              "intervals",
              "",
              DoubleStream.of(tally.lengths()).boxed().toList(),
              List.of(),
              List.of()));
      chapter.save(Tabulation.of("findings", List.of(tally)).column("count", Tally::findings));
      chapter.methods("Findings were counted.");
    }
  }

  private record Broken(String id, Supplier<Opaque> result) implements StudyAnalysis<Opaque> {
    @Override
    public Declaration declaration() {
      return Declaration.of(id, 1, "A test's");
    }

    @Override
    public Class<Opaque> resultType() {
      return Opaque.class;
    }

    @Override
    public Optional<Opaque> analyse(StudyInput study, Settings settings) {
      return Optional.of(result.get());
    }

    @Override
    public void present(Opaque opaque, StudyFacts study, Settings settings, Chapter chapter) {
      chapter.methods("It must not get here.");
    }
  }

  private Run study(Catalogue catalogue) throws IOException {
    return Run.with(
            catalogue,
            Lists.study(
                cohort("group", 24, r -> "" + r / 12),
                folder.resolve("out"),
                "--measures",
                "RMSSD"))
        .succeeded();
  }

  @Test
  void itReachesTheReportAndOpensWithOrWithoutItsPlugin() throws IOException, InputException {
    Catalogue catalogue = ClassPathCatalogue.load(new Counter());
    assertThat(study(catalogue).out())
        .contains(
            "It is not shown that the tally <i>matters</i> (p 0.500; 24 subjects).",
            "The series are long (by the site's rule; 24 subjects).");
    Path out = folder.resolve("out");
    int findings = Csv.read(out.resolve("findings.csv")).size();
    assertThat(out.resolve("analysis-findings.csv")).hasContent("count\n" + findings);
    assertThat(out.resolve("figures/finding-" + (findings + 1) + ".svg"))
        .content(UTF_8)
        .contains("intervals");
    String report = Files.readString(out.resolve("report.html"));
    assertThat(report)
        .contains(
            "the tally &lt;i&gt;matters",
            "Findings were counted. [",
            "A tally (2020)",
            "supplied site.tally")
        .doesNotContain("<i>", "<b>");
    assertThat(report.indexOf("Measures in windows differ"))
        .as("the product's headline leads")
        .isLessThan(report.indexOf("the tally"));

    StudyResult with = ResultFile.read(out.resolve(FolderFiles.RESULT), catalogue);
    Tally tally = with.result(Tally.class).orElseThrow();
    assertThat(tally.lengths()).hasSize(24).containsOnly(600);
    assertThat(tally.odd().get("nan")).isNaN();
    StudyResult without = ResultFile.read(out.resolve(FolderFiles.RESULT), Engine.CATALOGUE);
    assertThat(without.result(Tally.class)).isEmpty();
    assertThat(without.highlights()).isEqualTo(with.highlights()).hasSize(findings + 1);
    assertThat(without.tables()).containsKey("analysis-findings.csv");
  }

  @Test
  void oneThatThrowsOrCannotBeStoredIsNamedAndTheStudyGoesOn() throws IOException {
    Run run =
        study(
            ClassPathCatalogue.load(
                new Broken("site.opaque", () -> new Opaque(folder)),
                new Broken(
                    "site.throws",
                    () -> {
                      throw new StackOverflowError();
                    })));
    assertThat(run.err())
        .contains(
            "the analysis site.opaque failed",
            "the analysis site.throws failed with StackOverflowError");
    assertThat(folder.resolve("out/report.html"))
        .content(UTF_8)
        .contains("Caution: the analysis site.throws failed")
        .doesNotContain("must not get here");
    assertThat(Csv.read(folder.resolve("out/findings.csv"))).isNotEmpty();
  }
}
