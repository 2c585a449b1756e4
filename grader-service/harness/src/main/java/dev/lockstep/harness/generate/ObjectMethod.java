package dev.lockstep.harness.generate;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.feature.Trait;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the statements of one MiniJava method, on one line. */
final class ObjectMethod {
  private final ObjectModel model;
  private final ObjectScope scope;
  private final ObjectExpressions expressions;
  private final int depth;

  private ObjectMethod(ObjectModel model, ObjectModel.@Nullable Draft self) {
    this.model = model;
    this.scope = new ObjectScope(model, self);
    this.expressions = new ObjectExpressions(model, scope);
    this.depth = Math.min(3, 1 + model.size / 4);
  }

  /** The inside of {@code main}. */
  static String main(ObjectModel model) {
    var main = new ObjectMethod(model, null);
    StringJoiner body = new StringJoiner(" ");
    for (int count = 1 + model.size / 6; count > 0; count--) {
      if (model.size > 2 && model.oneIn(3)) {
        body.add(main.statement(1));
      }
      Optional<String> call =
          model.size == 1 && model.oneIn(2)
              ? Optional.empty()
              : main.expressions.call("int", main.depth);
      body.add(print(call.orElseGet(() -> main.expressions.of("int", 2))));
    }
    return main.scope.opening() + body;
  }

  static String of(
      ObjectModel model, ObjectModel.Family family, ObjectModel.Draft owner, String result) {
    var method = new ObjectMethod(model, owner);
    StringJoiner parameters = new StringJoiner(", ");
    for (int i = 0; i < family.parameters().size(); i++) {
      String type = family.parameters().get(i);
      parameters.add(
          type + " " + (i == 0 && family.counts() ? "turns" : method.scope.parameter(type)));
    }
    String body =
        method.statements(model.random.nextInt(Math.min(5, 2 + model.size / 3)), method.depth - 1);
    if (family.counts()) {
      String inner = method.scope.privateLocal(family.result(), "inner");
      String arguments = method.expressions.arguments(family, "turns - 1", 1);
      body +=
          " if (0 < turns) %s = this.%s(%s); else { } %s"
              .formatted(inner, family.name(), arguments, method.statement(0));
    }
    String value = method.expressions.of(result, method.depth);
    return "public %s %s(%s) { %s%s return %s; }"
        .formatted(result, family.name(), parameters, method.scope.opening(), body, value);
  }

  private String statements(int count, int nesting) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < count; i++) {
      text.add(statement(nesting));
    }
    return text.toString();
  }

  private String block(int nesting) {
    return "{ " + statements(1 + model.random.nextInt(2), nesting) + " }";
  }

  private String statement(int nesting) {
    int draw = model.random.nextInt(nesting > 0 ? 14 : 8);
    if (draw == 8 || draw == 9) {
      return "if (%s) %s else %s".formatted(value("boolean"), arm(nesting - 1), arm(nesting - 1));
    }
    if (draw < 3 || !scope.canDeclare()) {
      return print(
          value(model.language.has(Trait.PRINT_BOOLEAN) && model.oneIn(3) ? "boolean" : "int"));
    }
    return switch (draw) {
      case 3 -> storeElement();
      case 4 -> scope.self == null ? assignment() : keepReference(scope.self);
      case 10 -> loop(nesting - 1);
      case 11 -> assignedOnBothPaths();
      case 12, 13 -> scope.self == null ? assignment() : useReference(scope.self, nesting - 1);
      default -> assignment();
    };
  }

  /** A statement of several is in braces, so that it can stand wherever one can. */
  private String arm(int nesting) {
    return model.oneIn(2) ? statement(nesting) : block(nesting);
  }

  private String assignment() {
    String type = model.anyType();
    return scope.target(type) + " = " + value(type) + ";";
  }

  private String storeElement() {
    String type = model.arrayType();
    String array = scope.target(type);
    return array
        + "["
        + expressions.subscript(array)
        + "] = "
        + value(type.replace("[]", ""))
        + ";";
  }

  private String keepReference(ObjectModel.Draft self) {
    String field = scope.referenceField(self);
    String type = requireNonNull(self.visibleFields().get(field));
    return "{ %s = %s; %s = true; }".formatted(field, value(type), ObjectScope.flagOf(field));
  }

  /** The first time, it fills the field. Later calls then use what an earlier one has left. */
  private String useReference(ObjectModel.Draft self, int nesting) {
    String field = scope.referenceField(self);
    String type = requireNonNull(self.visibleFields().get(field));
    String flag = ObjectScope.flagOf(field);
    String fill =
        "if (!%s) { %s = %s; %s = true; } else { }".formatted(flag, field, value(type), flag);
    scope.guarded.add(field);
    String use = scope.target(type) + " = " + field + "; " + statement(nesting);
    scope.guarded.remove(field);
    return "{ " + fill + " " + use + " }";
  }

  private String loop(int nesting) {
    String counter = scope.privateLocal("int", "i");
    String condition = counter + " < " + (2 + model.random.nextInt(2));
    scope.counters.add(counter);
    String body = statements(1 + model.random.nextInt(2), nesting);
    scope.counters.remove(counter);
    return "{ %s = 0; while (%s) { %s %s = %s + 1; } }"
        .formatted(counter, condition, body, counter, counter);
  }

  private String assignedOnBothPaths() {
    String type = model.anyType();
    String local = scope.privateLocal(type, "either");
    return "{ if (%s) %s = %s; else %s = %s; %s = %s; }"
        .formatted(
            value("boolean"), local, value(type), local, value(type), scope.target(type), local);
  }

  private String value(String type) {
    return expressions.of(type, depth);
  }

  private static String print(String value) {
    return "System.out.println(" + value + ");";
  }
}
