package dev.lockstep.compiler.typed;

import java.util.List;
import java.util.Optional;

/**
 * A class, laid out. Its fields and its method table both start as copies of its parent's, so code
 * that was compiled for the parent works on it too.
 *
 * @param fields all that an object has, the inherited and hidden ones too, each at its offset
 * @param methods the method table, with each method at its index
 */
public record ClassLayout(
    String name, Optional<String> parent, List<Field> fields, List<Method> methods) {
  /** A field, with the class that declares it. */
  public record Field(String owner, String name, NamedType type, int offset) {}

  /**
   * A method, with the class that declares it.
   *
   * @param firstResult the result type of the first method to have this index. One that overrides
   *     it may return a subclass of that
   * @param function its place in {@link Program#functions}. That function's first parameter is
   *     {@code this}
   */
  public record Method(
      String owner,
      String name,
      List<NamedType> parameters,
      NamedType result,
      NamedType firstResult,
      int index,
      int function) {}
}
