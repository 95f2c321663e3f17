package org.rhythmscape.study.store;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.ReflectionAccessFilter;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Value;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.runtime.ProblemJson;
import org.rhythmscape.tables.write.Table;

/**
 * Turns typed results into JSON and back. Arrays of numbers, of which a scan has millions, go into
 * a block of big-endian doubles, and the JSON has their place and length.
 */
public final class RecordCodec {
  private final ByteArrayOutputStream written = new ByteArrayOutputStream();
  private final DoubleBuffer stored;
  private final Gson gson;

  /** Takes the block that {@link #numbers} gave, or an empty one for writing. */
  RecordCodec(byte[] numbers) {
    stored = ByteBuffer.wrap(numbers).asDoubleBuffer();
    GsonBuilder builder =
        new GsonBuilder()
            .serializeNulls()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            // The private fields of other classes are no format.
            .addReflectionAccessFilter(
                type ->
                    type.isRecord()
                        ? ReflectionAccessFilter.FilterResult.ALLOW
                        : ReflectionAccessFilter.FilterResult.BLOCK_ALL)
            .registerTypeAdapter(Optional.class, new OptionalJson());
    register(builder, double.class, RecordCodec::number, JsonElement::getAsDouble);
    register(builder, Double.class, RecordCodec::number, JsonElement::getAsDouble);
    register(builder, double[].class, this::keep, this::fetch);
    register(builder, Value.class, Json::value, Json::readValue);
    register(builder, Effect.class, Json::effect, Json::readEffect);
    register(builder, Table.class, Json::table, Json::readTable);
    register(builder, Problem.class, ProblemJson::of, ProblemJson::read);
    gson = builder.create();
  }

  /**
   * Returns what a record will be when its study is opened again; it throws if it cannot be stored.
   */
  public static <R extends Record> R asStored(R record, Class<R> type) {
    RecordCodec writer = new RecordCodec(new byte[0]);
    JsonElement json = writer.write(record);
    return new RecordCodec(writer.numbers()).read(json, type);
  }

  JsonElement write(Record record) {
    return gson.toJsonTree(record);
  }

  <R extends Record> R read(JsonElement json, Class<R> type) {
    return Objects.requireNonNull(gson.fromJson(json, type));
  }

  byte[] numbers() {
    return written.toByteArray();
  }

  private JsonElement keep(double[] values) {
    JsonArray place = new JsonArray();
    place.add(written.size() / Double.BYTES);
    place.add(values.length);
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    written.writeBytes(bytes.array());
    return place;
  }

  private double[] fetch(JsonElement place) {
    int start = place.getAsJsonArray().get(0).getAsInt();
    int length = place.getAsJsonArray().get(1).getAsInt();
    double[] values = new double[Objects.checkIndex(length, stored.capacity() + 1)];
    stored.get(start, values);
    return values;
  }

  /** JSON has no NaN and no infinity, so they are text. */
  private static JsonElement number(double number) {
    return Double.isFinite(number)
        ? new JsonPrimitive(number)
        : new JsonPrimitive(Double.toString(number));
  }

  private static <@NonNull T> void register(
      GsonBuilder builder,
      Class<T> type,
      Function<T, JsonElement> writer,
      Function<JsonElement, T> reader) {
    builder.registerTypeAdapter(type, new PlainJson<>(writer, reader));
  }

  @NonNullByDefault({})
  private record PlainJson<T>(Function<T, JsonElement> writer, Function<JsonElement, T> reader)
      implements JsonSerializer<T>, JsonDeserializer<T> {
    @Override
    public JsonElement serialize(T value, Type type, JsonSerializationContext context) {
      return writer.apply(value);
    }

    @Override
    public T deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
      return reader.apply(json);
    }
  }

  /** An optional is a list of at most one. */
  @NonNullByDefault({})
  private static final class OptionalJson
      implements JsonSerializer<Optional<?>>, JsonDeserializer<Optional<?>> {
    @Override
    public JsonElement serialize(Optional<?> value, Type type, JsonSerializationContext context) {
      JsonArray list = new JsonArray();
      value.ifPresent(item -> list.add(context.serialize(item)));
      return list;
    }

    @Override
    public Optional<?> deserialize(
        JsonElement json, Type type, JsonDeserializationContext context) {
      Type content = ((ParameterizedType) type).getActualTypeArguments()[0];
      return json.getAsJsonArray().asList().stream()
          .findFirst()
          .map(item -> context.deserialize(item, content));
    }
  }
}
