package org.rhythmscape.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.recording.Importer;
import org.rhythmscape.api.recording.Signal;
import org.rhythmscape.api.recording.Source;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.importers.forms.RandomExport;
import org.rhythmscape.pipeline.edits.Edits;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.ImportProfile;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.RecordingReader;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.study.file.StudyFile;
import org.rhythmscape.support.Engine;
import org.rhythmscape.support.FitFile;
import org.rhythmscape.support.HolterFiles;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Slow;
import org.rhythmscape.tables.read.Sheet;

/** Every parser answers mutations of the fixtures with a result or a clear refusal. */
@Slow
class FuzzTest {
  private static final int FIRST_SEED = Integer.getInteger("fuzz.seed", 0);
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 12);

  /** These catch endless loops and sizes taken on trust. No fixture comes near them. */
  private static final Duration MOST_TIME = Duration.ofSeconds(30);

  private static final long MOST_BYTES = 400L << 20;

  @TempDir Path folder;

  private interface Parser {
    void read(Path file) throws IOException, InputException;
  }

  private static Map<String, byte[]> fixtures() throws IOException {
    Map<String, byte[]> files = new TreeMap<>(DamagedFilesTest.samples());
    try (Stream<Path> cases = Files.list(Places.fixture("cases"))) {
      for (Path file :
          cases
              .filter(
                  file -> !file.getFileName().toString().matches("p\\d.txt|README.md|cases.csv"))
              .toList()) {
        files.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
    for (String name :
        List.of("ward.yaml", "results/study.yaml", "results/edits.yaml", "cohort.csv")) {
      files.put(
          name.replace("results/", ""), Files.readAllBytes(Places.fixture("released/1.0/" + name)));
    }
    for (int seed = 0; seed < 12; seed++) {
      files.put("mixed-" + seed, new RandomExport(FIRST_SEED + seed).bytes());
    }
    files.put(
        "strap.fit",
        new FitFile()
            .storedBeats(9, LongStream.range(0, 30).map(beat -> 800 * beat).toArray())
            .localClock(40, 2)
            .bytes());
    files.put(
        "logged.fit",
        new FitFile()
            .timer(0, true)
            .intervals(800)
            .record(1)
            .intervals(790, 810)
            .compressedRecord(2)
            .timer(3, false)
            .intervals(800)
            .record(30)
            .bytes());
    Map.of(
            "a.sdf", "[HEADER]\nSTARTTIME=06.05.2024 22:10.00\n[CUSTOM1]\n812\n790\n",
            "a.sml",
                "<sml><Duration>2</Duration><DateTime>2024-05-06T20:10:00Z</DateTime><IBI>812"
                    + " 790</IBI></sml>",
            "m.hea", "m/3 3 200 2500 22:05:30 06/05/2024\ns 1200\n~ 100\ns 1200\n",
            "x.hea",
                "x 3 200 100\n"
                    + "s.dat 8x2:1+4 10(1)/uV 8 0 5 77 0 II\n"
                    + "rawecg1.dat 310 1 0 0 0 1 0 I\n"
                    + "rawecg1.dat 310 1 0 0 0 1 0 V\n",
            "patient.txt", "x\n06.05.2024    22:10:00\n")
        .forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    return files;
  }

  static Stream<String> names() throws IOException {
    return fixtures().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("names")
  void aMutationGivesAResultOrAClearRefusal(String name) throws IOException {
    Map<String, byte[]> fixtures = fixtures();
    for (Map.Entry<String, byte[]> fixture : fixtures.entrySet()) {
      Files.write(folder.resolve(fixture.getKey()), fixture.getValue());
    }
    Path file = folder.resolve(name);
    Parser parser = parserOf(file);
    for (int seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
      Files.write(file, new Mutations(31L * seed + name.hashCode()).of(fixtures.get(name)));
      String trial = name + " with seed " + seed;
      long allocated =
          Assertions.assertTimeoutPreemptively(
              MOST_TIME,
              () -> Assertions.assertDoesNotThrow(() -> bytesToRead(parser, file), trial),
              trial);
      assertThat(allocated).as(trial).isLessThan(MOST_BYTES);
    }
  }

  private static long bytesToRead(Parser parser, Path file) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    try {
      parser.read(file);
    } catch (InputException refusal) {
      assertThat(refusal.problem().kind())
          .as(refusal.getMessage())
          .isNotIn(Problem.Kind.PLUGIN, Problem.Kind.INTERNAL);
      assertThat(refusal.getMessage())
          .hasSizeGreaterThan(15)
          .doesNotContain("Exception", HolterFiles.SURNAME);
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private Parser parserOf(Path file) throws IOException {
    String name = file.getFileName().toString();
    Plan plan = Engine.plan(Choices.NONE);
    if (name.endsWith(".yaml")) {
      return name.endsWith("edits.yaml")
          ? Edits::read
          : name.startsWith("study") ? StudyFile::open : ImportProfile::read;
    }
    if (name.startsWith("cohort")) {
      return sheet -> Cohort.read(sheet, plan);
    }
    if (name.startsWith("spss")) {
      return table -> {
        Sheet sheet = Sheets.open(table, "group", plan.choices());
        sheet.numbers(sheet.require("null"));
      };
    }
    Path named = "patient.txt".equals(name) ? folder.resolve("rawecg1.dat") : file;
    Importer own =
        Assertions.assertDoesNotThrow(() -> new RecordingReader(plan).importerOf(named)).service();
    return damaged -> readWith(own, named, plan);
  }

  /** Reads with the sound file's importer, and lets all others look at the damaged one. */
  private static void readWith(Importer importer, Path file, Plan plan)
      throws IOException, InputException {
    for (Entry<Importer> other : Engine.CATALOGUE.all(Importer.class)) {
      other.service().recognise(Source.of(file));
    }
    Optional<Signal> signal =
        importer.read(Source.of(file), plan.settings(importer.declaration())).signal();
    if (signal.isPresent()) {
      signal.get().read(0, 500);
      signal.get().read(signal.get().length() - 250, 500);
    }
  }
}
