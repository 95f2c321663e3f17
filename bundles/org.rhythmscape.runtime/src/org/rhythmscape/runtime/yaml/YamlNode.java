package org.rhythmscape.runtime.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.recording.Source;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.tables.read.DecodedText;
import org.rhythmscape.tables.read.DialectSettings;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A part of a YAML file that knows its line. Scalars stay text, so a group named 01 or no keeps its
 * name.
 */
public final class YamlNode {
  private static final int MOST_BYTES = 16 << 20;
  private static final int DEEPEST = 20;

  private final Node node;

  private YamlNode(Node node) {
    this.node = node;
  }

  /**
   * Reads a file whose {@code format} is at most the given version. Faults do not name the file.
   */
  public static YamlNode read(Path file, int newestFormat) throws InputException {
    FileAccess.requireReadable(file);
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new InputException(
            "the file is larger than the " + (MOST_BYTES >> 20) + " MB that YAML may have");
      }
      YamlNode root =
          parse(
              DecodedText.read(Source.of(file), DialectSettings.SHEETS.detecting())
                  .text()
                  // Text that was pasted from a page may have no-break spaces after its colons.
                  .replace(":\u00a0", ": "));
      root.checkFormat(newestFormat);
      return root;
    } catch (IOException e) {
      throw FileAccess.fault(e);
    }
  }

  private static YamlNode parse(String text) throws InputException {
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(MOST_BYTES).build();
    try {
      int depth = 0;
      for (Event event : new Parse(settings).parseString(text)) {
        depth +=
            event instanceof CollectionStartEvent
                ? 1
                : event instanceof CollectionEndEvent ? -1 : 0;
        if (depth > DEEPEST) {
          throw InputException.atLine(
              line(event.getStartMark()),
              "lists and maps may be nested " + DEEPEST + " deep at most");
        }
      }
      return new YamlNode(
          new Compose(settings)
              .composeString(text)
              .orElseThrow(() -> new InputException("the file holds nothing")));
    } catch (MarkedYamlEngineException e) {
      throw InputException.atLine(line(e.getProblemMark()), "this is not YAML: " + e.getProblem());
    } catch (YamlEngineException e) {
      throw new InputException("this is not YAML: " + e.getMessage(), e);
    }
  }

  private void checkFormat(int newest) throws InputException {
    YamlNode format =
        child("format")
            .orElseThrow(
                () ->
                    fault(
                        "the format's version is missing; add the line 'format: " + newest + "'"));
    if (!format.text().matches("[1-9]\\d{0,5}")) {
      throw format.fault("the format must be a version number, such as " + newest);
    }
    if (Integer.parseInt(format.text()) > newest) {
      throw format.fault(
          "format " + format.text() + " comes from a newer Rhythmscape; update to open it");
    }
  }

  public boolean isMap() {
    return node instanceof MappingNode;
  }

  public String text() throws InputException {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw fault("expected a single value");
  }

  /** Returns the items of a list. A single value is a list of one, and nothing is an empty one. */
  public List<YamlNode> items() {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(YamlNode::new).toList();
    }
    return isNothing() ? List.of() : List.of(this);
  }

  public List<String> texts() throws InputException {
    List<String> texts = new ArrayList<>();
    for (YamlNode item : items()) {
      texts.add(item.text());
    }
    return texts;
  }

  /** Returns the entries of a map in their order. */
  public Map<String, YamlNode> entries() throws InputException {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        YamlNode key = new YamlNode(entry.getKeyNode());
        if (entries.containsKey(key.text())) {
          throw key.fault("'" + key.text() + "' is given twice");
        }
        entries.put(key.text(), new YamlNode(entry.getValueNode()));
      }
    } else if (!isNothing()) {
      throw fault("expected lines of the form 'name: value'");
    }
    return entries;
  }

  /** Refuses other keys, since a misspelt one would be ignored. */
  public void allowOnly(String... keys) throws InputException {
    for (Map.Entry<String, YamlNode> entry : entries().entrySet()) {
      if (!List.of(keys).contains(entry.getKey())) {
        throw entry
            .getValue()
            .fault(
                ChoiceException.unknown("key", entry.getKey(), List.of(keys), "")
                    .problem()
                    .cause());
      }
    }
  }

  public Optional<YamlNode> child(String key) throws InputException {
    return Optional.ofNullable(entries().get(key));
  }

  /** Returns the value under a key, or an empty string. */
  public String text(String key) throws InputException {
    Optional<YamlNode> child = child(key);
    return child.isPresent() ? child.get().text() : "";
  }

  /** Returns the list under a key, or an empty one. */
  public List<String> texts(String key) throws InputException {
    Optional<YamlNode> child = child(key);
    return child.isPresent() ? child.get().texts() : List.of();
  }

  /** Returns the texts under a key by their names, or none. */
  public Map<String, String> textMap(String key) throws InputException {
    Map<String, String> texts = new LinkedHashMap<>();
    Optional<YamlNode> child = child(key);
    if (child.isPresent()) {
      for (Map.Entry<String, YamlNode> entry : child.get().entries().entrySet()) {
        texts.put(entry.getKey(), entry.getValue().text());
      }
    }
    return texts;
  }

  /** Returns the items under a key, or none. */
  public List<YamlNode> items(String key) throws InputException {
    return child(key).map(YamlNode::items).orElse(List.of());
  }

  /** Returns it as maps, lists and texts. A part that is used twice by an alias is refused. */
  public Object plain() throws InputException {
    if (node.getAnchor().isPresent()) {
      throw fault("anchors and aliases are not read here");
    }
    if (isMap()) {
      Map<String, Object> map = new LinkedHashMap<>();
      for (Map.Entry<String, YamlNode> entry : entries().entrySet()) {
        map.put(entry.getKey(), entry.getValue().plain());
      }
      return map;
    }
    if (node instanceof ScalarNode) {
      return text();
    }
    List<Object> list = new ArrayList<>();
    for (YamlNode item : items()) {
      list.add(item.plain());
    }
    return list;
  }

  public InputException fault(String message) {
    return InputException.atLine(line(node.getStartMark()), message);
  }

  private boolean isNothing() {
    return node instanceof ScalarNode scalar && scalar.getValue().isEmpty();
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }
}
