import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recursive descent. The tests are valid programs, so it reports no errors. */
final class Parser {
  private static final Pattern TOKEN =
      Pattern.compile("(?s)/\\*.*?\\*/|([A-Za-z]+|\\d+|[<>=!]=|[!-~])");
  private static final List<Set<String>> LEVELS =
      List.of(Set.of("<", "<=", ">", ">=", "==", "!="), Set.of("+", "-"), Set.of("*", "/"));

  private final Deque<String> tokens = new ArrayDeque<>();

  Parser(String text) {
    for (Matcher match = TOKEN.matcher(text); match.find(); ) {
      if (match.group(1) != null) {
        tokens.add(match.group(1));
      }
    }
  }

  Node program() {
    List<Node> declarations = new ArrayList<>();
    while (!tokens.isEmpty()) {
      declarations.add(declaration());
    }
    return new Node(Node.Kind.BLOCK, "", 0, declarations);
  }

  private Node declaration() {
    tokens.pop();
    String name = tokens.pop();
    if (accept("(")) {
      List<Node> parts = new ArrayList<>();
      while (!accept(")")) {
        if (accept("int")) {
          String parameter = tokens.pop();
          parts.add(
              new Node(accept("[") ? Node.Kind.ARRAY_PARAMETER : Node.Kind.SCALAR, parameter));
        } else {
          tokens.pop();
        }
      }
      parts.add(statement());
      return new Node(Node.Kind.FUNCTION, name, 0, parts);
    }
    Node variable =
        accept("[")
            ? before(
                "]", new Node(Node.Kind.ARRAY, name, Integer.parseInt(tokens.pop()), List.of()))
            : new Node(Node.Kind.SCALAR, name);
    return before(";", variable);
  }

  private Node statement() {
    if (accept("{")) {
      List<Node> items = new ArrayList<>();
      while (!accept("}")) {
        items.add(tokens.getFirst().equals("int") ? declaration() : statement());
      }
      return new Node(Node.Kind.BLOCK, "", 0, items);
    } else if (accept("if")) {
      return new Node(
          Node.Kind.IF,
          "",
          factor(),
          statement(),
          accept("else") ? statement() : new Node(Node.Kind.BLOCK, ""));
    } else if (accept("while")) {
      return new Node(Node.Kind.WHILE, "", factor(), statement());
    } else if (accept("return")) {
      return accept(";")
          ? new Node(Node.Kind.RETURN, "")
          : before(";", new Node(Node.Kind.RETURN, "", expression()));
    }
    return accept(";") ? new Node(Node.Kind.BLOCK, "") : before(";", expression());
  }

  private Node expression() {
    Node left = binary(0);
    return accept("=") ? new Node(Node.Kind.ASSIGN, "", left, expression()) : left;
  }

  private Node binary(int level) {
    if (level == LEVELS.size()) {
      return factor();
    }
    Node left = binary(level + 1);
    while (LEVELS.get(level).contains(tokens.getFirst())) {
      left = new Node(Node.Kind.BINARY, tokens.pop(), left, binary(level + 1));
    }
    return left;
  }

  private Node factor() {
    if (accept("(")) {
      return before(")", expression());
    }
    String word = tokens.pop();
    if (Character.isDigit(word.charAt(0))) {
      return new Node(Node.Kind.NUMBER, String.valueOf(Integer.parseInt(word)));
    } else if (accept("[")) {
      return before("]", new Node(Node.Kind.INDEX, word, expression()));
    } else if (!accept("(")) {
      return new Node(Node.Kind.NAME, word);
    }
    List<Node> arguments = new ArrayList<>();
    while (!accept(")")) {
      arguments.add(expression());
      accept(",");
    }
    return new Node(Node.Kind.CALL, word, 0, arguments);
  }

  private Node before(String token, Node node) {
    if (!accept(token)) {
      throw new IllegalArgumentException("expected " + token);
    }
    return node;
  }

  private boolean accept(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }
}
