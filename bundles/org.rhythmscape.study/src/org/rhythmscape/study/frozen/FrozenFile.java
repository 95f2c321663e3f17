package org.rhythmscape.study.frozen;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.evidence.repeat.Frozen;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.runtime.Sha256;
import org.rhythmscape.runtime.yaml.YamlNode;
import org.rhythmscape.runtime.yaml.YamlText;
import org.rhythmscape.study.file.StudyFile;

/**
 * Frozen findings with all that is needed to compute them again.
 *
 * @param choices the protocol, and the settings from the beats to the measures
 * @param question the design's own settings, such as its columns
 * @param versions of the services behind the numbers, by their ids
 * @param recordings a {@link Fingerprints fingerprint} of each of the study's files and series
 */
public record FrozenFile(
    Frozen frozen,
    Choices choices,
    Map<String, String> question,
    Map<String, String> versions,
    List<String> plugins,
    List<String> recordings) {
  private static final int FORMAT = 1;
  private static final String CHECKSUM = "checksum";
  private static final int ID_LENGTH = 12;

  /** Reads a file, and refuses one that has changed since it was written. Faults name it. */
  public static FrozenFile read(Path file) throws InputException {
    try {
      YamlNode root = YamlNode.read(file, FORMAT);
      if (root.child("findings").isEmpty() || root.child(CHECKSUM).isEmpty()) {
        throw new InputException(
            "this is no whole file of frozen findings: it lacks its findings or its checksum;"
                + " freeze the results again");
      }
      Map<String, Object> content = new LinkedHashMap<>();
      for (Map.Entry<String, YamlNode> entry : root.entries().entrySet()) {
        content.put(entry.getKey(), entry.getValue().plain());
      }
      if (!String.valueOf(content.remove(CHECKSUM)).equals(checksum(content))) {
        throw new InputException(
            "the file was edited or damaged after it was frozen, so it no longer is what the first"
                + " study found; take a fresh copy, or freeze the results again");
      }
      return new FrozenFile(
          FrozenYaml.read(root),
          StudyFile.protocolAndSettings(root),
          root.textMap("question"),
          root.textMap("versions"),
          root.texts("plugins"),
          Stream.of(String.join(" ", root.texts("recordings")).split(" ")).toList());
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  public String toYaml() {
    Map<String, Object> content = content();
    content.put(CHECKSUM, checksum(content));
    return YamlText.of(
        "Frozen findings of a Rhythmscape study, to be validated in another cohort. An edited file"
            + " is refused.",
        content);
  }

  /** Returns a short name for its content. */
  public String id() {
    return checksum(content()).substring(0, ID_LENGTH);
  }

  private Map<String, Object> content() {
    Map<String, Object> content = new LinkedHashMap<>(Map.of("format", FORMAT));
    content.putAll(FrozenYaml.of(frozen));
    content.put("question", scalars(question));
    content.put("protocol", StudyFile.protocolOf(choices));
    content.put("settings", scalars(choices.settings()));
    content.put("versions", scalars(versions));
    content.put("plugins", plugins);
    content.put(
        "recordings",
        IntStream.iterate(0, from -> from < recordings.size(), from -> from + 8)
            .mapToObj(
                from ->
                    String.join(
                        " ", recordings.subList(from, Math.min(from + 8, recordings.size()))))
            .toList());
    return content;
  }

  private static Map<String, Object> scalars(Map<String, String> texts) {
    Map<String, Object> scalars = new TreeMap<>();
    texts.forEach((key, text) -> scalars.put(key, YamlText.scalar(text)));
    return scalars;
  }

  /** It goes by the content, so other line ends, quotes or indents do no harm. */
  private static String checksum(Object content) {
    if (content instanceof Map<?, ?> map) {
      return Sha256.of(
          map.entrySet().stream()
              .map(
                  entry ->
                      entry.getKey() + "=" + checksum(Objects.requireNonNull(entry.getValue())))
              .sorted()
              .toList()
              .toString());
    }
    return Sha256.of(
        content instanceof List<?> list
            ? list.stream().map(item -> checksum(Objects.requireNonNull(item))).toList().toString()
            : "'" + content);
  }
}
