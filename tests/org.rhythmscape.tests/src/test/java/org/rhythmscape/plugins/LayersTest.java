package org.rhythmscape.plugins;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.cohort.loading.MemberLoader;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.evidence.asking.PosedQuestion;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.pipeline.measuring.MetricRunner;
import org.rhythmscape.pipeline.measuring.RecordingTables;
import org.rhythmscape.pipeline.recording.PreparedRecording;
import org.rhythmscape.pipeline.recording.RecordingReader;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.scanning.Measurements;
import org.rhythmscape.study.analysing.AnalysisRunner;
import org.rhythmscape.study.run.Study;
import org.rhythmscape.support.Engine;
import org.rhythmscape.support.Places;
import org.rhythmscape.support.Slow;

/** Holds the bundles to the one way in which data flows. */
@Slow
class LayersTest {
  /** A bundle may use those of earlier rows, and none of its own row. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("api"),
          List.of("numerics", "testkit", "ui"),
          List.of("tables"),
          List.of("runtime"),
          List.of(
              "dropins",
              "echo",
              "importers",
              "preprocessing",
              "metrics",
              "metrics.nonlinear",
              "networks",
              "plots",
              "render",
              "scanning",
              "statistics"),
          List.of("evidence", "pipeline"),
          List.of("cohort"),
          List.of("study"),
          List.of("report", "demo"),
          List.of("analysis", "batch", "workstation.model"),
          List.of("workstation"));

  /** These offer services, which the engine must find and never name. */
  private static final List<String> PROVIDERS =
      List.of(
          "echo",
          "importers",
          "preprocessing",
          "metrics",
          "metrics.nonlinear",
          "networks",
          "plots");

  private static final List<String> ENGINE =
      List.of("runtime", "pipeline", "cohort", "study", "report", "analysis");
  private static final String PREFIX = "org.rhythmscape.";
  private static JavaClasses classes;

  @BeforeAll
  static void importBundles() throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Path bundle : bundles()) {
      folders.add(bundle.resolve("target/classes"));
    }
    classes = new ClassFileImporter().importPaths(folders);
    assertThat(classes.size()).isGreaterThan(500);
  }

  private static List<Path> bundles() throws IOException {
    try (Stream<Path> all = Files.list(Places.ROOT.resolve("bundles"))) {
      return all.filter(bundle -> bundle.getFileName().toString().startsWith(PREFIX)).toList();
    }
  }

  private static String bundleOf(JavaClass type) {
    String name = type.getPackageName() + ".";
    return LAYERS.stream()
        .flatMap(List::stream)
        .filter(bundle -> name.startsWith(PREFIX + bundle + "."))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private static int layerOf(String bundle) {
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(bundle))
        .findFirst()
        .orElse(-1);
  }

  @Test
  void everyBundleHasALayer() throws IOException {
    assertThat(bundles())
        .extracting(bundle -> bundle.getFileName().toString().substring(PREFIX.length()))
        .containsExactlyInAnyOrderElementsOf(LAYERS.stream().flatMap(List::stream).toList());
  }

  @Test
  void aBundleUsesOnlyEarlierLayersAndTheEngineNoProvider() {
    Set<String> backward = new TreeSet<>();
    for (JavaClass type : classes) {
      String from = bundleOf(type);
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        String to = bundleOf(dependency.getTargetClass().getBaseComponentType());
        boolean namesProvider = ENGINE.contains(from) && PROVIDERS.contains(to);
        if (!to.equals(from) && (layerOf(to) >= layerOf(from) || namesProvider)) {
          backward.add(type.getName() + " uses " + dependency.getTargetClass().getName());
        }
      }
    }
    assertThat(backward).isEmpty();
  }

  /** The compiler lets a lambda use a type whose package the bundle does not import. */
  @Test
  void everyPackageThatABundleUsesIsImported() throws IOException {
    Map<String, String> manifests = new HashMap<>();
    for (Path bundle : bundles()) {
      try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
        manifests.put(
            bundle.getFileName().toString().substring(PREFIX.length()),
            "," + new Manifest(in).getMainAttributes().getValue("Import-Package"));
      }
    }
    Set<String> missing = new TreeSet<>();
    for (JavaClass type : classes) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass used = dependency.getTargetClass().getBaseComponentType();
        if (!bundleOf(used).isEmpty()
            && !bundleOf(used).equals(bundleOf(type))
            && !manifests.get(bundleOf(type)).contains("," + used.getPackageName() + ";")) {
          missing.add(bundleOf(type) + " uses " + used.getPackageName());
        }
      }
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void packagesOutsideTheReleasedApiFormNoCycle() {
    JavaClasses outside =
        classes.that(
            DescribedPredicate.describe(
                "are outside the API", type -> !"api".equals(bundleOf(type))));
    slices().matching("org.rhythmscape.(**)").should().beFreeOfCycles().check(outside);
  }

  @Test
  void aReportReadsNoRecordingAndRunsNoMetricOrTest() {
    noClasses()
        .that()
        .resideInAPackage(PREFIX + "report..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            RecordingReader.class,
            PreparedRecording.class,
            MemberLoader.class,
            Cohort.class,
            Measurements.class,
            MetricRunner.class,
            RecordingTables.class,
            Study.class,
            AnalysisRunner.class,
            PosedQuestion.class,
            Questions.class)
        .check(classes);
  }

  @Test
  void aCohortIsLoadedInOneWay() {
    noClasses()
        .that()
        .resideInAnyPackage(PREFIX + "cohort..", PREFIX + "study..", PREFIX + "workstation..")
        .and()
        .doNotBelongToAnyOf(MemberLoader.class)
        .should()
        .callMethod(RecordingReader.class, "read", Path.class, Optional.class)
        .check(classes);
  }

  @Test
  void theWorkstationsModelHasNoWidgets() {
    noClasses()
        .that()
        .resideInAPackage(PREFIX + "workstation.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.e4..")
        .check(classes);
  }

  @Test
  void onlyTheCommandLineNamesItsOptions() throws IOException {
    assertThat(linesOutside("batch", Pattern.compile("^[^\"]*\".*(?<![\\w-])--[a-z]{3}")))
        .allMatch(
            line ->
                line.contains("Run it with")
                    || line.contains("Use it with")
                    || line.contains("`--"));
  }

  @Test
  void neitherTheEngineNorTheWorkstationNamesAPlot() throws IOException {
    String ids =
        Engine.CATALOGUE.all(Plot.class).stream().map(Entry::id).collect(Collectors.joining("|"));
    // Three of the ids also name a table, a set of measures and a scope of settings.
    assertThat(
            linesOutside(
                "batch|statistics|evidence|" + String.join("|", PROVIDERS),
                Pattern.compile("\"(" + ids + ")(,[\\w-]+)*\"|\"matri(x\\.|ces/)|MatrixKind")))
        .allMatch(
            line ->
                line.contains("ResultPages.java") && line.contains("\"discriminators\"")
                    || line.contains("sets().contains(\"network\")")
                    || line.contains("sharedIn(\"windows\")"));
  }

  private static List<String> linesOutside(String bundleNames, Pattern pattern) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path bundle : bundles()) {
      if (bundle.getFileName().toString().substring(PREFIX.length()).matches(bundleNames)) {
        continue;
      }
      try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
          Files.readAllLines(file).stream()
              .filter(pattern.asPredicate())
              .forEach(line -> lines.add(file.getFileName() + ": " + line.strip()));
        }
      }
    }
    return lines;
  }
}
