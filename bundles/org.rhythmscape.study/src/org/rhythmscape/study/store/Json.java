package org.rhythmscape.study.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.tables.write.Table;

/** The plain values of a stored result as JSON. An undefined number is null. */
final class Json {
  private Json() {}

  static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> writer) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(writer.apply(item)));
    return array;
  }

  static <T> List<T> list(JsonElement array, Function<JsonElement, T> reader) {
    return array.getAsJsonArray().asList().stream().map(reader).toList();
  }

  static JsonArray texts(Collection<String> texts) {
    return array(texts, JsonPrimitive::new);
  }

  static List<String> readTexts(JsonElement array) {
    return list(array, JsonElement::getAsString);
  }

  static JsonObject textMap(Map<String, String> texts) {
    JsonObject object = new JsonObject();
    texts.forEach(object::addProperty);
    return object;
  }

  static Map<String, String> readTextMap(JsonElement object) {
    Map<String, String> texts = new LinkedHashMap<>();
    object.getAsJsonObject().asMap().forEach((key, text) -> texts.put(key, text.getAsString()));
    return texts;
  }

  static JsonElement number(double number) {
    return Double.isFinite(number) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
  }

  static double readNumber(JsonElement number) {
    return number.isJsonNull() ? Double.NaN : number.getAsDouble();
  }

  /** Writes a number, or the reason why there is none. */
  static JsonElement value(Value value) {
    return value.isDefined() ? number(value.orNaN()) : new JsonPrimitive(value.reason());
  }

  static Value readValue(JsonElement value) {
    return value.getAsJsonPrimitive().isString()
        ? Value.undefined(value.getAsString())
        : Value.of(value.getAsDouble());
  }

  static JsonElement effect(Effect effect) {
    JsonObject json = new JsonObject();
    json.addProperty("name", effect.name());
    json.add("estimate", number(effect.estimate()));
    json.add("low", number(effect.low()));
    json.add("high", number(effect.high()));
    json.addProperty("has_unit", effect.hasUnit());
    return json;
  }

  static Effect readEffect(JsonElement element) {
    JsonObject json = element.getAsJsonObject();
    Effect effect =
        Effect.of(
            json.get("name").getAsString(),
            readNumber(json.get("estimate")),
            readNumber(json.get("low")),
            readNumber(json.get("high")));
    return json.get("has_unit").getAsBoolean() ? effect.inUnitOfValues() : effect;
  }

  static JsonElement cell(Object cell) {
    OptionalDouble number = Table.number(cell);
    if (number.isPresent()) {
      return number(number.getAsDouble());
    }
    return cell instanceof Boolean flag
        ? new JsonPrimitive(flag)
        : new JsonPrimitive(cell.toString());
  }

  static Object readCell(JsonElement cell) {
    if (cell.isJsonNull() || cell.getAsJsonPrimitive().isNumber()) {
      return readNumber(cell);
    }
    return cell.getAsJsonPrimitive().isBoolean() ? cell.getAsBoolean() : cell.getAsString();
  }

  static JsonObject table(Table table) {
    JsonObject json = new JsonObject();
    json.add("columns", texts(table.columns()));
    JsonArray rows = new JsonArray();
    for (int r = 0; r < table.rowCount(); r++) {
      rows.add(array(table.row(r), Json::cell));
    }
    json.add("rows", rows);
    return json;
  }

  static Table readTable(JsonElement table) {
    JsonObject json = table.getAsJsonObject();
    return Table.of(
        readTexts(json.get("columns")), list(json.get("rows"), row -> list(row, Json::readCell)));
  }
}
