package org.rhythmscape.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.recording.Episode;
import org.rhythmscape.api.recording.EpisodeDetector;
import org.rhythmscape.api.recording.Recording;
import org.rhythmscape.pipeline.edits.Edits;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Origin;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Engine;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Rhythms;
import org.rhythmscape.support.Run;

/** The screen as commands and studies show it, on simulated rhythms. */
class ScreenTest {
  @TempDir Path folder;

  private Path edits(String... lines) throws IOException {
    return Files.writeString(
        folder.resolve("e.yaml"),
        "format: 2\nrecordings:\n- file: rr.txt\n  edits: [" + String.join(", ", lines) + "]\n");
  }

  /**
   * Returns a cohort whose r0 has some fibrillation, r1 little else, and r2 an ectopic beat now and
   * then.
   */
  private Path cohort() throws IOException {
    Rhythms ectopic = new Rhythms(2);
    IntStream.range(0, 5).forEach(i -> ectopic.sinus(100).add(500, 1100));
    List<Rhythms> all =
        new ArrayList<>(
            List.of(
                new Rhythms(0).sinus(500).fibrillation(200),
                new Rhythms(1).sinus(40).fibrillation(700),
                ectopic.sinus(10)));
    StringBuilder sheet = new StringBuilder("file,group\n");
    for (int r = 0; r < 7; r++) {
      (r < all.size() ? all.get(r) : new Rhythms(r).sinus(500))
          .write(folder.resolve("r" + r + ".txt"));
      sheet.append("r" + r + ".txt," + (r < 4 ? "A" : "B") + "\n");
    }
    return Files.writeString(folder.resolve("cohort.csv"), sheet);
  }

  private Run study(int format, String out, Object... more) throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            "format: "
                + format
                + "\n"
                + "cohort: cohort.csv\n"
                + "protocol: whole\n"
                + "measures: RMSSD\n"
                + "sizes: 21\n"
                + "selectors: std\n");
    return Run.of(
            Stream.concat(Stream.of("study", study, "--out", folder.resolve(out)), Stream.of(more))
                .toArray())
        .succeeded();
  }

  @Test
  void aStudyExcludesGradesAndSaysHow() throws IOException {
    cohort();
    assertThat(study(2, "out").err()).containsOnlyOnce("suspicious beats remain");
    assertThat(Csv.read(folder.resolve("out/excluded.csv")))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row.text("reason"))
                    .matches("too little sinus rhythm \\(sinus \\d\\.\\d %, af 9\\d\\.\\d %\\).*"));
    List<Csv.Line> rows = Csv.read(folder.resolve("out/measures.csv"));
    assertThat(rows)
        .extracting(row -> row.text("quality"))
        .containsExactly("doubtful", "poor", "good", "good", "good", "good");
    assertThat(rows.get(0).text("quality_reasons")).contains("af ");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("good in 4", "suspicious beats remain", "A screen then left out");
    assertThat(folder.resolve("out/study.yaml"))
        .content()
        .contains("format: 3", "screen.level: standard", "fibrillation.price");
  }

  @Test
  void aStudyOfFormatOneKeepsItsNumbersAndIsToldWhatTheScreenWouldChange() throws IOException {
    cohort();
    assertThat(study(1, "old").err().lines().filter(line -> line.contains("the screen is off")))
        .hasSize(2)
        .allMatch(line -> line.contains("--screen standard"))
        .anyMatch(line -> line.contains("r0.txt") && line.contains("move RMSSD from"))
        .anyMatch(line -> line.contains("r1.txt") && line.contains("would exclude"));
    List<Csv.Line> rows = Csv.read(folder.resolve("old/measures.csv"));
    assertThat(rows).extracting(row -> row.text("intervals")).startsWith("700", "740");
    assertThat(rows.get(0).columns()).endsWith("beat_origin", "RMSSD");
    assertThat(folder.resolve("old/study.yaml"))
        .content()
        .contains("format: 3", "screen.level: none");
    assertThat(study(1, "old", "--screen", "standard").out()).contains("6 of 7");
  }

  @Test
  void tooLittleSinusRhythmKeepsItsRowAndItsTachogram() throws IOException {
    cohort();
    Path file = folder.resolve("r1.txt");
    Run run = Run.of("metrics", file, folder.resolve("r3.txt"), "--measures", "RMSSD,SDNN");
    assertThat(run.succeeded().out().lines()).hasSize(3).contains(file + ",0,,");
    assertThat(run.err()).containsOnlyOnce("too little sinus rhythm");
    Run.of("intervals", file).failed(1, "r1.txt", "too little sinus rhythm");
    assertThat(Run.of("info", file).succeeded().out()).containsPattern("quality: +poor");
    Run.of("plot", "tachogram", file, "--out", folder.resolve("t.svg")).succeeded();
    assertThat(folder.resolve("t.svg")).content().contains(">af<");
    Run.of("plot", "report", file, "--out", folder.resolve("r.html")).succeeded();
    assertThat(folder.resolve("r.html"))
        .content()
        .contains("The quality is poor: too little sinus rhythm");
  }

  @Test
  void episodesAreBlamedWhereTheyStarveAProtocol() throws IOException {
    Path file = new Rhythms(3).sinus(500).fibrillation(500).write(folder.resolve("rr.txt"));
    Run.of("intervals", file, "--protocol", "slowest-night")
        .failed(1, "too little sinus rhythm", "protocol slowest-night");
    Run unstarted = Run.of("intervals", file, "--protocol", "clock-range");
    unstarted.failed(1, "--start");
    assertThat(unstarted.err()).doesNotContain("too little");
  }

  @Test
  void theUserAddsAndOverrulesEpisodes() throws IOException, InputException {
    Path file =
        new Rhythms(4).sinus(500).fibrillation(300).sinus(100).write(folder.resolve("rr.txt"));
    Path edits = edits("episode 10 20.5 noise", "sinus 450 700");
    List<Csv.Line> episodes = Run.of("episodes", file, "--edits", edits).rows();
    assertThat(episodes)
        .extracting(row -> row.text("to_s") + " " + row.text("kind") + " " + row.text("origin"))
        .containsExactly("20.5 noise user", "450 af automatic");
    assertThat(Run.of("intervals", file, "--edits", edits, "--screen", "none").rows())
        .noneMatch(row -> row.number("time_s") >= 10 && row.number("time_s") <= 20.5)
        .hasSizeBetween(884, 887);
    assertThat(Edits.read(edits).toYaml(folder))
        .contains("format: 2", "episode 10 20.5 noise", "sinus 450 700");
    assertThat(Edits.read(edits("exclude 1 2")).toYaml(folder)).contains("format: 1");
    for (String wrong :
        List.of(
            "episode 1 2",
            "episode 1 2 fib",
            "episode 2 1 af",
            "sinus 1 2 af",
            "episode 1 1e999 af")) {
      Run.of("episodes", file, "--edits", edits(wrong))
          .failed(1, "e.yaml", "line 4", "episode FROM TO KIND");
    }
  }

  private record SiteDetector(String id, Supplier<List<Episode>> found) implements EpisodeDetector {
    @Override
    public Declaration declaration() {
      return Declaration.of(id, 1, "A site's own");
    }

    @Override
    public List<Episode> detect(Recording recording, Settings settings) {
      return found.get();
    }
  }

  @Test
  void aPluginAddsEpisodesAndOneThatThrowsIsToldOf() throws IOException {
    List<Catalogue.Found> services = new ArrayList<>();
    Origin origin = Engine.CATALOGUE.all(Service.class).get(0).origin();
    Engine.CATALOGUE
        .all(Service.class)
        .forEach(entry -> services.add(new Catalogue.Found(entry.service(), entry.origin())));
    Engine.CATALOGUE.parts().forEach(part -> services.add(new Catalogue.Found(part, origin)));
    services.add(
        new Catalogue.Found(
            new SiteDetector(
                "site.broken",
                () -> {
                  throw new IllegalStateException("no model");
                }),
            origin));
    services.add(
        new Catalogue.Found(
            new SiteDetector(
                "site.flutter",
                () -> List.of(Episode.of(5, 9, Episode.Kind.FLUTTER, Episode.Origin.USER))),
            origin));
    Catalogue site = new Catalogue(services, List.of(), List.of());
    Path file = new Rhythms(5).sinus(300).write(folder.resolve("rr.txt"));
    assertThat(Run.with(site, "episodes", file).succeeded().out())
        .contains("5,9,flutter,automatic");
    Run metrics = Run.with(site, "metrics", file, "--measures", "RMSSD");
    assertThat(metrics.row().number("intervals")).isBetween(293.0, 295.0);
    assertThat(metrics.err()).contains("the screen is incomplete", "site.broken", "no model");
    assertThat(
            Run.with(site, "episodes", Places.fixture("rhythms/af_episode.atr"))
                .row()
                .text("origin"))
        .as("a file that states its rhythms is believed")
        .isEqualTo("file");
    Run.with(site, "episodes", file, "--set", "screen.detectors=site.fluter")
        .failed(2, "did you mean site.flutter");
  }
}
