package dev.lockstep.compiler.typed;

import dev.lockstep.compiler.source.Source;
import java.util.List;

/**
 * A valid program. Globals start at zero. Their initialisers start the body of {@code main}, and a
 * TINY program is all {@code main}.
 *
 * @param orderIsOpen whether the language's book lets operands and arguments go in any order
 * @param classes each after its parent. The first is the one that has {@code main}
 */
public record Program(
    Source source,
    List<Variable> globals,
    List<Function> functions,
    boolean orderIsOpen,
    List<ClassLayout> classes) {
  /** A program in a language without classes. */
  public Program(
      Source source, List<Variable> globals, List<Function> functions, boolean orderIsOpen) {
    this(source, globals, functions, orderIsOpen, List.of());
  }

  public Function main() {
    for (Function function : functions) {
      if (function.name().equals("main")) {
        return function;
      }
    }
    throw new IllegalStateException("the checker lets no program through without main");
  }
}
