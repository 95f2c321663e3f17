package org.rhythmscape.study.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.cohort.columns.ColumnCells;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.runtime.ProblemJson;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.study.chapter.ChapterContent;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.tables.write.Table;

/** Brings a stored result of format 1, which has tables in place of typed results, to today's. */
final class FirstFormat {
  static final String SCAN = "scan.bin";

  private static final Map<String, ColumnRole> ROLES =
      Map.of(
          "subject",
          ColumnRole.SUBJECT,
          "months",
          ColumnRole.VISIT_TIME,
          "start",
          ColumnRole.START,
          "profile",
          ColumnRole.PROFILE,
          "source",
          ColumnRole.SOURCE);

  private static final Problem OLD_INFERENCE =
      Problem.of(
          Problem.Kind.STALE,
          "this result is shown as an earlier release stored it: its family-wise p values confirm"
              + " too much where groups differ in spread, visits or missing values, or a covariate"
              + " acts along a curve, and its intervals of the AUC are too narrow; run the study"
              + " again before you rely on it");

  private FirstFormat() {}

  /** Changes the JSON, and returns the numbers that go with it. */
  static byte[] migrate(JsonObject json, byte[] scanBytes, Catalogue catalogue) {
    RecordCodec codec = new RecordCodec(new byte[0]);
    JsonObject setup = json.getAsJsonObject("setup");
    JsonObject design = json.getAsJsonObject("design");
    setup.add("columns", Json.array(columns(json), codec::write));
    setup.add("derivations", new JsonObject());
    setup.getAsJsonObject("choices").addProperty(ColumnDeclaration.KEY, "");
    json.add("protocols", new JsonArray());

    FirstTests tests = new FirstTests(json);
    Comparison comparison = tests.comparison();
    List<Record> values =
        new ArrayList<>(List.of(tests.findings(comparison), tests.scan(scanBytes), comparison));
    values.addAll(new FirstTables(json).results());
    List<AnalysisResult> analyses = new ArrayList<>();
    for (Entry<Service> entry : catalogue.analyses()) {
      if (!entry.origin().isPlugin() && entry.service() instanceof StudyAnalysis<?> analysis) {
        // Its chapter is not stored, but presented when it is read.
        ChapterContent unused =
            ChapterContent.ofTable(entry.id(), "", "", Table.of(List.of(), List.of()));
        values.stream()
            .filter(analysis.resultType()::isInstance)
            .forEach(
                value ->
                    analyses.add(
                        new AnalysisResult(
                            entry.id(), 1, false, Optional.of(value), List.of(), unused)));
      }
    }
    for (JsonObject table : Json.list(json.get("analyses"), JsonElement::getAsJsonObject)) {
      String id = table.get("id").getAsString();
      ChapterContent chapter =
          ChapterContent.ofTable(
              id,
              table.get("title").getAsString(),
              table.get("note").getAsString(),
              Json.readTable(table));
      analyses.add(new AnalysisResult(id, 1, true, Optional.empty(), List.of(), chapter));
    }
    json.add("analyses", Json.array(analyses, new AnalysesJson(codec)::of));
    design.getAsJsonArray("cautions").add(ProblemJson.of(OLD_INFERENCE));
    design.keySet().retainAll(Set.of("id", "groups", "claim", "methods", "cautions"));
    return codec.numbers();
  }

  /** The columns get the meaning that their names had. */
  private static List<Column> columns(JsonObject json) {
    JsonObject setup = json.getAsJsonObject("setup");
    List<String> identifying = Json.readTexts(setup.get("identifying_columns"));
    List<List<Object>> rows =
        Json.list(
            json.get("outcomes"),
            outcome -> Json.list(outcome.getAsJsonObject().get("cells"), Json::readCell));
    List<Column> columns = new ArrayList<>();
    for (String name : Json.readTexts(setup.get("columns"))) {
      int index = columns.size();
      ColumnRole role =
          ROLES.getOrDefault(
              name.toLowerCase(Locale.ROOT),
              identifying.contains(name) ? ColumnRole.IDENTIFYING : ColumnRole.DATA);
      columns.add(
          new Column(
              name,
              role,
              ColumnCells.of(rows.stream().map(row -> row.get(index)).toList()).suggestedType()));
    }
    return columns;
  }
}
