package dev.lockstep.harness.assignment;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A YAML mapping with known keys, read by type. A wrong value is recorded with its line, and a
 * harmless one is returned in its place, so that reading can go on. {@link #finish} then reports
 * all.
 */
public final class Settings {
  private static final int MAX_TEXT_CHARACTERS = 16_000;
  private static final int MAX_PATTERN_CHARACTERS = 1_000;

  private final Problems problems;
  private final int line;
  private final Map<String, Node> values = new LinkedHashMap<>();

  /** One error for a key is enough, since others would only follow from it. */
  private final Set<String> blamed = new HashSet<>();

  private Settings(Problems problems, int line) {
    this.problems = problems;
    this.line = line;
  }

  /** Reads a file whose top has some of the keys. */
  public static Settings parse(String file, byte[] bytes, List<String> keys)
      throws InvalidAssignmentException {
    return new Settings(new Problems(file), 1).mapping(YamlFile.parse(file, bytes), keys);
  }

  /** Call when all has been read. */
  public void finish() throws InvalidAssignmentException {
    if (problems.count() > 0) {
      throw failure();
    }
  }

  /** All the errors so far, for a reader that cannot go on. */
  public InvalidAssignmentException failure() {
    return problems.asException();
  }

  Problems problems() {
    return problems;
  }

  private Settings mapping(Node node, List<String> keys) {
    var settings = new Settings(problems, YamlFile.lineOf(node));
    if (!(node instanceof MappingNode mapping)) {
      at(node, "expected 'key: value' pairs, with keys from: " + String.join(", ", keys));
      settings.blamed.addAll(keys);
      return settings;
    }
    for (NodeTuple pair : mapping.getValue()) {
      String key = scalar(pair.getKeyNode(), "a key");
      if (!key.isEmpty() && !keys.contains(key)) {
        at(pair.getKeyNode(), "unknown key " + Printable.quote(key) + Spelling.hint(key, keys));
        Spelling.nearest(key, keys).ifPresent(settings.blamed::add);
      } else if (settings.values.put(key, pair.getValueNode()) != null) {
        at(pair.getKeyNode(), "'" + key + "' is given twice");
      }
    }
    return settings;
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** Whether the key, or one that was probably meant for it, has been found wrong. */
  boolean isBlamed(String key) {
    return blamed.contains(key);
  }

  Set<String> keys() {
    return values.keySet();
  }

  boolean holdsPairs(String key) {
    return values.get(key) instanceof MappingNode;
  }

  boolean holdsList(String key) {
    return values.get(key) instanceof SequenceNode;
  }

  /** A nested mapping; an empty one if the key is absent. */
  Settings section(String key, List<String> keys) {
    Node node = values.get(key);
    return node == null ? new Settings(problems, line) : mapping(node, keys);
  }

  /** A nested mapping whose keys are names of the writer's choice. */
  Settings anyKeys(String key) {
    List<String> names = new ArrayList<>();
    if (values.get(key) instanceof MappingNode mapping) {
      mapping.getValue().forEach(pair -> names.add(scalar(pair.getKeyNode(), "a name")));
    } else if (has(key)) {
      blame(key, "'" + key + "' must hold 'name: settings' pairs");
      return new Settings(problems, line);
    }
    return section(key, names);
  }

  /** The same, where each name has settings or none. */
  public Map<String, Settings> named(String key, List<String> keys) {
    Map<String, Settings> named = new LinkedHashMap<>();
    anyKeys(key)
        .values
        .forEach(
            (name, value) -> {
              boolean blank = value instanceof ScalarNode scalar && scalar.getValue().isEmpty();
              named.put(
                  name,
                  blank ? new Settings(problems, YamlFile.lineOf(value)) : mapping(value, keys));
            });
    return named;
  }

  List<Settings> sections(String key, List<String> keys) {
    if (values.get(key) instanceof SequenceNode list && !list.getValue().isEmpty()) {
      return list.getValue().stream().map(item -> mapping(item, keys)).toList();
    }
    blame(
        key, "'" + key + (has(key) ? "' must be a list with at least one entry" : "' is missing"));
    return List.of();
  }

  /** One line; empty only after an error. */
  public String text(String key) {
    Node node = values.get(key);
    if (node == null) {
      blame(key, "'" + key + "' is missing");
      return "";
    }
    String text = scalar(node, "'" + key + "'");
    if (text.isEmpty()) {
      blamed.add(key);
    }
    return text;
  }

  @Nullable String optionalText(String key) {
    return has(key) ? text(key) : null;
  }

  /** Any number of lines, with their blanks. */
  String verbatim(String key) {
    if (!(values.get(key) instanceof ScalarNode scalar)) {
      blame(
          key,
          "'"
              + key
              + (has(key) ? "' must be one plain value; put it in single quotes" : "' is missing"));
      return "";
    }
    if (scalar.getValue().length() > MAX_TEXT_CHARACTERS || scalar.getValue().contains("\0")) {
      blame(key, "'%s' must be text of at most %d characters".formatted(key, MAX_TEXT_CHARACTERS));
    }
    return scalar.getValue();
  }

  String command(String key) {
    String command = verbatim(key).strip();
    if (command.isEmpty()) {
      blame(key, "'" + key + "' must be a shell command");
    }
    return command;
  }

  /** A list, or one value that is read as a list of one. */
  List<String> texts(String key) {
    Stream<String> texts =
        values.get(key) instanceof SequenceNode list
            ? list.getValue().stream().map(item -> scalar(item, "each entry of '" + key + "'"))
            : Stream.ofNullable(optionalText(key));
    return texts.filter(text -> !text.isEmpty()).toList();
  }

  /** Regular expressions, in the syntax of RE2, which match in linear time. */
  List<Pattern> patterns(String key) {
    List<Pattern> patterns = new ArrayList<>();
    for (String text : holdsList(key) || !has(key) ? texts(key) : List.of(verbatim(key))) {
      try {
        // Counted repeats multiply the size of the automaton, which the library does not limit.
        if (text.isEmpty()
            || text.length() > MAX_PATTERN_CHARACTERS
            || PatternLimits.isTooLarge(text)) {
          blame(key, "the pattern " + Printable.quote(text) + " is empty or too large");
        } else if (PatternLimits.foldsCaseForever(text)) {
          blame(
              key,
              "the pattern "
                  + Printable.quote(text)
                  + " cannot ignore case, because it includes U+1C80 to U+1C88; remove the flag i, or use a smaller range");
        } else {
          patterns.add(Pattern.compile(text));
        }
      } catch (PatternSyntaxException e) {
        blame(
            key,
            "the pattern %s is not valid: %s, at %s"
                .formatted(
                    Printable.quote(text), e.getDescription(), Printable.quote(e.getPattern())));
      }
    }
    return patterns;
  }

  @Nullable Pattern pattern(String key) {
    if (holdsList(key)) {
      blame(key, "'" + key + "' must be one pattern; put it in single quotes");
    }
    return patterns(key).stream().findFirst().orElse(null);
  }

  List<String> choices(String key, List<String> known) {
    List<String> chosen = new ArrayList<>();
    for (String text : texts(key)) {
      String choice = text.toLowerCase(Locale.ROOT);
      if (known.contains(choice)) {
        chosen.add(choice);
      } else {
        blame(key, "unknown " + key + " " + Printable.quote(choice) + Spelling.hint(choice, known));
      }
    }
    return chosen;
  }

  /** Empty only after an error. */
  public String choice(String key, List<String> known) {
    return text(key).isEmpty() ? "" : choices(key, known).stream().findFirst().orElse("");
  }

  /** One of an enum's constants, written in lower case. */
  <E extends Enum<E>> E choice(String key, E otherwise) {
    List<E> constants = List.of(otherwise.getDeclaringClass().getEnumConstants());
    List<String> names =
        constants.stream().map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    int index = has(key) ? names.indexOf(choice(key, names)) : -1;
    return index < 0 ? otherwise : constants.get(index);
  }

  boolean flag(String key, boolean otherwise) {
    return switch (has(key) ? text(key).toLowerCase(Locale.ROOT) : String.valueOf(otherwise)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> {
        blame(key, "'" + key + "' must be true or false");
        yield otherwise;
      }
    };
  }

  BigDecimal number(String key, double least, long most) {
    String text = text(key);
    if (text.matches("(\\d{1,19}(\\.\\d{0,15})?|\\.\\d{1,15})([eE]-\\d{1,2})?")) {
      var number = new BigDecimal(text);
      if (number.doubleValue() >= least && number.compareTo(BigDecimal.valueOf(most)) <= 0) {
        return number;
      }
    }
    BigDecimal smallest = BigDecimal.valueOf(least).stripTrailingZeros();
    blame(
        key,
        "'%s' must be a number from %s to %d, not %s"
            .formatted(key, smallest.toPlainString(), most, Printable.quote(text)));
    return smallest;
  }

  public int whole(String key, int least, int most, int otherwise) {
    if (!has(key)) {
      return otherwise;
    }
    BigDecimal number = number(key, least, most);
    if (number.stripTrailingZeros().scale() > 0) {
      blame(key, "'" + key + "' must be a whole number");
    }
    return number.intValue();
  }

  /** A number of seconds, in milliseconds. */
  int millis(String key, double least, int most, int otherwiseSeconds) {
    return has(key)
        ? number(key, least, most).movePointRight(3).intValue()
        : otherwiseSeconds * 1_000;
  }

  /** Copies a key that has been read without error, if it is there, for a kit's settings. */
  void copy(String key, Map<String, Object> target) {
    Node node = values.get(key);
    if (node != null && problems.count() == 0) {
      target.put(key, YamlFile.plain(node));
    }
  }

  /** The key's line, or the mapping's if the key is absent. */
  int lineOf(String key) {
    Node node = values.get(key);
    return node == null ? line : YamlFile.lineOf(node);
  }

  /** Records an error on the key's line. */
  public void blame(String key, String message) {
    if (blamed.add(key)) {
      problems.add(problems.settingsFile(), lineOf(key), message);
    }
  }

  /** Reports a key, if it is there, that changes nothing. */
  void noteUnused(String key, String why) {
    if (has(key)) {
      problems.note(lineOf(key), "'" + key + "' has no effect, because " + why + ".");
    }
  }

  void note(String key, String message) {
    problems.note(lineOf(key), message);
  }

  private String scalar(Node node, String what) {
    if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
      at(node, what + " must be one plain value");
      return "";
    }
    String value = scalar.getValue().strip();
    if (value.chars().anyMatch(Character::isISOControl)) {
      at(node, what + " must be one line of text");
      return "";
    }
    return value;
  }

  private void at(Node node, String message) {
    problems.add(problems.settingsFile(), YamlFile.lineOf(node), message);
  }
}
