package org.rhythmscape.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.cohort.loading.RowFiles;
import org.rhythmscape.pipeline.recording.PackedSeries;
import org.rhythmscape.runtime.ProblemJson;
import org.rhythmscape.runtime.Sha256;
import org.rhythmscape.runtime.files.SafeFiles;
import org.rhythmscape.study.result.Outcome;

/**
 * What reading and cleaning made of each row, so that a study with other groups or covariates opens
 * no recording.
 */
public final class RowCache {
  private static final int FORMAT = 2;

  private final Path folder;
  private final boolean writable;
  private final Path sheetFolder;

  /**
   * A row as it was prepared.
   *
   * @param outcome without the values of measures
   */
  public record Prepared(Outcome outcome, RowFiles files, List<Problem> warnings) {}

  public RowCache(Path folder, boolean writable, Path sheet) {
    sheetFolder = sheet.toAbsolutePath().resolveSibling("");
    this.folder = folder;
    this.writable = writable;
  }

  /**
   * Returns an entry whose files are unchanged. One that is damaged only costs the time to make it.
   */
  public Optional<Prepared> read(String key) {
    try (ZipFile zip = new ZipFile(file(key).toFile())) {
      JsonObject json =
          JsonParser.parseString(new String(bytes(zip, "row"), UTF_8)).getAsJsonObject();
      List<RowFiles.Read> read = new ArrayList<>();
      for (List<String> file : Json.list(json.get("files"), Json::readTexts)) {
        read.add(
            new RowFiles.Read(
                sheetFolder.resolve(file.get(0)),
                Long.parseLong(file.get(1)),
                file.get(2),
                file.get(3)));
      }
      Map<Path, String> glances = new LinkedHashMap<>();
      Json.readTextMap(json.get("glances"))
          .forEach((name, glance) -> glances.put(sheetFolder.resolve(name), glance));
      RowFiles files = new RowFiles(read, glances);
      if (!files.areUnchanged()) {
        return Optional.empty();
      }
      return Optional.of(
          new Prepared(
              OutcomeJson.read(
                  json.get("outcome"),
                  List.of(PackedSeries.ofBytes(bytes(zip, "series"))).iterator()),
              files,
              Json.list(json.get("warnings"), ProblemJson::read)));
    } catch (IOException | JsonParseException absent) {
      return Optional.empty();
    }
  }

  /** Keeps an entry if it can. */
  public void write(String key, Prepared row) {
    try {
      List<List<String>> files = new ArrayList<>();
      for (RowFiles.Read file : row.files().read()) {
        files.add(
            List.of(
                asInTheSheet(file.path()),
                String.valueOf(file.size()),
                file.digest(),
                file.stamp()));
      }
      Map<String, String> glances = new LinkedHashMap<>();
      row.files().glances().forEach((file, glance) -> glances.put(asInTheSheet(file), glance));
      JsonObject json = new JsonObject();
      json.add("outcome", OutcomeJson.of(row.outcome()));
      json.add("files", Json.array(files, Json::texts));
      json.add("glances", Json.textMap(glances));
      json.add("warnings", Json.array(row.warnings(), ProblemJson::of));
      keep(
          key,
          json.toString(),
          row.outcome() instanceof Outcome.Analysed analysed
              ? analysed.series().bytes()
              : new byte[0]);
    } catch (IOException toldByTheCacheOfResults) {
      // The next study reads the recording again.
    }
  }

  /** Returns a further series of a row. Its key must hold the digests of the row's files. */
  public Optional<PackedSeries> readSeries(String key) {
    try (ZipFile zip = new ZipFile(file(key).toFile())) {
      return Optional.of(PackedSeries.ofBytes(bytes(zip, "series")));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  public void writeSeries(String key, PackedSeries series) {
    try {
      keep(key, "", series.bytes());
    } catch (IOException toldByTheCacheOfResults) {
      // The next study reads the recording again.
    }
  }

  private void keep(String key, String row, byte[] series) throws IOException {
    if (!writable) {
      return;
    }
    Files.createDirectories(folder);
    SafeFiles.replace(
        file(key),
        out -> {
          ZipOutputStream zip = new ZipOutputStream(out);
          zip.setLevel(Deflater.NO_COMPRESSION);
          zip.putNextEntry(new ZipEntry("row"));
          zip.write(row.getBytes(UTF_8));
          zip.putNextEntry(new ZipEntry("series"));
          zip.write(series);
          zip.finish();
        });
  }

  /** Removes all entries, as each names the files of its row. */
  public void clear() throws IOException {
    if (writable && Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "*.row")) {
        for (Path entry : entries) {
          Files.deleteIfExists(entry);
        }
      }
    }
  }

  private static byte[] bytes(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("no " + name);
    }
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] bytes = in.readAllBytes();
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException("damaged");
      }
      return bytes;
    }
  }

  /** Results are passed on, and should tell no more of the machine than the sheet does. */
  private String asInTheSheet(Path named) {
    Path file = named.toAbsolutePath();
    return (file.startsWith(sheetFolder)
            ? file.subpath(sheetFolder.getNameCount(), file.getNameCount())
            : file)
        .toString();
  }

  private Path file(String key) {
    return folder.resolve(Sha256.of(FORMAT + key) + ".row");
  }
}
