package dev.lockstep.harness.generate;

import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;

/**
 * A program being written: its text and input so far, its names in scope, and its source of
 * randomness.
 */
final class Draft extends RandomChoices {
  /** Few, so that they often hide each other; some start like keywords or differ only in case. */
  private static final List<String> NAMES =
      List.of("a", "b", "c", "d", "x", "y", "z", "X", "sum", "iffy", "ends", "integer", "If");

  final Strictness strictness;
  final List<Routine> routines = new ArrayList<>();

  private final List<Map<String, Name>> scopes = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder input = new StringBuilder();
  private int indent;

  /** A variable. A counter stays within 0 to 2 and is never assigned, so loops end. */
  record Name(String text, Type type, int length, Role role) {
    Name as(Role other) {
      return new Name(text, type, length, other);
    }
  }

  enum Role {
    UNSET,
    FREE,
    COUNTER
  }

  /** A function. A recursive one counts its first parameter down to zero. */
  record Routine(String name, Type result, List<Type> parameters, boolean recursive) {}

  Draft(Random random, ProceduralLanguage language, Strictness strictness) {
    super(language, random);

    this.strictness = strictness;
    enter();
  }

  void enter() {
    scopes.add(new LinkedHashMap<>());
  }

  /** The variables of the scope that this closes. */
  List<Name> exit() {
    return List.copyOf(scopes.remove(scopes.size() - 1).values());
  }

  /** Declares a variable under a name that is new to this scope. Often it hides an outer one. */
  Name declareNew(Type type, int length, Role role) {
    List<Name> outer = visible(name -> name.type() == type && name.role() == Role.FREE);
    String name = !outer.isEmpty() && oneIn(3) ? pick(outer).text() : pick(NAMES);
    while (scopes.get(scopes.size() - 1).containsKey(name)) {
      name += has(Trait.UNDERSCORES) && oneIn(2) ? "_1" : "q";
    }
    return declare(new Name(name, type, length, role));
  }

  Name declare(Name name) {
    scopes.get(scopes.size() - 1).put(name.text(), name);
    return name;
  }

  /** The variables that are in scope, set, and as wanted. */
  List<Name> visible(Predicate<Name> wanted) {
    Map<String, Name> innermost = new LinkedHashMap<>();
    scopes.forEach(innermost::putAll);
    return innermost.values().stream()
        .filter(name -> name.role() != Role.UNSET && wanted.test(name))
        .toList();
  }

  void line(String line) {
    text.append("  ".repeat(indent)).append(line).append('\n');
  }

  /** Writes lines one step further in. */
  void indented(Runnable lines) {
    indent++;
    lines.run();
    indent--;
  }

  /** Adds to the last line. */
  void append(String more) {
    text.insert(text.length() - 1, more);
  }

  void supply(Type type) {
    input
        .append(below(30) - 9)
        .append(type == Type.FLOAT ? pick("", ".5", ".25") : "")
        .append('\n');
  }

  Generated finish() {
    return new Generated(text.toString(), input.toString());
  }
}
