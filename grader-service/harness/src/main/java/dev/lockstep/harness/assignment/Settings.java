package dev.lockstep.harness.assignment;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A YAML mapping with known keys, read by type, that blames a line for whatever is wrong. */
public final class Settings {
  private static final int MAX_BYTES = 1 << 18;

  private final String file;
  private final int line;
  private final Map<String, Node> values = new LinkedHashMap<>();

  private Settings(String file, int line) {
    this.file = file;
    this.line = line;
  }

  /** Reads a file whose top has some of the keys. */
  public static Settings parse(String file, byte[] bytes, List<String> keys)
      throws InvalidAssignmentException {
    if (bytes.length > MAX_BYTES) {
      throw new InvalidAssignmentException(file, 1, "larger than the limit of 256 KB");
    }
    Optional<Node> top;
    try {
      Source source = Source.decode(file, bytes);
      refuseForeignCodePage(source);
      String text = source.text().replace('\u00a0', ' ').replaceAll("(?m)(?<![ \t])[ \t]++$", "");
      top = new Compose(LoadSettings.builder().build()).composeString(text);
    } catch (MarkedYamlEngineException e) {
      int at = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
      throw new InvalidAssignmentException(file, at, "not valid YAML: " + e.getProblem());
    } catch (YamlEngineException e) {
      throw new InvalidAssignmentException(file, 1, "not valid YAML: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw new InvalidAssignmentException(file, 1, "nested too deeply");
    }
    if (top.isEmpty()) {
      throw new InvalidAssignmentException(file, 1, "the file is empty");
    }
    return new Settings(file, 1).mapping(top.get(), keys);
  }

  /** Western text has accents here and there. Whole runs of them are another code page, misread. */
  private static void refuseForeignCodePage(Source source) throws InvalidAssignmentException {
    Matcher run = Pattern.compile("[^\\p{ASCII}]{3}").matcher(source.text());
    if (source.firstGuessedCharacter().isPresent() && run.find()) {
      throw new InvalidAssignmentException(
          source.name(),
          source.lineOf(run.start()),
          "this is neither UTF-8 nor Western text; save the file as UTF-8");
    }
  }

  private Settings mapping(Node node, List<String> keys) throws InvalidAssignmentException {
    if (!(node instanceof MappingNode mapping)) {
      throw at(node, "expected 'key: value' pairs, with keys from: " + String.join(", ", keys));
    }
    var settings = new Settings(file, lineOf(node));
    for (NodeTuple pair : mapping.getValue()) {
      String key = scalar(pair.getKeyNode(), "a key");
      if (!keys.contains(key)) {
        throw at(
            pair.getKeyNode(), "unknown key " + Printable.quote(key) + Spelling.hint(key, keys));
      }
      if (settings.values.put(key, pair.getValueNode()) != null) {
        throw at(pair.getKeyNode(), "'" + key + "' is given twice");
      }
    }
    return settings;
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** A nested mapping; an empty one if the key is absent. */
  Settings section(String key, List<String> keys) throws InvalidAssignmentException {
    Node node = values.get(key);
    return node == null ? new Settings(file, line) : mapping(node, keys);
  }

  /** A nested mapping whose keys are names of the writer's choice, each with settings or none. */
  public Map<String, Settings> named(String key, List<String> keys)
      throws InvalidAssignmentException {
    if (!(required(key) instanceof MappingNode mapping)) {
      throw blame(key, "'" + key + "' must hold 'name: settings' pairs");
    }
    Map<String, Settings> named = new LinkedHashMap<>();
    for (NodeTuple pair : mapping.getValue()) {
      String name = scalar(pair.getKeyNode(), "a name");
      Node value = pair.getValueNode();
      boolean blank = value instanceof ScalarNode scalar && scalar.getValue().isEmpty();
      if (named.put(name, blank ? new Settings(file, lineOf(value)) : mapping(value, keys))
          != null) {
        throw at(pair.getKeyNode(), "'" + name + "' is given twice");
      }
    }
    return named;
  }

  List<Settings> sections(String key, List<String> keys) throws InvalidAssignmentException {
    if (!(required(key) instanceof SequenceNode list) || list.getValue().isEmpty()) {
      throw blame(key, "'" + key + "' must be a list with at least one entry");
    }
    List<Settings> sections = new ArrayList<>();
    for (Node item : list.getValue()) {
      sections.add(mapping(item, keys));
    }
    return sections;
  }

  public String text(String key) throws InvalidAssignmentException {
    return scalar(required(key), "'" + key + "'");
  }

  @Nullable String optionalText(String key) throws InvalidAssignmentException {
    return has(key) ? text(key) : null;
  }

  /** A list, or one value that stands for a list of one. */
  List<String> texts(String key) throws InvalidAssignmentException {
    if (!(values.get(key) instanceof SequenceNode list)) {
      return has(key) ? List.of(text(key)) : List.of();
    }
    List<String> texts = new ArrayList<>();
    for (Node item : list.getValue()) {
      texts.add(scalar(item, "each entry of '" + key + "'"));
    }
    return texts;
  }

  List<String> choices(String key, List<String> known) throws InvalidAssignmentException {
    List<String> chosen = texts(key).stream().map(text -> text.toLowerCase(Locale.ROOT)).toList();
    for (String choice : chosen) {
      if (!known.contains(choice)) {
        throw blame(
            key, "unknown " + key + " " + Printable.quote(choice) + Spelling.hint(choice, known));
      }
    }
    return chosen;
  }

  public String choice(String key, List<String> known) throws InvalidAssignmentException {
    text(key);
    return choices(key, known).get(0);
  }

  boolean flag(String key, boolean otherwise) throws InvalidAssignmentException {
    return switch (has(key) ? text(key).toLowerCase(Locale.ROOT) : String.valueOf(otherwise)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw blame(key, "'" + key + "' must be true or false");
    };
  }

  BigDecimal number(String key, double least, long most) throws InvalidAssignmentException {
    String text = text(key);
    if (text.matches("\\d{1,19}(\\.\\d{0,9})?|\\.\\d{1,9}")) {
      var number = new BigDecimal(text);
      if (number.doubleValue() >= least && number.compareTo(BigDecimal.valueOf(most)) <= 0) {
        return number;
      }
    }
    throw blame(
        key,
        "'%s' must be a number from %s to %d, not %s"
            .formatted(
                key,
                BigDecimal.valueOf(least).stripTrailingZeros().toPlainString(),
                most,
                Printable.quote(text)));
  }

  public int whole(String key, int least, int most, int otherwise)
      throws InvalidAssignmentException {
    if (!has(key)) {
      return otherwise;
    }
    BigDecimal number = number(key, least, most);
    if (number.stripTrailingZeros().scale() > 0) {
      throw blame(key, "'" + key + "' must be a whole number");
    }
    return number.intValue();
  }

  /** A number of seconds, in milliseconds. */
  int millis(String key, double least, int most, int otherwiseSeconds)
      throws InvalidAssignmentException {
    return has(key)
        ? number(key, least, most).movePointRight(3).intValue()
        : otherwiseSeconds * 1_000;
  }

  /** A problem on the key's line, or on the mapping's if the key is absent. */
  public InvalidAssignmentException blame(String key, String message) {
    Node node = values.get(key);
    return new InvalidAssignmentException(file, node == null ? line : lineOf(node), message);
  }

  private Node required(String key) throws InvalidAssignmentException {
    Node node = values.get(key);
    if (node == null) {
      throw blame(key, "'" + key + "' is missing");
    }
    return node;
  }

  private String scalar(Node node, String what) throws InvalidAssignmentException {
    if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
      throw at(node, what + " must be one plain value");
    }
    String value = scalar.getValue().strip();
    if (value.chars().anyMatch(Character::isISOControl)) {
      throw at(node, what + " must be one line of text");
    }
    return value;
  }

  private InvalidAssignmentException at(Node node, String message) {
    return new InvalidAssignmentException(file, lineOf(node), message);
  }

  private static int lineOf(Node node) {
    return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
  }
}
