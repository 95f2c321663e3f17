package org.rhythmscape.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhythmscape.batch.internal.Commands;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Run;
import picocli.CommandLine;

/** What the product promises, as lines of text. */
final class Surface {
  private Surface() {}

  /** Returns the clauses of Export-Package, with the bundle's folder. */
  static Map<String, Path> exports() throws IOException {
    Map<String, Path> clauses = new TreeMap<>();
    try (DirectoryStream<Path> bundles =
        Files.newDirectoryStream(Places.ROOT.resolve("bundles"), "org.rhythmscape.*")) {
      for (Path bundle : bundles) {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
          String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
          Stream.of(header == null ? new String[0] : header.split(","))
              .forEach(clause -> clauses.put(clause.strip(), bundle));
        }
      }
    }
    return clauses;
  }

  /** Returns every public type and member of the versioned packages. */
  static Set<String> java() throws IOException, ClassNotFoundException {
    Set<String> lines = new TreeSet<>();
    for (Map.Entry<String, Path> export : exports().entrySet()) {
      String name = export.getKey().split(";")[0];
      if (export.getKey().contains(";version=")) {
        for (String file :
            export
                .getValue()
                .resolve("src/" + name.replace('.', '/'))
                .toFile()
                .list((dir, each) -> each.matches("\\w+\\.java"))) {
          describe(Class.forName(name + "." + file.replace(".java", "")), lines);
        }
      }
    }
    return lines;
  }

  /** Returns the version of each versioned package, by its name without the common prefix. */
  static Map<String, String> versions() throws IOException {
    Map<String, String> versions = new TreeMap<>();
    for (String clause : exports().keySet()) {
      if (clause.contains(";version=")) {
        versions.put(clause.split(";")[0].replace("org.rhythmscape.", ""), clause.split("\"")[1]);
      }
    }
    return versions;
  }

  /** Returns the packages that have grown without a higher minor version, or whose version fell. */
  static Set<String> needingNewVersions(
      Set<String> baseline,
      Set<String> current,
      Map<String, String> recorded,
      Map<String, String> versions) {
    Set<String> needing = new TreeSet<>();
    recorded.forEach(
        (name, old) -> {
          boolean grew =
              current.stream()
                  .anyMatch(
                      line ->
                          !baseline.contains(line)
                              && line.matches(Pattern.quote(name) + "\\.[A-Z].*"));
          int[] then = numbers(old);
          int[] now = numbers(versions.getOrDefault(name, "0.0"));
          if (now[0] != then[0] || now[1] < then[1] + (grew ? 1 : 0)) {
            needing.add(name);
          }
        });
    return needing;
  }

  private static int[] numbers(String version) {
    return Stream.of(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
  }

  /**
   * Returns the commands with their options, the ids of services and measures, and the keys of
   * settings.
   */
  static Set<String> names() {
    Set<String> lines = new TreeSet<>();
    // Help hides the options that do nothing, but they are promised too.
    Commands.of(CommandLine.Model.CommandSpec.create())
        .getSubcommands()
        .forEach(
            (name, command) ->
                Stream.concat(
                        command.getCommandSpec().options().stream()
                            .map(CommandLine.Model.OptionSpec::longestName),
                        Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)")
                            .matcher(Run.of(name, "--help").out())
                            .results()
                            .map(found -> found.group(1)))
                    .forEach(option -> lines.add("option " + name + " " + option)));
    Run.of("list").rows().forEach(row -> lines.add(row.text("kind") + " " + row.text("id")));
    Run.of("list", "settings").rows().forEach(row -> lines.add("setting " + row.text("setting")));
    return lines;
  }

  static void describe(Class<?> type, Set<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    String name = type.getName().replace("org.rhythmscape.", "");
    lines.add(name + " is " + (type.isInterface() ? "an interface" : "a class"));
    Stream.of(type.getGenericInterfaces())
        .forEach(parent -> lines.add(name + " extends " + simple(parent)));
    for (Field field : type.getFields()) {
      if (field.getDeclaringClass() == type) {
        lines.add(name + " " + field.getName() + ": " + simple(field.getGenericType()));
      }
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add(name + " new" + list(constructor.getGenericParameterTypes()));
    }
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass() == type && !method.isSynthetic()) {
        lines.add(
            name
                + (Modifier.isStatic(method.getModifiers())
                    ? " static "
                    : Modifier.isAbstract(method.getModifiers()) ? " abstract " : " ")
                + method.getName()
                + list(method.getGenericParameterTypes())
                + ": "
                + simple(method.getGenericReturnType())
                + (method.getExceptionTypes().length == 0
                    ? ""
                    : " throws " + list(method.getGenericExceptionTypes())));
      }
    }
    Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, lines));
  }

  /**
   * Returns what would break a program: what is gone, and what a plugin would now have to
   * implement.
   */
  static List<String> breaks(Set<String> baseline, Set<String> current) {
    Stream<String> gone =
        baseline.stream().filter(line -> !current.contains(line)).map(line -> "gone: " + line);
    Stream<String> demanded =
        current.stream()
            .filter(
                line ->
                    line.contains(" abstract ")
                        && !baseline.contains(line)
                        && baseline.contains(line.split(" ")[0] + " is an interface"))
            // Only the product implements these.
            .filter(
                line ->
                    !line.split(" ")[0].matches(
                        ".*(View.*|StudyFacts|StudyInput|ScanValues|Chapter)"))
            .map(line -> "newly demanded: " + line);
    return Stream.concat(gone, demanded).toList();
  }

  private static String list(Type[] types) {
    return Stream.of(types).map(Surface::simple).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String simple(Type type) {
    return type.getTypeName().replaceAll("\\b([a-z]+\\.)+", "");
  }
}
