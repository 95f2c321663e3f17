package org.rhythmscape.study.store;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.evidence.results.PatientClusters;
import org.rhythmscape.evidence.results.Prediction;
import org.rhythmscape.evidence.results.StatisticTable;
import org.rhythmscape.evidence.results.SurrogateTests;
import org.rhythmscape.evidence.results.Trend;
import org.rhythmscape.statistics.learning.Validation;

/**
 * Reads the prediction, the clusters, the follow-up and the surrogates of format 1 from their
 * tables.
 */
record FirstTables(JsonObject json) {
  List<Record> results() {
    List<Record> results = new ArrayList<>();
    model("prediction").map(this::prediction).ifPresent(results::add);
    model("clusters").map(this::clusters).ifPresent(results::add);
    table(json, "trend").map(Trend::new).ifPresent(results::add);
    table(json, "surrogates").map(FirstTables::surrogates).ifPresent(results::add);
    return results;
  }

  private Prediction prediction(StatisticTable table) {
    Map<String, Prediction.Target> targets = new LinkedHashMap<>();
    for (int row : table.rows()) {
      Prediction.Target target =
          targets.computeIfAbsent(
              table.text(row, "group"),
              group ->
                  new Prediction.Target(
                      group,
                      (int) table.number(row, "subjects"),
                      (int) table.number(row, "other_subjects"),
                      new ArrayList<>()));
      target.models().add(score(table, row));
    }
    List<String> covariates = Json.readTexts(json.getAsJsonObject("design").get("covariates"));
    return new Prediction(
        Stream.concat(Stream.of("meanRR", "SDNN"), covariates.stream()).distinct().toList(),
        List.copyOf(targets.values()));
  }

  private Prediction.Score score(StatisticTable summary, int row) {
    Function<StatisticTable, Stream<Integer>> own =
        table ->
            table.rows().stream()
                .filter(
                    r ->
                        table.text(r, "model").equals(summary.text(row, "model"))
                            && table.text(r, "group").equals(summary.text(row, "group")));
    StatisticTable terms = model("prediction-measures").orElseThrow();
    StatisticTable held = model("prediction-recordings").orElseThrow();
    return new Prediction.Score(
        summary.text(row, "model"),
        effect(summary, row, "auc"),
        summary.number(row, "p"),
        effect(summary, row, "gain"),
        own.apply(terms)
            .map(
                r ->
                    new Validation.Favourite(
                        terms.text(r, "measure"),
                        terms.number(r, "chosen"),
                        "higher".equals(terms.text(r, "direction"))))
            .toList(),
        own.apply(held)
            .map(
                r ->
                    new Prediction.HeldOut(
                        held.text(r, "recording"),
                        Boolean.TRUE.equals(held.cell(r, "in_group")),
                        held.number(r, "probability"),
                        Double.NaN))
            .toList(),
        Optional.empty());
  }

  private PatientClusters clusters(StatisticTable patients) {
    StatisticTable loadings = model("components").orElseThrow();
    Map<String, PatientClusters.Component> components = new LinkedHashMap<>();
    for (int r : loadings.rows()) {
      components
          .computeIfAbsent(
              loadings.text(r, "component"),
              name ->
                  new PatientClusters.Component(
                      name, loadings.number(r, "share"), new LinkedHashMap<>()))
          .correlations()
          .put(loadings.text(r, "measure"), loadings.number(r, "correlation"));
    }
    List<PatientClusters.Patient> placed = new ArrayList<>();
    for (int r : patients.rows()) {
      placed.add(
          new PatientClusters.Patient(
              patients.text(r, "patient"),
              patients.text(r, "group"),
              (int) patients.number(r, "recordings"),
              (int) patients.number(r, "cluster"),
              patients.number(r, "stability"),
              components.keySet().stream().map(axis -> patients.number(r, axis)).toList()));
    }
    StatisticTable tests = model("cluster-tests").orElseThrow();
    List<PatientClusters.Split> splits = new ArrayList<>();
    for (int r : tests.rows()) {
      splits.add(
          new PatientClusters.Split(
              (int) tests.number(r, "clusters"),
              (int) tests.number(r, "smallest"),
              tests.number(r, "least_stability"),
              tests.number(r, "silhouette"),
              tests.number(r, "p"),
              Boolean.TRUE.equals(tests.cell(r, "found"))));
    }
    return new PatientClusters(placed, splits, List.copyOf(components.values()));
  }

  private static SurrogateTests surrogates(StatisticTable table) {
    List<SurrogateTests.Tested> rows = new ArrayList<>();
    for (int r : table.rows()) {
      rows.add(
          new SurrogateTests.Tested(
              table.text(r, "group"),
              table.text(r, "kind"),
              table.text(r, "measure"),
              (int) table.number(r, "n"),
              table.number(r, "median_cardiac"),
              table.number(r, "median_surrogate"),
              table.number(r, "median_difference"),
              table.number(r, "p")));
    }
    return new SurrogateTests(rows);
  }

  private static Effect effect(StatisticTable table, int row, String name) {
    return Effect.of(
        name,
        table.number(row, name),
        table.number(row, name + "_low"),
        table.number(row, name + "_high"));
  }

  private Optional<StatisticTable> model(String name) {
    return table(json.getAsJsonObject("models"), name);
  }

  private static Optional<StatisticTable> table(JsonObject holder, String name) {
    return holder.has(name)
        ? Optional.of(new StatisticTable(Json.readTable(holder.get(name))))
        : Optional.empty();
  }
}
