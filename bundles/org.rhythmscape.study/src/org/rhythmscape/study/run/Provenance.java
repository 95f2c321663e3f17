package org.rhythmscape.study.run;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.BeatOrigins;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.runtime.catalogue.Origin;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.ProtocolUse;
import org.rhythmscape.study.result.StudyResult;

/** Says what made a study's results: the code, the seed and each input. */
final class Provenance {
  private static final int FORMAT = 1;

  private Provenance() {}

  static String json(StudyResult result, Plan plan, List<Entry<Service>> services) {
    Catalogue catalogue = plan.catalogue();
    JsonObject root = new JsonObject();
    root.addProperty("format", FORMAT);
    root.addProperty("product", "Rhythmscape");
    root.addProperty("version", catalogue.productVersion());
    root.addProperty("java", Runtime.version().toString());
    root.addProperty("finished", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    root.addProperty(
        "seed", result.setup().settings(FamilyTest.DECLARATION).get(SharedSettings.SEED));
    root.addProperty("simulated", result.setup().simulated());
    root.add("plugins", plugins(catalogue));
    root.add("services", services(services));
    root.add("protocols", protocols(result, plan));
    root.add("inputs", inputs(result, plan.protocol().name()));
    JsonObject edits = new JsonObject();
    for (Outcome.Analysed each : result.analysed()) {
      JsonArray lines = new JsonArray();
      each.edits().forEach(lines::add);
      if (!lines.isEmpty()) {
        edits.add(each.name(), lines);
      }
    }
    root.add("edits", edits);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(root) + "\n";
  }

  private static JsonArray plugins(Catalogue catalogue) {
    JsonArray plugins = new JsonArray();
    for (Origin origin : catalogue.plugins()) {
      JsonObject plugin = new JsonObject();
      plugin.addProperty("bundle", origin.bundle());
      plugin.addProperty("version", origin.version());
      plugin.addProperty("sha256", origin.jarDigest());
      plugins.add(plugin);
    }
    return plugins;
  }

  /** The study's protocol comes first, then each that rows have of their own. */
  private static JsonElement protocols(StudyResult result, Plan plan) {
    int others = result.protocols().stream().mapToInt(ProtocolUse::count).sum();
    JsonArray all = new JsonArray();
    all.add(
        protocol(
            new ProtocolUse(
                plan.protocol().name(),
                ProtocolUse.stepsOf(plan.protocol()),
                result.analysed().size() - others,
                List.of())));
    result.protocols().forEach(use -> all.add(protocol(use)));
    return all;
  }

  private static JsonElement protocol(ProtocolUse use) {
    JsonObject json = new Gson().toJsonTree(use).getAsJsonObject();
    if (use.lines().isEmpty()) {
      json.remove("lines");
    }
    return json;
  }

  private static JsonArray inputs(StudyResult result, String usualProtocol) {
    boolean tellsProtocols = result.protocols().stream().noneMatch(use -> use.lines().isEmpty());
    JsonArray inputs = new JsonArray();
    inputs.add(input(result.setup().sheet(), result.setup().sheetDigest()));
    for (Outcome outcome : result.outcomes()) {
      for (Outcome.Input file : outcome.inputs()) {
        JsonObject input = input(file.name(), file.sha256());
        if (outcome instanceof Outcome.Analysed analysed) {
          input.addProperty("importer", analysed.importer());
          if (tellsProtocols) {
            input.addProperty("protocol", protocolOf(analysed, result).orElse(usualProtocol));
          }
          input.addProperty(BeatOrigins.COLUMN, BeatOrigins.word(analysed.quality().origin()));
          JsonArray madeBy = new JsonArray();
          analysed.beatServices().forEach(madeBy::add);
          input.add("beat_services", madeBy);
        }
        inputs.add(input);
      }
    }
    return inputs;
  }

  private static Optional<String> protocolOf(Outcome recording, StudyResult result) {
    return result.protocols().stream()
        .filter(use -> use.lines().contains(recording.row().line()))
        .map(ProtocolUse::name)
        .findFirst();
  }

  private static JsonArray services(List<Entry<Service>> used) {
    JsonArray services = new JsonArray();
    for (Entry<Service> entry : used) {
      JsonObject service = new JsonObject();
      service.addProperty("id", entry.id());
      service.addProperty("version", entry.declaration().version());
      service.addProperty("bundle", entry.origin().bundle());
      service.addProperty("bundle_version", entry.origin().version());
      services.add(service);
    }
    return services;
  }

  private static JsonObject input(String name, String digest) {
    JsonObject input = new JsonObject();
    input.addProperty("file", name);
    input.addProperty("sha256", digest);
    return input;
  }
}
