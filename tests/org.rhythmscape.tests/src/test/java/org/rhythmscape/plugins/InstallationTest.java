package org.rhythmscape.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.Parallel;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Product;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** A site's way from the archive to a study with its own plugin. */
@Slow
class InstallationTest {
  private static final Path ARCHIVES =
      Places.ROOT.resolve("releng/org.rhythmscape.products/target/products");

  @TempDir Path folder;

  private Run execute(Object... command) throws IOException, InterruptedException {
    return Product.execute(
            folder,
            Map.of("RHYTHMSCAPE_HOME", folder.resolve("home").toString(), "LC_ALL", "C.UTF-8"),
            command)
        .succeeded();
  }

  @Test
  void theTemplateBuildsElsewhereAndRunsInAReadOnlyInstallation() throws Exception {
    Path installed =
        Files.createDirectory(folder.resolve("Holter #2 100% zażółć")).resolve("rhythmscape");
    execute(
        "tar",
        "-xzf",
        ARCHIVES.resolve("rhythmscape-batch-linux.gtk.x86_64.tar.gz"),
        "-C",
        installed.getParent());
    execute("cp", "-r", installed.resolve("sdk/plugin-template"), "plugin");
    execute(
        Path.of(System.getProperty("maven.home"), "bin/mvn"),
        "-B",
        "-q",
        "-f",
        "plugin/pom.xml",
        "package",
        "-Drhythmscape.home=" + installed,
        "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"));
    Files.copy(
        folder.resolve("plugin/target/org.example.holter-1.0.0.jar"),
        installed.resolve("dropins/example.jar"));
    keepForTheWorkstationsTests(installed.resolve("dropins/example.jar"));
    execute("chmod", "-R", "a-w", installed);
    try {
      // Root may write anyway, so the test also looks that nothing was written.
      String before = execute("find", installed, "-printf", "%p %T@\n").out();
      Path sheet = cohort();
      List<Run> runs =
          Parallel.map(
              "runs",
              8,
              8,
              Feedback.warningsTo(warning -> {}),
              index -> study(installed, sheet, folder.resolve("out" + index)));
      assertThat(runs).allSatisfy(run -> assertThat(run.out()).contains("8 of 8"));
      assertThat(execute("find", installed, "-printf", "%p %T@\n").out()).isEqualTo(before);
    } finally {
      execute("chmod", "-R", "u+w", installed);
    }
    checkResults(installed);
  }

  private void checkResults(Path installed) throws IOException {
    assertThat(folder.resolve("out7/scan-tests.csv"))
        .hasSameBinaryContentAs(folder.resolve("out0/scan-tests.csv"));
    assertThat(Csv.read(folder.resolve("out0/scan-tests.csv")))
        .hasSize(6 * 7)
        .allMatch(row -> "example_large".equals(row.text("measure")))
        .anyMatch(row -> row.number("H") > 0);
    assertThat(folder.resolve("out0/report.html"))
        .content(UTF_8)
        .contains(
            "example_large",
            "example.large.limit 15",
            "the first half of the series to the second",
            "Drift of the pulse");
    assertThat(Csv.read(folder.resolve("out0/example-drift.csv"))).hasSize(8);
    assertThat(folder.resolve("out0/provenance.json"))
        .content()
        .contains("org.example.holter", "\"importer\": \"example.holter\"");
    assertThat(installed.resolve("sdk"))
        .isDirectoryContaining("glob:**api-sources.jar")
        .isDirectoryContaining("glob:**api-javadoc.jar");
    assertThat(installed.resolve("sdk/javadoc/org/rhythmscape/analysis/StudyTables.html")).exists();
  }

  @Test
  void everyProductHasAnArchiveForEachSystem() {
    for (String product : List.of("batch", "workstation")) {
      for (String system :
          List.of(
              "linux.gtk.x86_64.tar.gz", "win32.win32.x86_64.zip", "macosx.cocoa.aarch64.tar.gz")) {
        assertThat(ARCHIVES.resolve("rhythmscape-" + product + "-" + system)).isNotEmptyFile();
      }
    }
    assertThat(ARCHIVES.resolveSibling("repository/features"))
        .isDirectoryContaining("glob:**org.rhythmscape.workstation.feature*");
  }

  @Test
  void windowsAndMacosGetLaunchersOfTheirKind() throws IOException, InterruptedException {
    assertThat(ARCHIVES.resolve("rhythmscape-batch/win32/win32/x86_64/rhythmscape/rhythmscape.cmd"))
        .content()
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n");
    execute(
        "tar",
        "-xzf",
        ARCHIVES.resolve("rhythmscape-workstation-macosx.cocoa.aarch64.tar.gz"),
        "--exclude=plugins");
    Path contents = folder.resolve("rhythmscape.app/Contents");
    assertThat(contents.resolve("Info.plist"))
        .content()
        .contains("<key>CFBundleExecutable</key><string>start</string>")
        .containsPattern("CFBundleVersion</key><string>[\\d.]+<");
    Files.writeString(contents.resolve("Eclipse/rhythmscape"), "#!/bin/sh\necho \"$@\" >given");
    execute(contents.resolve("MacOS/start"));
    assertThat(folder.resolve("given")).hasContent("gui");
  }

  @Test
  void theNoticesCoverEveryLibraryThatShips() throws IOException {
    Path product = ARCHIVES.resolve("rhythmscape-workstation/linux/gtk/x86_64/rhythmscape");
    List<String> named =
        Files.readAllLines(product.resolve("THIRD-PARTY-NOTICES.txt")).stream()
            .filter(line -> line.startsWith("  bundles: "))
            .flatMap(line -> Stream.of(line.substring(11).split(" ")))
            .toList();
    assertThat(product.resolve("plugins").toFile().list())
        .hasSizeGreaterThan(50)
        .allMatch(
            jar -> jar.startsWith("org.rhythmscape.") || named.stream().anyMatch(jar::startsWith));
  }

  private Run study(Path installed, Path sheet, Path out) throws IOException {
    try {
      return execute(
          Stream.concat(
                  Stream.of(installed.resolve("rhythmscape")),
                  Stream.of(
                      Lists.study(
                          sheet,
                          out,
                          "--measures",
                          "example_large",
                          "--set",
                          "example.large.limit=15",
                          "--threads",
                          1)))
              .toArray());
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
  }

  private Path cohort() throws IOException {
    Path sheet = Lists.cohort(folder, "A", "B");
    for (int r = 0; r < 8; r++) {
      Path list = folder.resolve("r" + r + ".txt");
      Files.writeString(
          list,
          Files.readAllLines(list).stream()
              .map(ms -> "N" + Math.round(Double.parseDouble(ms)))
              .collect(Collectors.joining("\n", "EXAMPLE-HOLTER\n", "\n")));
    }
    return sheet;
  }

  private static void keepForTheWorkstationsTests(Path plugin) throws IOException {
    Files.copy(
        plugin,
        Places.ROOT.resolve("tests/org.rhythmscape.tests/target/template.jar"),
        StandardCopyOption.REPLACE_EXISTING);
  }
}
