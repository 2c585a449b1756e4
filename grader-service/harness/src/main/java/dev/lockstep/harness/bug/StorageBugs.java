package dev.lockstep.harness.bug;

import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Code generators that give two variables one place. */
final class StorageBugs {
  private StorageBugs() {}

  /** Looks variables up by name alone, so an inner scalar takes the slot of an earlier one. */
  static Rewriter slotsByName() {
    return new Rewriter() {
      private final Map<String, Variable> first = new HashMap<>();

      @Override
      void entering(Function function, List<Variable> globals) {
        first.clear();
        function
            .variables()
            .forEach(variable -> first.putIfAbsent(variable.name() + variable.type(), variable));
      }

      @Override
      Variable changed(Variable variable) {
        boolean shares = !variable.isGlobal() && !variable.type().isArray();
        return shares ? first.getOrDefault(variable.name() + variable.type(), variable) : variable;
      }
    };
  }

  /** Gives each scalar local one fixed address, so a recursive call overwrites its caller's. */
  static Rewriter staticLocals() {
    return new Rewriter() {
      private final Map<Variable, Variable> fixed = new HashMap<>();

      @Override
      void entering(Function function, List<Variable> globals) {
        fixed.clear();
        for (Variable local : function.variables()) {
          if (local.index() >= function.parameters().size() && !local.type().isArray()) {
            Variable global = new Variable(local.name(), local.type(), true, globals.size(), 0);
            globals.add(global);
            fixed.put(local, global);
          }
        }
      }

      @Override
      Variable changed(Variable variable) {
        return fixed.getOrDefault(variable, variable);
      }
    };
  }

  /** Searches the globals first, so a scalar local never hides one. */
  static Rewriter globalsFirst() {
    return new Rewriter() {
      private List<Variable> known = List.of();

      @Override
      void entering(Function function, List<Variable> globals) {
        known = globals;
      }

      @Override
      Variable changed(Variable variable) {
        return known.stream()
            .filter(
                global ->
                    global.name().equals(variable.name())
                        && global.type() == variable.type()
                        && !global.type().isArray())
            .findFirst()
            .orElse(variable);
      }
    };
  }
}
