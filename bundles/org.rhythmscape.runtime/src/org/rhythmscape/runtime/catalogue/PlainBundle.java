package org.rhythmscape.runtime.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** A bundle that is a plain jar or a folder on the class path. */
record PlainBundle(URL manifest, Attributes headers) {
  static final String NEEDS_OSGI = ", which only the product can do; run it as a drop-in there";

  private static final String OWN = "org.rhythmscape.";
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")+");
  private static final Pattern VERSION =
      Pattern.compile(";\\s*version\\s*=\\s*\"?[\\[(]?\\s*(\\d+)(?:\\.(\\d+))?");

  static PlainBundle of(URL manifest) throws IOException {
    try (InputStream in = manifest.openStream()) {
      return new PlainBundle(manifest, new Manifest(in).getMainAttributes());
    }
  }

  String name() {
    return header("Bundle-SymbolicName").split(";")[0];
  }

  String version() {
    return header("Bundle-Version");
  }

  boolean isOwn() {
    return name().startsWith(OWN);
  }

  /** Tells whether it has components and uses the API. */
  boolean mayOfferServices() {
    return !header("Service-Component").isEmpty()
        && (header("Import-Package") + header("Require-Bundle")).contains(OWN + "api");
  }

  Optional<JarURLConnection> jar() throws IOException {
    return manifest.openConnection() instanceof JarURLConnection connection
        ? Optional.of(connection)
        : Optional.empty();
  }

  /** Returns the files that describe its components. */
  List<String> components() throws IOException {
    List<String> files = new ArrayList<>();
    for (String name : header("Service-Component").split("\\s*,\\s*")) {
      if (name.contains("*") && jar().isPresent()) {
        String pattern = Pattern.quote(name).replace("*", "\\E[^/]*\\Q");
        entries().stream().filter(entry -> entry.matches(pattern)).sorted().forEach(files::add);
      } else {
        files.add(name);
      }
    }
    return files;
  }

  String read(String file) throws IOException {
    try (InputStream in = new URL(manifest, "../" + file).openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Says why a plugin may do otherwise among these bundles than it does under OSGi. */
  Optional<String> obstacle(List<PlainBundle> all, ClassLoader loader) throws IOException {
    for (String header : List.of("Bundle-Activator", "Fragment-Host")) {
      if (!header(header).isEmpty()) {
        return Optional.of("it must be started with its " + header + NEEDS_OSGI);
      }
    }
    if (header("Bundle-ClassPath").contains(".jar")) {
      return Optional.of("it must load the jars within it" + NEEDS_OSGI);
    }
    if (all.stream()
        .anyMatch(other -> other.name().equals(name()) && !other.version().equals(version()))) {
      return Optional.of("several of its versions are on the class path; keep one");
    }
    Optional<String> shadowed = shadowedClass(loader);
    return shadowed.isPresent() ? shadowed : newerApi(all);
  }

  /** Under OSGi each bundle has its own classes; here the first jar's serve all. */
  private Optional<String> shadowedClass(ClassLoader loader) throws IOException {
    for (String entry : entries()) {
      if (entry.endsWith(".class") && !entry.endsWith("-info.class")) {
        try (InputStream own = new URL(manifest, "../" + entry).openStream();
            InputStream first = loader.getResourceAsStream(entry)) {
          if (first != null && !Arrays.equals(own.readAllBytes(), first.readAllBytes())) {
            return Optional.of(
                "its " + entry + " must be kept apart from another jar's" + NEEDS_OSGI);
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> newerApi(List<PlainBundle> all) {
    Map<String, int[]> offered = new HashMap<>();
    all.stream()
        .filter(PlainBundle::isOwn)
        .forEach(own -> offered.putAll(own.versions("Export-Package")));
    for (Map.Entry<String, int[]> wanted : versions("Import-Package").entrySet()) {
      int[] installed = offered.getOrDefault(wanted.getKey(), new int[2]);
      if (wanted.getKey().startsWith(OWN + "api")
          && Arrays.compare(wanted.getValue(), installed) > 0) {
        return Optional.of("it needs the API of a newer Rhythmscape (" + wanted.getKey() + ")");
      }
    }
    return Optional.empty();
  }

  /** Returns the major and minor version that a header gives or demands of each package. */
  private Map<String, int[]> versions(String header) {
    Map<String, int[]> versions = new TreeMap<>();
    for (String clause :
        CLAUSE.matcher(header(header)).results().map(MatchResult::group).toList()) {
      Matcher version = VERSION.matcher(clause);
      if (version.find() && !clause.contains("resolution:=optional")) {
        String minor = Objects.requireNonNullElse(version.group(2), "0");
        int[] numbers = {Integer.parseInt(version.group(1)), Integer.parseInt(minor)};
        Stream.of(clause.split(";"))
            .filter(part -> !part.contains("="))
            .forEach(name -> versions.put(name.strip(), numbers));
      }
    }
    return versions;
  }

  private List<String> entries() throws IOException {
    Optional<JarURLConnection> jar = jar();
    return jar.isEmpty()
        ? List.of()
        : jar.get().getJarFile().stream().map(ZipEntry::getName).toList();
  }

  private String header(String name) {
    return Objects.requireNonNullElse(headers.getValue(name), "");
  }
}
