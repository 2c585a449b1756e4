package dev.lockstep.compiler.typed;

/** An operation on one word, with its spelling in three-address code and its meaning. */
public enum UnaryOp {
  NEGATE("-", Type.INT),
  FLOAT_NEGATE("-.", Type.FLOAT),
  NOT("!", Type.BOOLEAN),
  TO_FLOAT("float", Type.FLOAT);

  private final String symbol;
  private final Type result;

  UnaryOp(String symbol, Type result) {
    this.symbol = symbol;
    this.result = result;
  }

  public String symbol() {
    return symbol;
  }

  public Type result() {
    return result;
  }

  public int apply(int operand) {
    return switch (this) {
      case NEGATE -> -operand;
      case FLOAT_NEGATE -> Float.floatToIntBits(-Float.intBitsToFloat(operand));
      case NOT -> operand == 0 ? 1 : 0;
      case TO_FLOAT -> Float.floatToIntBits((float) operand);
    };
  }
}
