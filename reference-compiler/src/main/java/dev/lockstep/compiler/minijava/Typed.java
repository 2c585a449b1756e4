package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.NamedType;
import dev.lockstep.compiler.typed.Type;

/** A checked expression. The typed tree knows only that it is a reference; this knows to what. */
record Typed(Expression tree, NamedType type) {
  static final Typed ERROR = new Typed(new Expression.Constant(Type.ERROR, 0), NamedType.ERROR);

  boolean isError() {
    return type.equals(NamedType.ERROR);
  }
}
