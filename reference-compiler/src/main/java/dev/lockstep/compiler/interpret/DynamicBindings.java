package dev.lockstep.compiler.interpret;

import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Trap;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The newest live declaration of each name, kept by shallow binding. */
final class DynamicBindings {
  private final Map<String, Binding> newest = new HashMap<>();
  private final Deque<Binding> made = new ArrayDeque<>();

  private record Binding(Variable variable, int cell, @Nullable Binding hidden) {}

  void bind(Variable variable, int cell) {
    Binding binding = new Binding(variable, cell, newest.get(variable.name()));
    newest.put(variable.name(), binding);
    made.push(binding);
  }

  int count() {
    return made.size();
  }

  void unbindTo(int count) {
    while (made.size() > count) {
      Binding ending = made.pop();
      newest.compute(ending.variable().name(), (name, binding) -> ending.hidden());
    }
  }

  /** The cell meant by a name that the checker took for a global. */
  int cellOf(Variable global) {
    Binding binding = newest.get(global.name());
    if (binding == null) {
      return global.index();
    }
    Type found = binding.variable().type();
    if (found != global.type()) {
      throw new Trap(
          Fault.Kind.UNDEFINED,
          "under dynamic scoping '%s' is a caller's %s, but is used as %s"
              .formatted(global.name(), found, global.type()));
    }
    return binding.cell();
  }
}
