package dev.lockstep.harness.generate;

import dev.lockstep.harness.feature.Trait;
import java.util.Optional;
import java.util.StringJoiner;

/** Writes MiniJava expressions of a wanted type, with few more parentheses than they need. */
record ObjectExpressions(ObjectModel model, ObjectScope scope) {
  /** How tightly the surroundings of an expression bind. */
  private static final int ANY = 0;

  private static final int AND = 1;
  private static final int LESS = 2;
  private static final int SUM = 3;
  private static final int PRODUCT = 4;
  private static final int NOT = 5;
  private static final int SUFFIX = 6;

  String of(String type, int depth) {
    return of(type, depth, ANY);
  }

  /** An expression that a dot or a subscript can follow. */
  String primary(String type, int depth) {
    String text = of(type, depth, SUFFIX);
    return text.matches("new \\w+\\[\\d+]") ? "(" + text + ")" : text;
  }

  String subscript(String array) {
    if (!scope.counters.isEmpty() && model.oneIn(2)) {
      return model.pick(scope.counters);
    }
    return array.matches("\\w+") && model.oneIn(4)
        ? array + ".length - 1"
        : String.valueOf(model.random.nextInt(3));
  }

  Optional<String> call(String type, int depth) {
    return model
        .methodReturning(type)
        .map(
            family -> {
              String receiver = primary(family.owner().name, depth - 1);
              return receiver
                  + "."
                  + family.name()
                  + "("
                  + arguments(family, String.valueOf(model.random.nextInt(4)), depth - 1)
                  + ")";
            });
  }

  /** The count is the first argument, if the method is one that counts down. */
  String arguments(ObjectModel.Family family, String count, int depth) {
    StringJoiner arguments = new StringJoiner(", ");
    for (int i = 0; i < family.parameters().size(); i++) {
      arguments.add(i == 0 && family.counts() ? count : of(family.parameters().get(i), depth));
    }
    return arguments.toString();
  }

  private String of(String type, int depth, int level) {
    if (depth <= 0 || model.oneIn(6)) {
      return leaf(type);
    }
    if (model.oneIn(3)) {
      return call(type, depth).orElseGet(() -> leaf(type));
    }
    return switch (type) {
      case "int" -> integer(depth - 1, level);
      case "boolean" -> truth(depth - 1, level);
      default -> leaf(type);
    };
  }

  private String leaf(String type) {
    if (scope.self != null && scope.self.isA(type) && model.oneIn(2)) {
      return "this";
    }
    return model.oneIn(3)
        ? scope.simplest(type)
        : scope.source(type).orElseGet(() -> scope.simplest(type));
  }

  private String integer(int depth, int level) {
    return switch (model.random.nextInt(9)) {
      case 0, 1, 2 -> binary("int", "+", SUM, depth, level);
      case 3, 4 -> binary("int", "-", SUM, depth, level);
      case 5 -> binary("int", "*", PRODUCT, depth, level);
      case 6 -> of(model.arrayType(), depth, SUFFIX) + ".length";
      default -> element("int[]", depth);
    };
  }

  private String truth(int depth, int level) {
    return switch (model.random.nextInt(7)) {
      case 0, 1 -> binary("boolean", "&&", AND, depth, level);
      case 2 -> "!" + of("boolean", depth, NOT);
      case 3 ->
          model.language.has(Trait.BOOLEAN_ARRAYS) ? element("boolean[]", depth) : leaf("boolean");
      default -> binary("int", "<", LESS, depth, level);
    };
  }

  private String element(String arrayType, int depth) {
    String array = primary(arrayType, depth);
    return array + "[" + subscript(array) + "]";
  }

  private String binary(String operands, String operator, int own, int depth, int level) {
    String text = of(operands, depth, own) + " " + operator + " " + of(operands, depth, own + 1);
    return own < level || model.oneIn(12) ? "(" + text + ")" : text;
  }
}
