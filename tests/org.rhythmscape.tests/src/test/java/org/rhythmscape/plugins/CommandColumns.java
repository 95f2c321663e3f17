package org.rhythmscape.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.support.Lists;
import org.rhythmscape.support.Run;

/** Runs every command that prints a table, in each form that has other columns. */
final class CommandColumns {
  private final Map<String, List<String>> columns = new TreeMap<>();

  private CommandColumns() {}

  /** Returns the columns by the name of the case, which starts with its command. */
  static Map<String, List<String>> of(Path folder) throws IOException {
    CommandColumns all = new CommandColumns();
    Path sheet = Lists.cohortWithVisits(folder, "A", "B");
    Path one = folder.resolve("r0.txt");
    Path other = folder.resolve("r1.txt");
    all.add("info", one, "--format", "csv");
    all.add("beats", one);
    all.add("beats marked", one, "--mark", "standard");
    all.add("episodes", one);
    all.add("intervals", one);
    all.add("metrics", one);
    all.add("metrics marked", one, "--mark", "standard", "--measures", "SDNN");
    all.add("windows", one, "--size", 100, "--measures", "SDNN");
    all.add("windows by time", one, "--size", "5min", "--measures", "SDNN");
    all.add("day", one);
    all.add("scan", one, "--sizes", 100, "--measures", "SDNN");
    all.add("matrix", one);
    all.add("matrix of several", one, other);
    all.add("matrix of groups", sheet, "--protocol", "whole");
    all.add("matrix difference", one, "--minus", other);
    all.add("network", one);
    all.add("columns", sheet);
    all.add("list");
    all.add("list settings", "settings");
    all.add("list plugins", "plugins");
    Path out = folder.resolve("out");
    Run.of(Lists.study(sheet, out, "--measures", "sTE,ShE_1")).succeeded();
    all.add("compare", out.resolve("measures.csv"), "--measures", "sTE,ShE_1");
    Path measures = out.resolve("measures.csv");
    all.add("compare adjusted", measures, "--measures", "sTE", "--adjust", "months");
    all.add(
        "compare outcome",
        measures,
        "--measures",
        "sTE",
        "--outcome",
        "months",
        "--adjust",
        "ShE_1");
    all.add(
        "compare survival",
        measures,
        "--measures",
        "sTE",
        "--survival",
        "months,repaired",
        "--adjust",
        "ShE_1");
    all.add("compare paired", measures, "--measures", "sTE", "--paired");
    all.add("trend", out.resolve("measures.csv"), "--measures", "sTE,ShE_1");
    Run.of("plot", "boxes", out, "--out", folder.resolve("figure.csv")).succeeded();
    all.columns.put("plot", header(Files.readString(folder.resolve("figure.csv"))));
    all.addRepeats(folder.resolve("repeats"));
    return all.columns;
  }

  private void addRepeats(Path folder) throws IOException {
    Path out = folder.resolve("out");
    Path frozen = folder.resolve("frozen.yaml");
    Run.of(
            Lists.study(
                site(folder, 0),
                out,
                "--measures",
                "RMSSD",
                "--primary",
                "RMSSD",
                "--predict",
                "--set",
                "models.shuffles=19"))
        .succeeded();
    Run.of("freeze", out, "--out", frozen).succeeded();
    for (int site = 1; site <= 2; site++) {
      Run.of("validate", frozen, site(folder, site), "--out", folder.resolve("v" + site))
          .succeeded();
    }
    for (String table :
        List.of("out/robustness", "out/primary", "v1/validation", "v1/validation-models")) {
      columns.put(
          (table.startsWith("out") ? "study " : "validate ") + table.replaceFirst(".*/", ""),
          header(Files.readString(folder.resolve(table + ".csv"))));
    }
    add("score", frozen, folder.resolve("r0.txt"));
    add("plan", frozen);
    add("plan survival", "--hazard-ratio", 2, "--share", 0.3);
    add("pool", folder.resolve("v1"), folder.resolve("v2"));
  }

  /** Writes a cohort whose group B has the larger changes. */
  private static Path site(Path folder, int number) throws IOException {
    Files.createDirectories(folder);
    Random random = new Random(number);
    List<String> lines = new ArrayList<>(List.of("file,group"));
    for (int r = 0; r < 16; r++) {
      double sd = 10 + r;
      String name = "r" + (100 * number + r) + ".txt";
      Lists.write(
          folder.resolve(name),
          Series.of(
              DoubleStream.generate(() -> 900 + sd * random.nextGaussian()).limit(300).toArray()));
      lines.add(name + (r < 8 ? ",A" : ",B"));
    }
    return Files.write(folder.resolve(number + ".csv"), lines);
  }

  private void add(String name, Object... arguments) {
    Object[] command = Stream.concat(Stream.of(name.split(" ")[0]), Stream.of(arguments)).toArray();
    columns.put(name, header(Run.of(command).succeeded().out()));
  }

  private static List<String> header(String table) {
    return List.of(table.lines().findFirst().orElseThrow().split(","));
  }
}
