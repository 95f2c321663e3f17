package org.rhythmscape.study.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.rhythmscape.api.recording.BeatOrigin;
import org.rhythmscape.cohort.privacy.PublishedRow;
import org.rhythmscape.pipeline.recording.PackedSeries;
import org.rhythmscape.pipeline.recording.QualityCounts;
import org.rhythmscape.pipeline.recording.QualityVerdict;
import org.rhythmscape.runtime.ProblemJson;
import org.rhythmscape.study.result.Outcome;

/** What became of a row, as JSON. Its series is stored apart. */
final class OutcomeJson {
  private OutcomeJson() {}

  static JsonObject of(Outcome outcome) {
    JsonObject json = new JsonObject();
    PublishedRow row = outcome.row();
    json.addProperty("name", row.name());
    json.addProperty("line", row.line());
    json.addProperty("group", row.group());
    json.addProperty("subject", row.subject());

    json.add("cells", Json.array(row.cells(), Json::cell));
    json.add(
        "inputs",
        Json.array(
            outcome.inputs(),
            input ->
                Json.texts(
                    List.of(
                        input.name(),
                        input.path(),
                        input.sha256(),
                        input.beside(),
                        String.valueOf(input.size()),
                        input.stamp()))));
    json.add("glances", Json.textMap(outcome.files().glances()));
    if (outcome instanceof Outcome.Analysed analysed) {
      json.addProperty("importer", analysed.importer());
      json.add("beat_services", Json.texts(analysed.beatServices()));
      json.add("edits", Json.texts(analysed.edits()));
      json.add("quality", quality(analysed.quality()));
      json.add("values", Json.array(analysed.values(), Json::value));
    } else {
      Outcome.Excluded excluded = (Outcome.Excluded) outcome;
      json.addProperty("stage", excluded.stage().name());
      json.add("excluded", ProblemJson.of(excluded.reason()));
    }
    return json;
  }

  /** Reads an outcome. One that was analysed takes the next of the series. */
  static Outcome read(JsonElement element, Iterator<PackedSeries> series) {
    JsonObject json = element.getAsJsonObject();
    PublishedRow row =
        new PublishedRow(
            json.get("name").getAsString(),
            json.get("line").getAsLong(),
            json.get("group").getAsString(),
            json.get("subject").getAsString(),
            Json.list(json.get("cells"), Json::readCell));
    List<Outcome.Input> inputs = new ArrayList<>();
    for (List<String> input : Json.list(json.get("inputs"), Json::readTexts)) {
      // The first format has only the name, the path and the digest.
      List<String> more = input.size() > 3 ? input.subList(3, 6) : List.of("", "-1", "");
      inputs.add(
          new Outcome.Input(
              input.get(0),
              input.get(1),
              more.get(0),
              Long.parseLong(more.get(1)),
              input.get(2),
              more.get(2)));
    }
    Outcome.Files files =
        new Outcome.Files(
            inputs, json.has("glances") ? Json.readTextMap(json.get("glances")) : Map.of());
    if (json.has("excluded")) {
      return new Outcome.Excluded(
          row,
          files,
          Outcome.Stage.valueOf(json.get("stage").getAsString()),
          ProblemJson.read(json.get("excluded")));
    }
    return new Outcome.Analysed(
        row,
        files,
        json.get("importer").getAsString(),
        Json.readTexts(json.get("beat_services")),
        Json.readTexts(json.get("edits")),
        readQuality(json.getAsJsonObject("quality")),
        Json.list(json.get("values"), Json::readValue),
        series.next());
  }

  private static JsonObject quality(QualityCounts quality) {
    JsonObject json = new JsonObject();
    json.addProperty("beats", quality.beats());
    json.add("hours", Json.number(quality.hours()));
    json.add("normal_percent", Json.number(quality.normalPercent()));
    json.addProperty("intervals", quality.intervals());
    json.add("first_time_s", Json.number(quality.firstTime()));
    json.addProperty("repaired", quality.repaired());
    json.addProperty("breaks", quality.breaks());
    json.addProperty("beat_origin", quality.origin().name());
    json.addProperty("grade", quality.verdict().grade().name());
    json.addProperty("night_is_by_day", quality.verdict().nightIsByDay());
    json.add("reasons", Json.texts(quality.verdict().reasons()));
    json.add("warnings", Json.array(quality.verdict().warnings(), ProblemJson::of));
    return json;
  }

  private static QualityCounts readQuality(JsonObject json) {
    return new QualityCounts(
        json.get("beats").getAsInt(),
        Json.readNumber(json.get("hours")),
        Json.readNumber(json.get("normal_percent")),
        json.get("intervals").getAsInt(),
        Json.readNumber(json.get("first_time_s")),
        json.get("repaired").getAsInt(),
        json.get("breaks").getAsInt(),
        BeatOrigin.valueOf(json.get("beat_origin").getAsString()),
        new QualityVerdict(
            QualityVerdict.Grade.valueOf(json.get("grade").getAsString()),
            Json.readTexts(json.get("reasons")),
            Json.list(json.get("warnings"), ProblemJson::read),
            json.get("night_is_by_day").getAsBoolean()));
  }
}
