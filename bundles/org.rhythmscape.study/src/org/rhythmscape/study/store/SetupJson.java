package org.rhythmscape.study.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.cohort.sheet.Grouping;
import org.rhythmscape.runtime.ProblemJson;
import org.rhythmscape.study.result.ChoiceRecord;
import org.rhythmscape.study.result.StudySetup;

/** What a study was asked, as JSON. */
final class SetupJson {
  private SetupJson() {}

  static JsonObject of(StudySetup setup, RecordCodec codec) {
    JsonObject json = new JsonObject();
    json.addProperty("sheet", setup.sheet());
    json.addProperty("sheet_sha256", setup.sheetDigest());
    json.addProperty("simulated", setup.simulated());
    json.add("columns", Json.array(setup.columns(), codec::write));
    json.add("tested", Json.texts(setup.grouping().tested()));
    json.add("shown", Json.texts(setup.grouping().shown()));
    json.add("measures", Json.array(setup.measures(), SetupJson::measure));
    json.add("derivations", Json.textMap(setup.derivations()));
    json.add("choices", Json.textMap(setup.choices().choices()));
    json.add("settings", Json.textMap(setup.choices().settings()));
    json.add("sheet_notes", Json.array(setup.sheetNotes(), ProblemJson::of));
    return json;
  }

  static StudySetup read(JsonObject json, RecordCodec codec) {
    return new StudySetup(
        json.get("sheet").getAsString(),
        json.get("sheet_sha256").getAsString(),
        json.get("simulated").getAsBoolean(),
        Json.list(json.get("columns"), column -> codec.read(column, Column.class)),
        new Grouping(Json.readTexts(json.get("tested")), Json.readTexts(json.get("shown"))),
        Json.list(json.get("measures"), SetupJson::readMeasure),
        new ChoiceRecord(
            Json.readTextMap(json.get("choices")), Json.readTextMap(json.get("settings"))),
        Json.list(json.get("sheet_notes"), ProblemJson::read),
        Json.readTextMap(json.get("derivations")));
  }

  private static JsonObject measure(Measure measure) {
    JsonObject json = new JsonObject();
    json.addProperty("id", measure.id());
    json.addProperty("unit", measure.unit());
    json.addProperty("meaning", measure.meaning());
    json.addProperty("least_intervals", measure.leastIntervals());
    json.add("sets", Json.texts(measure.sets()));
    return json;
  }

  private static Measure readMeasure(JsonElement element) {
    JsonObject json = element.getAsJsonObject();
    return Measure.of(
            json.get("id").getAsString(),
            json.get("unit").getAsString(),
            json.get("meaning").getAsString())
        .needing(json.get("least_intervals").getAsInt())
        .inSets(Json.readTexts(json.get("sets")).toArray(String[]::new));
  }
}
