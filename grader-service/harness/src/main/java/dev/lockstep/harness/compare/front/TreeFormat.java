package dev.lockstep.harness.compare.front;

import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/** The ways in which a tree can be printed. Each is read without recursion. */
public enum TreeFormat {
  SEXP {
    @Override
    Sexp read(String output) throws MalformedException {
      return Sexp.read(output);
    }
  },

  /** A field is a node with its name as the label. The order of fields means nothing. */
  JSON {
    @Override
    Sexp read(String output) throws MalformedException {
      try (JsonParser parser = Json.MAPPER.createParser(output.replaceFirst("^\uFEFF", ""))) {
        Sexp top = Json.read(parser);
        if (top.children().size() != 1) {
          throw new MalformedException(new Line(1, ""), "exactly one JSON value");
        }
        return top.children().get(0);
      } catch (JacksonException e) {
        var place = e.getLocation();
        int number = place == null ? 1 : Math.max(1, place.getLineNr());
        throw new MalformedException(
            new Line(number, output.lines().skip(number - 1L).findFirst().orElse("")),
            place == null ? 1 : place.getColumnNr(),
            1,
            "This is not JSON: " + Printable.line(e.getOriginalMessage()));
      }
    }
  },

  /** Each line is a node, and a child of the nearest line above that is indented less. */
  INDENTED {
    @Override
    Sexp read(String output) {
      record Open(int indent, Sexp node) {}
      Sexp top = Sexp.list("output");
      Deque<Open> open = new ArrayDeque<>(List.of(new Open(-1, top)));
      for (Line line : Line.nonBlank(output)) {
        int indent = line.text().length() - line.text().stripLeading().length();
        while (open.element().indent() >= indent) {
          open.pop();
        }
        Sexp node = Sexp.list(String.join(" ", line.words()));
        open.element().node().children().add(node);
        open.push(new Open(indent, node));
      }
      return top;
    }
  };

  abstract Sexp read(String output) throws MalformedException;

  private static final class Json {
    private static final int MAX_DEPTH = 20_000;
    static final JsonMapper MAPPER =
        new JsonMapper(
            JsonFactory.builder()
                .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                .build());

    /** A node whose children are the values at the top. */
    static Sexp read(JsonParser parser) {
      Sexp top = Sexp.list("");
      Deque<Sexp> open = new ArrayDeque<>(List.of(top));
      for (JsonToken token; (token = parser.nextToken()) != null; ) {
        if (token.isStructEnd()) {
          Sexp closed = open.pop();
          if (token == JsonToken.END_OBJECT) {
            closed.children().sort(Comparator.comparing(Sexp::label));
          }
        } else {
          Sexp node = nodeOf(token, parser);
          open.element().children().add(node);
          if (!node.isAtom()) {
            open.push(node);
          }
        }
        // A field ends with its value.
        if ((token.isScalarValue() || token.isStructEnd())
            && parser.streamReadContext().inObject()) {
          open.pop();
        }
      }
      return top;
    }

    private static Sexp nodeOf(JsonToken token, JsonParser parser) {
      return switch (token) {
        case START_OBJECT -> Sexp.list("{}");
        case START_ARRAY -> Sexp.list("[]");
        case PROPERTY_NAME -> Sexp.list(parser.getString());
        case VALUE_STRING -> Sexp.atom('"' + parser.getString() + '"');
        case VALUE_NUMBER_FLOAT -> Sexp.atom(numberIn(parser));
        default -> Sexp.atom(parser.getString());
      };
    }

    /** One library prints 12345678.0 where another prints 12345678. */
    private static String numberIn(JsonParser parser) {
      double value = parser.getDoubleValue();
      if (Double.isInfinite(value)) {
        return parser.getString();
      }
      return value == Math.rint(value)
          ? String.format(Locale.ROOT, "%.0f", value)
          : String.valueOf(value);
    }
  }
}
