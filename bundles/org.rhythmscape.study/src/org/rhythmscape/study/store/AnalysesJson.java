package org.rhythmscape.study.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.study.chapter.ChapterContent;
import org.rhythmscape.study.chapter.ChapterWriter;
import org.rhythmscape.study.input.KnownFacts;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.result.StudySetup;

/**
 * The results of the analyses as JSON. The product's own are always installed, and present their
 * typed results again. Any other is stored with its chapter, and so opens without its plugin.
 */
record AnalysesJson(RecordCodec codec) {
  JsonElement of(AnalysisResult analysis) {
    JsonObject json = new JsonObject();
    json.addProperty("id", analysis.id());
    json.addProperty("version", analysis.version());
    json.addProperty("plugin", analysis.isPlugin());
    json.add("services", Json.texts(analysis.services()));
    analysis.value().ifPresent(value -> json.add("result", codec.write(value)));
    if (analysis.isPlugin() || analysis.value().isEmpty()) {
      json.add("chapter", codec.write(analysis.chapter()));
    }
    return json;
  }

  List<AnalysisResult> read(
      JsonElement array, KnownFacts facts, StudySetup setup, Catalogue catalogue) {
    List<JsonObject> all = Json.list(array, JsonElement::getAsJsonObject);
    List<Optional<Record>> values = all.stream().map(json -> value(json, catalogue)).toList();
    values.forEach(value -> value.ifPresent(facts::add));
    List<AnalysisResult> results = new ArrayList<>();
    for (JsonObject json : all) {
      String id = json.get("id").getAsString();
      Optional<Record> value = values.get(results.size());
      ChapterContent chapter;
      if (json.has("chapter")) {
        chapter = codec.read(json.get("chapter"), ChapterContent.class);
      } else {
        Entry<Service> entry = catalogue.find(Service.class, id).orElseThrow();
        chapter =
            ChapterWriter.of(
                (StudyAnalysis<?>) entry.service(),
                value.orElseThrow(),
                facts,
                setup.settings(entry.declaration()));
      }
      results.add(
          new AnalysisResult(
              id,
              json.get("version").getAsInt(),
              json.get("plugin").getAsBoolean(),
              value,
              Json.readTexts(json.get("services")),
              chapter));
    }
    return results;
  }

  /** Another version of a plugin may mean something else by the same record. */
  private Optional<Record> value(JsonObject json, Catalogue catalogue) {
    Optional<Entry<Service>> entry = catalogue.find(Service.class, json.get("id").getAsString());
    if (!json.has("result")
        || entry.isEmpty()
        || !(entry.get().service() instanceof StudyAnalysis<?> analysis)) {
      return Optional.empty();
    }
    if (!json.get("plugin").getAsBoolean()) {
      return Optional.of(codec.read(json.get("result"), analysis.resultType()));
    }
    try {
      return entry.get().declaration().version() == json.get("version").getAsInt()
          ? Optional.of(
              PluginFault.guard(
                  "the analysis " + entry.get().id(),
                  () -> codec.read(json.get("result"), analysis.resultType())))
          : Optional.empty();
    } catch (PluginFault chapterStillShows) {
      return Optional.empty();
    }
  }
}
