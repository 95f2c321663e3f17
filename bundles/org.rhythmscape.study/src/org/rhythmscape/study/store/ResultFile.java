package org.rhythmscape.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.pipeline.recording.PackedSeries;
import org.rhythmscape.runtime.ProblemJson;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.study.input.KnownFacts;
import org.rhythmscape.study.result.DesignSummary;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.ProtocolUse;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.result.StudySetup;
import org.rhythmscape.tables.write.Table;

/**
 * A result as one ZIP file: {@code result.json}, its arrays of numbers in {@code numbers.bin}, and
 * the series of each analysed recording in their order. The checksums of ZIP tell damage.
 */
public final class ResultFile {
  private static final int FORMAT = 2;
  private static final String MAIN = "result.json";
  private static final String NUMBERS = "numbers.bin";
  private static final String SERIES = "series/";

  private ResultFile() {}

  public static void write(StudyResult result, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16))) {
      zip.setLevel(Deflater.BEST_SPEED);
      begin(zip, MAIN);
      RecordCodec codec = new RecordCodec(new byte[0]);
      zip.write(json(result, codec).toString().getBytes(UTF_8));
      begin(zip, NUMBERS);
      zip.write(codec.numbers());
      zip.setLevel(Deflater.NO_COMPRESSION);
      List<Outcome.Analysed> analysed = result.analysed();
      for (int r = 0; r < analysed.size(); r++) {
        begin(zip, SERIES + (r + 1));
        zip.write(analysed.get(r).series().bytes());
      }
    }
  }

  /** Reads a result. Faults name the file. */
  @SuppressWarnings("checkstyle:IllegalCatch") // a missing or odd member fails in any way
  public static StudyResult read(Path file, Catalogue catalogue) throws InputException {
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16))) {
      JsonObject json =
          JsonParser.parseString(new String(next(zip, MAIN), UTF_8)).getAsJsonObject();
      if (json.get("format").getAsInt() > FORMAT) {
        throw new InputException(
                "format "
                    + json.get("format")
                    + " comes from a newer Rhythmscape; update to open it")
            .in(file.toString());
      }
      byte[] numbers =
          json.get("format").getAsInt() == 1
              ? FirstFormat.migrate(json, next(zip, FirstFormat.SCAN), catalogue)
              : next(zip, NUMBERS);
      List<PackedSeries> series = new ArrayList<>();
      while (zip.getNextEntry() != null) {
        series.add(PackedSeries.ofBytes(zip.readAllBytes()));
      }
      return read(json, new RecordCodec(numbers), series.iterator(), catalogue);
    } catch (ZipException | EOFException | RuntimeException e) {
      throw new InputException(
              "the stored result is damaged; copy it again, or run the study again", e)
          .in(file.toString());
    } catch (IOException e) {
      throw FileAccess.fault(file, e);
    }
  }

  private static JsonObject json(StudyResult result, RecordCodec codec) {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.add("setup", SetupJson.of(result.setup(), codec));
    json.add("outcomes", Json.array(result.outcomes(), OutcomeJson::of));
    json.add("protocols", Json.array(result.protocols(), codec::write));
    json.add("design", codec.write(result.design()));
    json.add("analyses", Json.array(result.analyses(), new AnalysesJson(codec)::of));
    JsonObject tables = new JsonObject();
    result.groupTables().forEach((name, table) -> tables.add(name, Json.table(table)));
    json.add("group_tables", tables);
    json.add("problems", Json.array(result.problems(), ProblemJson::of));
    return json;
  }

  private static StudyResult read(
      JsonObject json, RecordCodec codec, Iterator<PackedSeries> series, Catalogue catalogue) {
    Map<String, Table> tables = new LinkedHashMap<>();
    json.getAsJsonObject("group_tables")
        .asMap()
        .forEach((name, table) -> tables.put(name, Json.readTable(table)));
    StudySetup setup = SetupJson.read(json.getAsJsonObject("setup"), codec);
    List<Outcome> outcomes =
        Json.list(json.get("outcomes"), outcome -> OutcomeJson.read(outcome, series));
    DesignSummary design = codec.read(json.get("design"), DesignSummary.class);
    List<String> names =
        Outcome.only(Outcome.Analysed.class, outcomes).stream().map(Outcome::name).toList();
    KnownFacts facts =
        new KnownFacts(
            setup.observationsOf(outcomes).dataSet(), names, setup.measures(), design.groups());
    return new StudyResult(
        setup,
        outcomes,
        Json.list(json.get("protocols"), use -> codec.read(use, ProtocolUse.class)),
        design,
        new AnalysesJson(codec).read(json.get("analyses"), facts, setup, catalogue),
        tables,
        Json.list(json.get("problems"), ProblemJson::read));
  }

  private static void begin(ZipOutputStream zip, String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    // The same result gives the same bytes.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
  }

  private static byte[] next(ZipInputStream zip, String name) throws IOException {
    ZipEntry entry = zip.getNextEntry();
    if (entry == null || !entry.getName().equals(name)) {
      throw new ZipException("no " + name);
    }
    return zip.readAllBytes();
  }
}
