package org.rhythmscape.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Product;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** A plugin on a plain class path gives what it gives under Equinox, or is refused. */
@Slow
class FlatStartTest {
  private static final String PROGRAM =
      """
      public class Flat {
        public static void main(String[] args) throws Exception {
          Analysis analysis = Analysis.onClassPath(System.err::println);
          for (int a = 1; a < args.length; a++) {
            try {
              Analysis one = analysis.withMeasures(args[a]);
              System.out.println(one.measure(one.series(Path.of(args[0]))).get(args[a]));
            } catch (IllegalArgumentException refused) {
              System.out.println("refused");
            }
          }
        }
      }
      """;

  @TempDir Path folder;

  private Path plugin(String id, String range, String members, Map<String, String> headers)
      throws IOException {
    Path jar = folder.resolve("home/dropins/" + id + ".jar");
    Javac.metricJar(
        jar, range, "int value;" + members + DropinTest.metric(id, "r.set(M, value);"), headers);
    return jar;
  }

  private Run flat(List<Path> jars, String... measures) throws IOException, InterruptedException {
    Javac.compile(folder.resolve("program"), PROGRAM);
    String path =
        "program:"
            + Product.BATCH
            + "/plugins/*:"
            + jars.stream().map(Path::toString).collect(Collectors.joining(":"));
    return Product.execute(
            folder,
            Map.of(),
            Stream.concat(
                    Stream.of(
                        Product.JAVA, "-cp", path, "site.Flat", Lists.write(folder, "800 810 790")),
                    Stream.of(measures))
                .toArray())
        .succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "protected void activate() { value = 1800; }|1800.0|",
        "protected void activate(Map<String, Object> given) { value = 1800; }|refused|takes what"
            + " OSGi hands it"
      })
  void aComponentIsActivatedOrRefused(String members, String value, String reason)
      throws IOException, InterruptedException {
    Path jar = plugin("warm", "[1,2)", members, Map.of());
    Run equinox =
        Product.run(
            folder,
            Map.of("RHYTHMSCAPE_HOME", folder.resolve("home").toString()),
            "metrics",
            Lists.write(folder, "800 810 790"),
            "--measures",
            "warm");
    assertThat(equinox.row().text("warm")).isEqualTo("1800");
    Run flat = flat(List.of(jar), "warm");
    assertThat(flat.out()).isEqualTo(value + "\n");
    assertThat(flat.err()).contains(reason == null ? "" : reason);
  }

  @Test
  void whatOnlyOsgiCanStartOrKeepApartIsRefused() throws IOException, InterruptedException {
    assertThat(
            flat(
                    List.of(
                        plugin("started", "[1,2)", "", Map.of("Bundle-Activator", "site.Site"))),
                    "started")
                .err())
        .contains("Bundle-Activator");
    assertThat(flat(List.of(plugin("newer", "[1.99,2)", "", Map.of())), "newer").err())
        .contains("API of a newer Rhythmscape");
    Run twins =
        flat(
            List.of(
                plugin("first", "[1,2)", "{ value = 1; }", Map.of()),
                plugin("second", "[1,2)", "{ value = 2; }", Map.of())),
            "first",
            "second");
    assertThat(twins.out()).isEqualTo("1.0\nrefused\n");
    assertThat(twins.err()).contains("site/Site.class must be kept apart");
  }
}
