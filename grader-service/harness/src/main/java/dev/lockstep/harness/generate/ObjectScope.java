package dev.lockstep.harness.generate;

import dev.lockstep.harness.feature.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The variables that one MiniJava method can use. It declares them as they are asked for.
 *
 * <p>A name of an int or a boolean has that type all through a program, so it can hide another at
 * any time. A field that holds a reference has a flag, and is read only where that flag is true. So
 * no expression is ever null.
 */
final class ObjectScope {
  private static final List<String> INTS = List.of("x", "y", "n", "count", "length");
  private static final List<String> BOOLEANS = List.of("on", "seen");

  /** Null in {@code main}. */
  final ObjectModel.@Nullable Draft self;

  /** The loop counters in scope. Each is from 0 to 2, and so a subscript of any array. */
  final List<String> counters = new ArrayList<>();

  /** The reference fields whose flags are known to be true. */
  final List<String> guarded = new ArrayList<>();

  private final ObjectModel model;
  private final Map<String, String> variables = new LinkedHashMap<>();
  private final StringBuilder declarations = new StringBuilder();
  private final StringBuilder prologue = new StringBuilder();

  ObjectScope(ObjectModel model, ObjectModel.@Nullable Draft self) {
    this.model = model;
    this.self = self;
  }

  boolean canDeclare() {
    return self != null || model.language.has(Trait.MAIN_LOCALS);
  }

  String parameter(String type) {
    String name = nameFor(type);
    name = variables.containsKey(name) ? model.fresh("p") : name;
    variables.put(name, type);
    return name;
  }

  /** A local that no other statement knows of. The caller assigns it. */
  String privateLocal(String type, String stem) {
    String name = model.fresh(stem);
    declarations.append(type).append(' ').append(name).append("; ");
    return name;
  }

  /** A variable to assign to. */
  String target(String type) {
    List<String> known = known(type, String::equals);
    return known.isEmpty() || model.oneIn(3) ? declare(type) : model.pick(known);
  }

  /** A variable to read, unless this is a {@code main} that can have none. */
  Optional<String> source(String type) {
    List<String> known = known(type, model::fits);
    if (known.isEmpty() || model.oneIn(6)) {
      return canDeclare() ? Optional.of(declare(type)) : Optional.empty();
    }
    return Optional.of(model.pick(known));
  }

  /** A field that holds a reference. */
  String referenceField(ObjectModel.Draft owner) {
    List<String> old =
        owner.visibleFields().keySet().stream().filter(name -> name.startsWith("ref")).toList();
    if (!old.isEmpty() && !model.oneIn(4)) {
      return model.pick(old);
    }
    String name = model.fresh("ref");
    owner.fields.put(name, model.oneIn(3) ? model.arrayType() : model.anyClass().name);
    owner.fields.put(flagOf(name), "boolean");
    return name;
  }

  static String flagOf(String field) {
    return field.replace("ref", "has");
  }

  /** The declarations, and the assignments that give each local its first value. */
  String opening() {
    return declarations.toString() + prologue;
  }

  /** A value that reads no variable. Every array has at least three elements. */
  String simplest(String type) {
    return switch (type) {
      case "int" ->
          String.valueOf(
              model.oneIn(20) ? 100 + model.random.nextInt(40_000) : model.random.nextInt(10));
      case "boolean" -> String.valueOf(model.oneIn(2));
      case "int[]", "boolean[]" ->
          "new " + type.replace("[]", "[" + (3 + model.random.nextInt(3)) + "]");
      default -> "new " + model.subclassOf(type).name + "()";
    };
  }

  private List<String> known(String wanted, BiPredicate<String, String> fits) {
    Map<String, String> visible = self == null ? new LinkedHashMap<>() : self.visibleFields();
    visible
        .keySet()
        .removeIf(
            name -> name.startsWith("has") || (name.startsWith("ref") && !guarded.contains(name)));
    visible.putAll(variables);
    return visible.keySet().stream().filter(name -> fits.test(visible.get(name), wanted)).toList();
  }

  private String declare(String type) {
    String name = nameFor(type);
    boolean isScalar = type.equals("int") || type.equals("boolean");
    if (self != null && isScalar && model.oneIn(2)) {
      self.fields.put(name, type);
    } else if (variables.putIfAbsent(name, type) == null) {
      declarations.append(type).append(' ').append(name).append("; ");
      prologue.append(name).append(" = ").append(simplest(type)).append("; ");
    }
    return name;
  }

  private String nameFor(String type) {
    return switch (type) {
      case "int" -> model.pick(INTS);
      case "boolean" -> model.pick(BOOLEANS);
      default -> model.fresh(ObjectModel.isClass(type) ? "o" : "v");
    };
  }
}
