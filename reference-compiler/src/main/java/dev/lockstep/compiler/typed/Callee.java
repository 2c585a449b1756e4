package dev.lockstep.compiler.typed;

import java.util.List;

/** Something that can be called. */
public sealed interface Callee permits Builtin, Callee.Declared {
  String identifier();

  Type result();

  List<Type> parameters();

  /** The function at {@code index} in {@link Program#functions}. */
  record Declared(String identifier, Type result, List<Type> parameters, int index)
      implements Callee {}
}
