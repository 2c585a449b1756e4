package dev.lockstep.compiler.typed;

/** The types of all the languages. */
public enum Type {
  INT("int"),
  FLOAT("float"),
  BOOLEAN("boolean"),
  VOID("void"),
  STRING("string"),
  INT_ARRAY("int[]"),
  FLOAT_ARRAY("float[]"),
  BOOLEAN_ARRAY("boolean[]"),

  /**
   * The type of something whose error is already reported. It fits anywhere, and no valid program
   * has it.
   */
  ERROR("error"),
  /** The address of an object or an array on the heap, or null, which is 0. */
  REFERENCE("reference");

  private final String spelling;

  Type(String spelling) {
    this.spelling = spelling;
  }

  public boolean isNumber() {
    return this == INT || this == FLOAT;
  }

  public boolean isArray() {
    return element() != ERROR;
  }

  public Type element() {
    return switch (this) {
      case INT_ARRAY -> INT;
      case FLOAT_ARRAY -> FLOAT;
      case BOOLEAN_ARRAY -> BOOLEAN;
      default -> ERROR;
    };
  }

  public Type array() {
    return switch (this) {
      case INT -> INT_ARRAY;
      case FLOAT -> FLOAT_ARRAY;
      case BOOLEAN -> BOOLEAN_ARRAY;
      default -> ERROR;
    };
  }

  @Override
  public String toString() {
    return spelling;
  }
}
