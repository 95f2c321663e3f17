package org.example.holter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.measure.Metric;
import org.rhythmscape.api.measure.Results;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.testkit.ImporterContract;
import org.rhythmscape.testkit.MetricContract;

class PluginTest {
  private final Metric metric = new LargeChanges();

  @Test
  void theMetricKeepsItsContract() {
    MetricContract.check(metric);
  }

  @Test
  void oneOfTwoChangesIsLarge() {
    Results results = Results.of(metric.measures());
    metric.compute(Series.of(800, 810, 900), Settings.defaults(metric.declaration()), results);
    assertEquals(50, results.get(metric.measures().get(0)).orNaN());
  }

  @Test
  void nineHeadsInTenAreRare() {
    assertEquals(11 / 1024.0, DriftAnalysis.atLeast(9, 10), 1e-12);
  }

  @Test
  void theImporterKeepsItsContract(@TempDir Path folder) throws Exception {
    String simulated = "EXAMPLE-HOLTER\nN812\nN790\nV490\nN1130\nN805\n";
    ImporterContract.check(
        new ExampleImporter(), Files.writeString(folder.resolve("a"), simulated));
  }
}
