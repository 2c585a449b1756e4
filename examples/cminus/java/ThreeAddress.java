import java.util.HashMap;
import java.util.Map;

/**
 * A tree to three-address code. Each variable gets a name of its own, and each value a temporary.
 */
final class ThreeAddress {
  private record Variable(String name, boolean isArray) {}

  private final StringBuilder code = new StringBuilder();
  private Map<String, Variable> visible = new HashMap<>();
  private String storage = "global";
  private int names;

  static String of(Node program) {
    var generator = new ThreeAddress();
    generator.statement(program);
    return generator.code.toString();
  }

  private void statement(Node node) {
    switch (node.kind()) {
      case SCALAR -> emit(storage, declare(node));
      case ARRAY -> emit(storage, declare(node) + "[" + node.size() + "]");
      case FUNCTION, BLOCK -> scope(node);
      case IF -> {
        String otherwise = fresh("L");
        String end = fresh("L");
        emit("if", "!" + value(node.part(0)), "then goto", otherwise);
        statement(node.part(1));
        emit("goto", end, "\nlabel", otherwise);
        statement(node.part(2));
        emit("label", end);
      }
      case WHILE -> {
        String test = fresh("L");
        String end = fresh("L");
        emit("label", test);
        emit("if", "!" + value(node.part(0)), "then goto", end);
        statement(node.part(1));
        emit("goto", test, "\nlabel", end);
      }
      case RETURN -> emit("return", node.parts().isEmpty() ? "" : value(node.part(0)));
      case CALL -> emit(call(node));
      default -> value(node);
    }
  }

  private void scope(Node node) {
    Map<String, Variable> outer = visible;
    visible = new HashMap<>(outer);
    if (node.kind() == Node.Kind.BLOCK) {
      node.parts().forEach(this::statement);
    } else {
      int body = node.parts().size() - 1;
      var parameters = node.parts().subList(0, body).stream().map(this::declare).toList();
      emit("proc", procedure(node), "(" + String.join(", ", parameters) + ")");
      storage = "local";
      statement(node.part(body));
      storage = "global";
      emit("end");
    }
    visible = outer;
  }

  private String value(Node node) {
    return switch (node.kind()) {
      case NUMBER -> node.text();
      case NAME -> named(node.text());
      case INDEX -> temporary("*" + address(node));
      case CALL -> temporary(call(node));
      case ASSIGN -> {
        Node target = node.part(0);
        String place = target.isLeaf() ? visible.get(target.text()).name() : "*" + address(target);
        String value = value(node.part(1));
        emit(place, ":=", value);
        yield value;
      }
      default -> temporary(value(node.part(0)) + " " + node.text() + " " + value(node.part(1)));
    };
  }

  /** An array's name stands for its address, which an array parameter already holds. */
  private String named(String name) {
    Variable variable = visible.get(name);
    return temporary((variable.isArray() ? "&" : "") + variable.name());
  }

  private String address(Node element) {
    String index = value(element.part(0));
    emit("param", index, "\ncall checkSubscript, 1");
    return temporary(named(element.text()) + " + " + index);
  }

  private String call(Node call) {
    call.parts().forEach(argument -> emit("param", value(argument)));
    return "call " + procedure(call) + ", " + call.parts().size();
  }

  private static String procedure(Node node) {
    return node.text().matches("main|input|output") ? node.text() : "f_" + node.text();
  }

  private String declare(Node declaration) {
    String name = fresh(declaration.text() + "_");
    visible.put(declaration.text(), new Variable(name, declaration.kind() == Node.Kind.ARRAY));
    return name;
  }

  private String temporary(String value) {
    String name = fresh("t");
    emit(name, ":=", value);
    return name;
  }

  private String fresh(String prefix) {
    return prefix + names++;
  }

  private void emit(String... words) {
    code.append(String.join(" ", words)).append('\n');
  }
}
