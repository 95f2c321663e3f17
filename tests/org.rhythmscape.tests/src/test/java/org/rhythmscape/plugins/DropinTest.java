package org.rhythmscape.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhythmscape.runtime.Sha256;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Product;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** Drop-ins in the built product. */
@Slow
class DropinTest {
  @TempDir Path folder;

  static String metric(String id, String body) {
    return "static final Measure M = Measure.of(\""
        + id
        + "\", \"\", \"A test's\");"
        + "public Declaration declaration() { return Declaration.of(\"site."
        + id
        + "\", 1, \"A test's\"); }"
        + "public List<Measure> measures() { return List.of(M); }"
        + "public void compute(Series s, Settings t, Results r) {"
        + body
        + "}";
  }

  private Run run(Object... arguments) throws IOException, InterruptedException {
    return Product.run(
        folder, Map.of("RHYTHMSCAPE_HOME", folder.resolve("home").toString()), arguments);
  }

  private Path jar(String name) {
    return folder.resolve("home/dropins/" + name + ".jar");
  }

  @Test
  void eachFaultyPluginIsNamedAndTheRestCarriesOn() throws IOException, InterruptedException {
    Javac.metricJar(
        jar("good"), "[1,2)", metric("good", "System.out.println(\"noise\"); r.set(M, 7);"));
    Javac.metricJar(jar("newer"), "[2,3)", metric("newer", ""));
    Javac.metricJar(jar("repeats"), "[1,2)", metric("SDNN", "r.set(M, 0);"));
    Javac.metricJar(jar("throws"), "[1,2)", metric("thrower", "throw new StackOverflowError();"));
    Javac.metricJar(
        jar("unborn"),
        "[1,2)",
        "public Site() { throw new IllegalStateException(\"no licence\"); }"
            + metric("unborn", ""));
    Javac.metricJar(jar("unresolved"), "[1,2)\",org.absent;version=\"1", metric("unresolved", ""));
    Javac.metricJar(
        jar("nosy"), "[1,2)\",org.rhythmscape.study.run;version=\"0", metric("nosy", ""));
    Files.writeString(jar("corrupt"), "not a jar");
    Run run = run("metrics", Lists.write(folder, "800 810 790"), "--measures", "good,thrower,SDNN");
    assertThat(run.row().cells())
        .containsEntry("good", "7")
        .containsEntry("thrower", "")
        .containsEntry("SDNN", "10");
    assertThat(run.err())
        .containsPattern("newer.jar.*needs the API")
        .containsPattern("repeats.jar.*repeats the measure id SDNN")
        .containsPattern("thrower.*StackOverflowError")
        .containsPattern("unborn.*no licence")
        .containsPattern("unresolved.jar.*org.absent")
        .containsPattern("nosy.jar.*org.rhythmscape.study.run")
        .containsPattern("corrupt.jar.*not a readable jar")
        .doesNotContain("\tat ");
  }

  @Test
  void replacingAPluginInvalidatesOnlyItsOwnResults() throws IOException, InterruptedException {
    Object[] study =
        Lists.study(
            Lists.cohort(folder, "A", "B"), folder.resolve("out"), "--measures", "mine,SDNN");
    for (int version = 1; version <= 2; version++) {
      Javac.metricJar(jar("mine"), "[1,2)", metric("mine", "r.set(M, " + version + ");"));
      run(study).succeeded();
      assertThat(Csv.read(folder.resolve("out/measures.csv")))
          .extracting(row -> row.text("mine"))
          .containsOnly(String.valueOf(version));
      assertThat(cachedResults()).hasSize(8 + 8 * version);
      assertThat(folder.resolve("out/provenance.json")).content().contains(Sha256.of(jar("mine")));
    }
  }

  @Test
  void replacingALibraryInvalidatesThePluginsThatUseIt() throws IOException, InterruptedException {
    Object[] study =
        Lists.study(
            Lists.cohort(folder, "A", "B"), folder.resolve("out"), "--measures", "mine,other");
    Javac.libraryJar(jar("library"), 1);
    Javac.metricJar(
        jar("mine"), "[1,2)\",acme;version=\"0", metric("mine", "r.set(M, acme.Library.value());"));
    Javac.metricJar(jar("other"), "[1,2)", metric("other", "r.set(M, 7);"));
    for (int value = 1; value <= 2; value++) {
      Javac.libraryJar(jar("library"), value);
      run(study).succeeded();
      assertThat(Csv.read(folder.resolve("out/measures.csv")))
          .extracting(row -> row.text("mine"))
          .containsOnly(String.valueOf(value));
      assertThat(cachedResults()).hasSize(8 + 8 * value);
    }
  }

  @Test
  void ofTwoVersionsTheNewerRunsAndBothFilesAreNamed() throws IOException, InterruptedException {
    for (int minor : List.of(2, 10, 9)) {
      Javac.metricJar(
          jar("mine-1." + minor),
          "[1,2)",
          metric("mine", "r.set(M, " + minor + ");"),
          Map.of("Bundle-SymbolicName", "mine", "Bundle-Version", "1." + minor));
    }
    Run run = run("metrics", Lists.write(folder, "800 810 790"), "--measures", "mine");
    assertThat(run.row().text("mine")).isEqualTo("10");
    assertThat(run.err())
        .containsPattern("mine-1.2.jar is left out.*mine-1.10.jar")
        .containsPattern("mine-1.9.jar is left out.*mine-1.10.jar");
  }

  @Test
  void aFailedStartLeavesALogThatNamesNoPatient() throws IOException, InterruptedException {
    Javac.metricJar(jar("mine"), "[1,2)", metric("mine", ""));
    Path home = folder.resolve("home");
    Run run =
        Product.run(
            folder,
            Map.of("RHYTHMSCAPE_HOME", home.toString(), "JAVA_OPTS", "-Dosgi.bundles=absent"),
            "info",
            "Kowalski.txt");
    assertThat(run.exit()).isEqualTo(1);
    File log = home.resolve("logs").toFile().listFiles()[0];
    assertThat(run.err()).contains("could not start", log.toString());
    assertThat(log).content().contains("!ENTRY", "absent").doesNotContain("Kowalski");
  }

  @Test
  void theGuidesCodeCompilesAndItsLibraryExampleRuns() throws IOException, InterruptedException {
    List<String> blocks =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Places.ROOT.resolve("docs/plugins.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).hasSizeGreaterThan(4);
    for (String block : blocks) {
      Javac.compile(folder.resolve("guide"), block);
    }
    Path file = Lists.write(folder, "800 810 790 805 815");
    Run library =
        Product.execute(
                folder,
                Map.of(),
                Product.JAVA,
                "-cp",
                "guide:" + Product.BATCH + "/plugins/*",
                "site.Night",
                file)
            .succeeded();
    // With a drop-in, the product starts under Equinox.
    Javac.libraryJar(jar("library"), 1);
    Csv.Line row = run("metrics", file).row();
    assertThat(library.out())
        .isEqualTo("RMSSD " + row.text("RMSSD") + "\nShE_3 " + row.text("ShE_3") + "\n");
    assertThat(library.err()).isEmpty();
  }

  private String[] cachedResults() {
    return folder.resolve("out/cache").toFile().list((cache, name) -> name.endsWith(".bin"));
  }
}
