package org.rhythmscape.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rhythmscape.support.Csv;
import org.rhythmscape.support.Run;
import org.rhythmscape.support.Slow;

/** Prediction and clusters as a user meets them. */
@Slow
class ModelsTest extends SimulatedStudies {
  private List<Csv.Line> read(String name) throws IOException {
    return Csv.read(folder.resolve("out/" + name + ".csv"));
  }

  @Test
  void twoGroupsGetThreeModelsTheirFiguresAndTheSameNumbersOnAnyThreads() throws IOException {
    Path sheet =
        cohort("group,sex", 20, r -> (r < 10 ? "A," : "B,") + (r == 3 ? "" : "FM".charAt(r % 2)));
    Run run = study(sheet, "--predict", "--adjust", "sex,hours", "--threads", 1).succeeded();
    List<Csv.Line> rows = read("prediction");
    assertThat(rows.get(0).columns()).startsWith("model", "auc", "auc_low", "auc_high", "p");
    assertThat(rows)
        .extracting(row -> row.text("model") + " " + row.text("group"))
        .containsExactly("baseline B", "whole B", "scan B");
    assertThat(rows)
        .allMatch(
            row ->
                row.number("auc") > 0.9
                    && row.number("p") <= 0.05
                    && row.number("auc_low") < row.number("auc"));
    assertThat(
            Csv.find(read("prediction-measures"), "model", "whole", "measure", "RMSSD")
                .text("direction"))
        .isEqualTo("higher");
    assertThat(run.out())
        .contains(
            "From meanRR, SDNN, sex and hours", "It is not shown that the windows add further");
    for (String plot : List.of("prediction-roc", "calibration")) {
      Run.of("plot", plot, folder.resolve("out"), "--out", folder.resolve("figure.csv"))
          .succeeded();
      assertThat(folder.resolve("figure.csv"))
          .hasSameBinaryContentAs(folder.resolve("out/figures/" + plot + ".csv"))
          .content()
          .contains("B against A,scan");
    }
    Run.of(
            "study",
            folder.resolve("out/study.yaml"),
            "--out",
            folder.resolve("again"),
            "--threads",
            3)
        .succeeded();
    assertThat(folder.resolve("again/prediction.csv"))
        .hasSameBinaryContentAs(folder.resolve("out/prediction.csv"));
    Run.of("plot", "patient-map", folder.resolve("out"), "--out", folder.resolve("map.svg"))
        .failed(1, "--cluster");
  }

  @Test
  void eachOfMoreGroupsStandsAgainstTheRestUnlessItIsTooSmall() throws IOException {
    Run run =
        study(
                cohort("group", 16, r -> r < 6 ? "A" : r < 13 ? "B" : "C"),
                "--predict",
                "--set",
                "models.shuffles=19")
            .succeeded();
    assertThat(read("prediction"))
        .filteredOn(row -> "whole".equals(row.text("model")))
        .extracting(
            row -> row.text("group") + row.text("other_subjects") + row.text("auc").isEmpty())
        .containsExactly("A10false", "B9false", "C13true");
    assertThat(run.err()).contains("C is not predicted", "there are 3 and 13");
  }

  @Test
  void aPredictionWithoutGroupsIsRefusedBeforeAnyWork() throws IOException {
    study(table("file,age", 6, r -> "absent.txt," + r), "--predict", "--outcome", "age")
        .failed(1, "tells groups apart");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void twoKindsOfHeartAreTwoClustersAndOneCloudIsNone() throws IOException {
    Path sheet = cohort("group", 20, r -> "" + r % 2);
    assertThat(study(sheet, "--cluster").succeeded().out())
        .contains("It is not shown that the patients form clusters");
    assertThat(read("clusters"))
        .hasSize(20)
        .allMatch(row -> row.text("cluster").isEmpty() && Double.isFinite(row.number("PC2")));
    for (int r = 0; r < 20; r++) {
      write(r, 800 + 7 * (r * 7 % 11), (r < 12 ? 15 : 60) + r % 5 / 2.0, 128);
    }
    assertThat(study(sheet, "--cluster").succeeded().out()).contains("form 2 clusters");
    assertThat(
            read("clusters").stream().map(row -> row.text("cluster")).collect(Collectors.joining()))
        .isEqualTo("1".repeat(12) + "2".repeat(8));
    assertThat(read("clusters")).allMatch(row -> row.number("stability") > 0.9);
    assertThat(folder.resolve("out/figures/patient-map.svg"))
        .content(UTF_8)
        .contains("By cluster", "cluster 2, stability");
  }

  @Test
  void tooFewPatientsAreNotClustered() throws IOException {
    assertThat(study(cohort("group,subject", 12, r -> "A," + r / 2), "--cluster").succeeded().err())
        .contains("needs 8 patients, and there are 6");
    assertThat(folder.resolve("out/clusters.csv")).doesNotExist();
  }
}
