package org.rhythmscape.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Product;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** The script that starts the built product. */
@Slow
class LauncherTest {
  @TempDir Path folder;

  @Test
  void aStudyGivesTheSameTablesAsPlainJarsAndAsBundles() throws IOException, InterruptedException {
    Path sheet = Lists.cohortWithVisits(folder, "A", "B");
    Javac.libraryJar(folder.resolve("bundles/dropins/library.jar"), 1);
    for (String way : List.of("jars", "bundles")) {
      Run run =
          Product.run(
              folder,
              Map.of(
                  "RHYTHMSCAPE_HOME",
                  folder.resolve(way).toString(),
                  "JAVA_OPTS",
                  "-XX:TieredStopAtLevel=1 -Xlog:class+load:file=" + way + ".txt"),
              Lists.study(
                  sheet,
                  folder.resolve(way + "-out"),
                  "--measures",
                  "landscape,standard",
                  "--predict",
                  "--cluster",
                  "--xlsx"));
      assertThat(run.succeeded().err()).doesNotContain("failed");
      assertThat(
              Files.readString(folder.resolve(way + ".txt")).contains("catalogue.OsgiCatalogue "))
          .as(way + " start under Equinox")
          .isEqualTo("bundles".equals(way));
    }
    assertThat(folder.resolve("jars-out").toFile().list((out, name) -> name.endsWith(".csv")))
        .hasSizeGreaterThan(8)
        .allSatisfy(
            name ->
                assertThat(folder.resolve("bundles-out/" + name))
                    .hasSameBinaryContentAs(folder.resolve("jars-out/" + name)));
  }

  @Test
  void aPreparedInstallationLoadsItsClassesFromTheArchive()
      throws IOException, InterruptedException {
    Product.execute(folder, Map.of(), "cp", "-r", Product.BATCH, "installed").succeeded();
    Path launcher = folder.resolve("installed/rhythmscape");
    Product.execute(folder, Map.of(), launcher, "--prepare").succeeded();
    Run run =
        Product.execute(
            folder,
            Map.of("JAVA_OPTS", "-Xlog:class+load:file=loaded.txt"),
            launcher,
            "metrics",
            Lists.write(folder, "800 810 790"));
    assertThat(run.row().text("SDNN")).isEqualTo("10");
    assertThat(
            Files.readAllLines(folder.resolve("loaded.txt")).stream()
                .filter(line -> line.contains(" picocli.CommandLine ")))
        .singleElement()
        .asString()
        .contains("shared objects file");
  }

  @ParameterizedTest
  @CsvSource({"SLURM_MEM_PER_NODE,1000,700", "SLURM_MEM_PER_CPU,200,420"})
  void theHeapFollowsASlurmJob(String variable, String megabytes, int heap)
      throws IOException, InterruptedException {
    String flags =
        Product.run(
                folder,
                Map.of(
                    variable,
                    megabytes,
                    "SLURM_CPUS_PER_TASK",
                    "3",
                    "JAVA_OPTS",
                    "-XX:+PrintCommandLineFlags"),
                "--version")
            .succeeded()
            .out();
    assertThat(flags).contains("ActiveProcessorCount=3");
    assertThat(Long.parseLong(flags.split("MaxHeapSize=")[1].split(" ")[0]) >> 20)
        .isBetween(heap - 2L, heap + 2L);
  }

  @Test
  void bashCompletesCommandsAndOptions() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("script"), Run.of("completion").succeeded().out());
    String complete =
        "source ./script; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); COMP_LINE=$1;"
            + " _complete_rhythmscape; echo ${COMPREPLY[@]}";
    assertThat(
            Product.execute(folder, Map.of(), "bash", "-c", complete, "-", "rhythmscape stu").out())
        .isEqualTo("study\n");
    assertThat(
            Product.execute(
                    folder, Map.of(), "bash", "-c", complete, "-", "rhythmscape study --adj")
                .out())
        .isEqualTo("--adjust\n");
  }
}
