package dev.lockstep.compiler.check;

import dev.lockstep.compiler.typed.Callee;
import dev.lockstep.compiler.typed.Variable;

/** What a name refers to. */
sealed interface Meaning {
  record OfVariable(Variable variable) implements Meaning {}

  record OfFunction(Callee callee) implements Meaning {}
}
