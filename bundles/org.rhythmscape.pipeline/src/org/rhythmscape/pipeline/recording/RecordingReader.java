package org.rhythmscape.pipeline.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rhythmscape.api.Cancellation;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.recording.Importer;
import org.rhythmscape.api.recording.Recording;
import org.rhythmscape.api.recording.Source;
import org.rhythmscape.pipeline.edits.BeatEdit;
import org.rhythmscape.pipeline.edits.BeatEditor;
import org.rhythmscape.pipeline.plan.InputSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.screen.RhythmScreen;
import org.rhythmscape.pipeline.screen.Screening;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.tables.read.ForeignFormat;

/** Finds the importer for a file and reads it. */
public final class RecordingReader {
  private static final int MOST_FOLDER_FILES = 200;

  private final Plan plan;

  private final Optional<Path> cache;
  private final Consumer<Path> inputs;

  public RecordingReader(Plan plan) {
    this(plan, Optional.empty(), file -> {});
  }

  private RecordingReader(Plan plan, Optional<Path> cache, Consumer<Path> inputs) {
    this.inputs = inputs;
    this.plan = plan;
    this.cache = cache;
  }

  /** Returns a reader that keeps detected beats in a folder, and takes them from there again. */
  public RecordingReader cachingIn(Path folder) {
    return new RecordingReader(plan, Optional.of(folder), inputs);
  }

  /** Returns a reader that tells of every file of a recording, whether or not that can be read. */
  public RecordingReader tellingInputs(Feedback feedback) {
    return new RecordingReader(plan, cache, feedback::reads);
  }

  /** Reads a file, with warnings and faults under its name. */
  public LoadedRecording open(Path file, Feedback feedback) throws InputException {
    try {
      LoadedRecording loaded = tellingInputs(feedback).read(file, Optional.empty());
      loaded.notices().forEach(warning -> feedback.warn(warning.in(file.toString())));
      Optional<Path> edited = plan.choices().edits().nearMiss(file);
      if (edited.isPresent()) {
        feedback.warn(
            Problem.of(
                    Problem.Kind.CAUTION,
                    "no edits apply; those of " + edited.get() + " go with that path alone")
                .in(file.toString()));
      }
      return loaded;
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  /**
   * Reads a file, and does not name it in faults. A start time given here, or else in the plan,
   * overrules the file's.
   */
  public LoadedRecording read(Path fileOrFolder, Optional<LocalTime> start) throws InputException {
    Path file = locate(fileOrFolder);
    Source source = Source.of(file);
    // What an importer opens only to recognise a file is no input of it.
    Source probe = Source.of(file);
    List<Problem> warnings = new ArrayList<>();
    if (!file.equals(fileOrFolder)) {
      warnings.add(Problem.input("the folder was read through its file " + file.getFileName()));
    }
    try {
      Entry<Importer> importer =
          plan.importer().isPresent() ? plan.importer().get() : recognise(probe, warnings);
      Recording read =
          PluginFault.guardReading(
              "the importer " + importer.id(),
              () -> importer.service().read(source, plan.settings(importer.declaration())));
      read.signal().ifPresent(signal -> signal.files().forEach(inputs));
      Set<Path> files = new LinkedHashSet<>(source.openedFiles());
      FoundBeats found = findBeats(read, importer, file, files);
      // A marker may have looked at the signal.
      files.addAll(source.openedFiles());
      Recording recording =
          start.or(plan::start).map(found.recording()::withStart).orElse(found.recording());
      warnings.addAll(doubtsOf(recording, start.or(plan::start).isPresent()));
      Resolution resolution =
          Resolution.of(recording, plan.settings(InputSettings.DECLARATION), warnings);
      List<BeatEdit> edits = plan.choices().edits().of(fileOrFolder);
      Screening screening =
          RhythmScreen.run(
              BeatEditor.apply(recording, edits),
              edits,
              found.services().stream().map(Entry::id).toList(),
              resolution.milliseconds(),
              plan);
      return new LoadedRecording(
          screening,
          importer,
          found.services(),
          resolution.source(),
          warnings,
          List.copyOf(files),
          Stream.concat(probe.soughtFiles().stream(), source.soughtFiles().stream())
              .distinct()
              .toList(),
          edits,
          recording);
    } catch (IOException e) {
      Cancellation.check();
      throw FileAccess.fault(e);
    } catch (PluginFault fault) {
      Throwable thrown = fault.getCause();
      throw thrown != null && thrown.getCause() instanceof InputException limit
          ? limit
          : fault.asInput();
    } finally {
      inputs.accept(file);
      source.openedFiles().forEach(inputs);
    }
  }

  /** Returns a readable file: the given one, or the one that stands for a folder's recording. */
  public Path locate(Path fileOrFolder) throws InputException {
    Path file = fileOrFolder;
    if (Files.isDirectory(fileOrFolder)) {
      try (Stream<Path> files = Files.list(fileOrFolder)) {
        List<Path> all = files.filter(Files::isRegularFile).limit(MOST_FOLDER_FILES + 1).toList();
        List<Path> certain =
            all.size() > MOST_FOLDER_FILES
                ? List.of()
                : all.stream().filter(this::isCertain).toList();
        file = certain.size() == 1 ? certain.get(0) : file;
      } catch (IOException e) {
        throw FileAccess.fault(e);
      }
    }
    FileAccess.requireReadable(file);
    return file;
  }

  /**
   * Returns the importer that would get a file.
   *
   * @throws InputException if none would, with what the file is instead
   */
  public Entry<Importer> importerOf(Path file) throws IOException, InputException {
    return recognise(Source.of(file), new ArrayList<>());
  }

  private static List<Problem> doubtsOf(Recording recording, boolean startIsGiven) {
    return recording.problems().stream()
        .distinct()
        .filter(doubt -> !(startIsGiven && asksForStart(doubt)))
        .toList();
  }

  private static boolean asksForStart(Problem doubt) {
    String key = InputSettings.DECLARATION.keyOf(InputSettings.START);
    return doubt.remedies().stream().anyMatch(remedy -> remedy.key().equals(key));
  }

  private boolean isCertain(Path file) {
    return plan.catalogue().all(Importer.class).stream()
        .anyMatch(
            importer -> {
              try {
                return PluginFault.guard(
                        importer.id(), () -> importer.service().recognise(Source.of(file)))
                    == Importer.Match.CERTAIN;
              } catch (PluginFault unreadable) {
                return false;
              }
            });
  }

  private FoundBeats findBeats(Recording read, Entry<Importer> importer, Path file, Set<Path> files)
      throws IOException, InputException, PluginFault {
    BeatFinder finder = new BeatFinder(plan);
    if (!finder.detects(read, importer.id())) {
      return finder.mark(read);
    }
    files.add(file);
    files.addAll(read.signal().orElseThrow().files());
    if (cache.isEmpty()) {
      return finder.detect(read);
    }
    BeatCache stored = new BeatCache(cache.get(), plan, importer, read, files);
    Optional<FoundBeats> earlier = stored.load();
    if (earlier.isPresent()) {
      return earlier.get();
    }
    FoundBeats found = finder.detect(read);
    stored.store(found);
    return found;
  }

  private Entry<Importer> recognise(Source source, List<Problem> warnings)
      throws IOException, InputException {
    List<Entry<Importer>> importers = plan.catalogue().all(Importer.class);
    Optional<Entry<Importer>> best = Optional.empty();
    Importer.Match surest = Importer.Match.NO;
    // An unreadable file must be told as such, not blamed on each importer.
    byte[] head = source.head();
    for (Entry<Importer> importer : importers) {
      try {
        Importer.Match match =
            PluginFault.guard(
                "the importer " + importer.id(), () -> importer.service().recognise(source));
        if (match.compareTo(surest) > 0) {
          surest = match;
          best = Optional.of(importer);
        }
      } catch (PluginFault fault) {
        warnings.add(fault.problem());
      }
    }
    if (best.isPresent()) {
      return best.get();
    }
    Problem unknown =
        Problem.input(
            "no importer recognises the content",
            Remedy.list("importers"),
            Remedy.set("input.importer", "ID").withPurpose("if one should"));
    throw InputException.of(ForeignFormat.of(head).map(ForeignFormat::problem).orElse(unknown));
  }
}
