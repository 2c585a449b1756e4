package dev.lockstep.compiler.typed;

/** A MiniJava type as it is spelt: {@code int}, {@code boolean}, an array of either, or a class. */
public record NamedType(String name) {
  public static final NamedType INT = new NamedType("int");
  public static final NamedType BOOLEAN = new NamedType("boolean");
  public static final NamedType VOID = new NamedType("void");

  /**
   * The type of something whose error is already reported. It fits anywhere, and no valid program
   * has it.
   */
  public static final NamedType ERROR = new NamedType("?");

  /** What a word of this type holds, which is all that most of the compiler needs to know. */
  public Type kind() {
    return switch (name) {
      case "int" -> Type.INT;
      case "boolean" -> Type.BOOLEAN;
      case "void" -> Type.VOID;
      case "?" -> Type.ERROR;
      default -> Type.REFERENCE;
    };
  }

  public boolean isArray() {
    return name.endsWith("[]");
  }

  public boolean isClass() {
    return kind() == Type.REFERENCE && !isArray();
  }

  /** The type of an array's elements. */
  public NamedType element() {
    return new NamedType(name.substring(0, name.length() - "[]".length()));
  }

  @Override
  public String toString() {
    return name;
  }
}
