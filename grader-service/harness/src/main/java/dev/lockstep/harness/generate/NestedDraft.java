package dev.lockstep.harness.generate;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A program that grows from its statements outwards: a variable or a function is declared only when
 * a statement asks for one, so a short program uses few features.
 */
final class NestedDraft extends RandomChoices {
  /** The length of every array. */
  static final int LENGTH = 3;

  /** A variable. A {@code small} one starts with values that can be subscripts. */
  record Name(String text, Type type, boolean small) {}

  /** A function, a block or the whole file, with the text that it has so far. */
  static final class Scope {
    final List<String> declarations = new ArrayList<>();
    final List<String> firstValues = new ArrayList<>();
    final List<String> statements = new ArrayList<>();
    final Map<String, Name> names = new LinkedHashMap<>();

    /** These are printed at its end, so that a wrong store shows. */
    final Set<Name> changed = new LinkedHashSet<>();
  }

  final Scope file = new Scope();

  /** Those that are open, from the file inwards. */
  List<Scope> scopes = new ArrayList<>(List.of(file));

  /** The result type of the function being written. */
  Type result;

  boolean inLoop;
  private int namesUsed;

  NestedDraft(ProceduralLanguage language, Random random) {
    super(language, random);
    this.result = language.has(Trait.VOID_MAIN) ? Type.VOID : Type.INT;
  }

  Type conditionType() {
    return has(Trait.INT_CONDITIONS) ? Type.INT : Type.BOOLEAN;
  }

  Scope innermost() {
    return scopes.get(scopes.size() - 1);
  }

  Scope enter() {
    scopes.add(new Scope());
    return innermost();
  }

  /**
   * Closes the innermost scope, and gives what goes between its braces, except for a last return.
   */
  String exit() {
    Scope scope = scopes.remove(scopes.size() - 1);
    return Stream.of(scope.declarations, scope.firstValues, scope.statements, printChanged(scope))
        .flatMap(List::stream)
        .collect(joining(" "));
  }

  List<String> printChanged(Scope scope) {
    return scope.changed.stream().map(this::print).toList();
  }

  String print(Name name) {
    return name.type().isArray()
        ? IntStream.range(0, LENGTH)
            .mapToObj(i -> print(name.text() + "[" + i + "]", name.type().element()))
            .collect(joining(" "))
        : print(name.text(), name.type());
  }

  String print(String value, Type type) {
    return language.printer(type) + (has(Construct.WRITE) ? " " + value : "(" + value + ")") + ";";
  }

  String assign(String target, String value) {
    return target + " " + language.assignmentOperator() + " " + value + ";";
  }

  String literal(Type type, boolean small) {
    return switch (type) {
      case BOOLEAN -> pick("true", "false");
      case FLOAT ->
          oneIn(8) ? pick(".5", "3.", "1e1", "25E-1") : below(9) + pick(".5", ".25", ".0");
      default ->
          small
              ? "" + below(LENGTH)
              : oneIn(12) ? pick("0", "010", "128", "1000", "40000") : "" + (1 + below(19));
    };
  }

  String freshName() {
    int number = namesUsed++;
    return (char) ('a' + number % 26) + "q".repeat(number / 26);
  }

  List<Name> visible() {
    Map<String, Name> innermost = new LinkedHashMap<>();
    scopes.forEach(scope -> innermost.putAll(scope.names));
    return List.copyOf(innermost.values());
  }

  /** A variable that has a value: one that is in scope, or a new one in any open scope. */
  Name variable(Type type, boolean small) {
    List<Name> known =
        visible().stream().filter(name -> name.type() == type && (name.small() || !small)).toList();
    if (!known.isEmpty() && !oneIn(4)) {
      return known.get(Math.max(below(known.size()), below(known.size())));
    }
    return declare(oneIn(2) ? innermost() : pick(scopes), new Name(freshName(), type, small));
  }

  Name declare(Scope scope, Name name) {
    scope.names.put(name.text(), name);
    boolean isArray = name.type().isArray();
    Type scalar = isArray ? name.type().element() : name.type();
    List<String> values =
        Stream.generate(() -> literal(scalar, name.small())).limit(isArray ? LENGTH : 1).toList();
    String declaration = scalar + " " + name.text() + (isArray ? "[" + LENGTH + "]" : "");
    if (has(Trait.INITIALISERS) && !oneIn(3)) {
      String list = String.join(", ", values);
      scope.declarations.add(declaration + " = " + (isArray ? "{" + list + "}" : list) + ";");
      return name;
    }
    if (has(Trait.DECLARATIONS)) {
      scope.declarations.add(declaration + ";");
    }
    boolean startsAtZero = scope == file || (isArray && has(Trait.ZEROED_ARRAYS));
    for (int i = 0; i < values.size(); i++) {
      if (!startsAtZero || !oneIn(isArray ? 2 : 5)) {
        scope.firstValues.add(assign(name.text() + (isArray ? "[" + i + "]" : ""), values.get(i)));
      }
    }
    return name;
  }

  /** A variable that starts at zero, and that only the caller knows of. */
  String counter() {
    String name = freshName();
    if (has(Trait.DECLARATIONS)) {
      innermost().declarations.add("int " + name + ";");
    }
    innermost().firstValues.add(assign(name, "0"));
    return name;
  }

  Name changing(Name name) {
    for (int i = scopes.size() - 1; i >= 0; i--) {
      if (scopes.get(i).names.containsKey(name.text())) {
        scopes.get(i).changed.add(name);
        break;
      }
    }
    return name;
  }

  /** Sometimes the name of a variable in scope, which the caller's new scope will then hide. */
  String nameThatMayHide() {
    List<Name> outer =
        visible().stream().filter(name -> !innermost().names.containsKey(name.text())).toList();
    return !outer.isEmpty() && oneIn(2) ? changing(pick(outer)).text() : freshName();
  }
}
