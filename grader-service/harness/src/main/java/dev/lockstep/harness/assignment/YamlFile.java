package dev.lockstep.harness.assignment;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.text.Printable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads a YAML file, however it was saved, into nodes that know their lines. */
final class YamlFile {
  private static final int MAX_BYTES = 1 << 18;
  private static final int MAX_ALIASES = 500;

  private YamlFile() {}

  static Node parse(String file, byte[] bytes) throws InvalidAssignmentException {
    if (bytes.length > MAX_BYTES) {
      throw new InvalidAssignmentException(file, 1, "larger than the limit of 256 KB");
    }
    Optional<Node> top;
    try {
      Source source = Source.decode(file, bytes);
      refuseForeignCodePage(source);
      String text = source.text().replace('\u00a0', ' ').replaceAll("(?m)(?<![ \t])[ \t]++$", "");
      top =
          new Compose(LoadSettings.builder().setMaxAliasesForCollections(MAX_ALIASES).build())
              .composeString(text);
    } catch (MarkedYamlEngineException e) {
      int at = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
      throw new InvalidAssignmentException(
          file, at, "not valid YAML: " + Printable.line(String.valueOf(e.getProblem())) + hint(e));
    } catch (YamlEngineException e) {
      throw new InvalidAssignmentException(
          file, 1, "not valid YAML: " + Printable.line(String.valueOf(e.getMessage())));
    } catch (StackOverflowError e) {
      throw new InvalidAssignmentException(file, 1, "nested too deeply");
    }
    return top.orElseThrow(() -> new InvalidAssignmentException(file, 1, "the file is empty"));
  }

  /** Globs and patterns are full of characters that mean something to YAML. */
  private static String hint(MarkedYamlEngineException e) {
    return e.toString().matches("(?s).*(alias|escape character).*")
        ? ". Put a glob or a pattern in single quotes"
        : "";
  }

  /** Western text has accents here and there. Whole runs of them are another code page, misread. */
  private static void refuseForeignCodePage(Source source) throws InvalidAssignmentException {
    Matcher run = Pattern.compile("[^\\p{ASCII}]{3}").matcher(source.text());
    if (source.firstGuessedCharacter().isPresent() && run.find()) {
      throw new InvalidAssignmentException(
          source.name(),
          source.lineOf(run.start()),
          "this is neither UTF-8 nor Western European text; save the file as UTF-8");
    }
  }

  static int lineOf(Node node) {
    return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
  }

  /**
   * A node as maps, lists and scalars, with no comments. Call it only on one that has been checked.
   */
  static Object plain(Node node) {
    if (node instanceof MappingNode mapping) {
      Map<Object, Object> map = new LinkedHashMap<>();
      mapping
          .getValue()
          .forEach(pair -> map.put(plain(pair.getKeyNode()), plain(pair.getValueNode())));
      return map;
    }
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(YamlFile::plain).toList()
        : scalar((ScalarNode) node);
  }

  /** A flag or a number stays one if it would be written back with the same characters. */
  private static Object scalar(ScalarNode node) {
    String text = node.getValue();
    if (node.isPlain() && text.matches("true|false")) {
      return Boolean.valueOf(text);
    }
    if (node.isPlain() && text.matches("(0|[1-9][0-9]*)(\\.[0-9]{1,6})?")) {
      return text.contains(".") ? new BigDecimal(text) : new BigInteger(text);
    }
    return text;
  }
}
