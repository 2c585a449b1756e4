package dev.lockstep.compiler.typed;

import dev.lockstep.compiler.run.Trap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** An operation on two words, with its spelling in three-address code and its meaning. */
public enum BinaryOp {
  ADD("+", Type.INT),
  SUBTRACT("-", Type.INT),
  MULTIPLY("*", Type.INT),
  DIVIDE("/", Type.INT),
  LESS("<", Type.BOOLEAN),
  AT_MOST("<=", Type.BOOLEAN),
  GREATER(">", Type.BOOLEAN),
  AT_LEAST(">=", Type.BOOLEAN),
  EQUAL("==", Type.BOOLEAN),
  UNEQUAL("!=", Type.BOOLEAN),

  FLOAT_ADD("+.", Type.FLOAT),
  FLOAT_SUBTRACT("-.", Type.FLOAT),
  FLOAT_MULTIPLY("*.", Type.FLOAT),
  FLOAT_DIVIDE("/.", Type.FLOAT),
  FLOAT_LESS("<.", Type.BOOLEAN),
  FLOAT_AT_MOST("<=.", Type.BOOLEAN),
  FLOAT_GREATER(">.", Type.BOOLEAN),
  FLOAT_AT_LEAST(">=.", Type.BOOLEAN),
  FLOAT_EQUAL("==.", Type.BOOLEAN),
  FLOAT_UNEQUAL("!=.", Type.BOOLEAN);

  private static final Map<String, BinaryOp> BY_SYMBOL = new HashMap<>();

  static {
    for (BinaryOp operator : values()) {
      BY_SYMBOL.put(operator.symbol, operator);
    }
    BY_SYMBOL.put("=", EQUAL);
  }

  private final String symbol;
  private final Type result;

  BinaryOp(String symbol, Type result) {
    this.symbol = symbol;
    this.result = result;
  }

  public static Optional<BinaryOp> spelt(String symbol) {
    return Optional.ofNullable(BY_SYMBOL.get(symbol));
  }

  public String symbol() {
    return symbol;
  }

  public Type result() {
    return result;
  }

  public boolean isComparison() {
    return result == Type.BOOLEAN;
  }

  public boolean takesFloats() {
    return compareTo(FLOAT_ADD) >= 0;
  }

  /** The counterpart of an integer operation. */
  public BinaryOp onFloats() {
    return spelt(symbol + ".").orElseThrow();
  }

  /**
   * The integer comparison that is true exactly when this one is false. Floats have no such
   * opposite, because of NaN.
   */
  public BinaryOp negated() {
    return switch (this) {
      case LESS -> AT_LEAST;
      case AT_MOST -> GREATER;
      case GREATER -> AT_MOST;
      case AT_LEAST -> LESS;
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
      default -> throw new IllegalStateException(this + " has no negation");
    };
  }

  /** The comparison that says the same with its operands exchanged. */
  public BinaryOp mirrored() {
    return switch (this) {
      case LESS -> GREATER;
      case AT_MOST -> AT_LEAST;
      case GREATER -> LESS;
      case AT_LEAST -> AT_MOST;
      case FLOAT_LESS -> FLOAT_GREATER;
      case FLOAT_AT_MOST -> FLOAT_AT_LEAST;
      case FLOAT_GREATER -> FLOAT_LESS;
      case FLOAT_AT_LEAST -> FLOAT_AT_MOST;
      case EQUAL, UNEQUAL, FLOAT_EQUAL, FLOAT_UNEQUAL -> this;
      default -> throw new IllegalStateException(this + " is no comparison");
    };
  }

  /** The result for two words. An integer division by zero throws a {@link Trap}. */
  public int apply(int left, int right) {
    float x = Float.intBitsToFloat(left);
    float y = Float.intBitsToFloat(right);
    return switch (this) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> {
        if (right == 0) {
          throw Trap.divisionByZero();
        }
        yield left / right;
      }
      case LESS -> word(left < right);
      case AT_MOST -> word(left <= right);
      case GREATER -> word(left > right);
      case AT_LEAST -> word(left >= right);
      case EQUAL -> word(left == right);
      case UNEQUAL -> word(left != right);
      case FLOAT_ADD -> Float.floatToIntBits(x + y);
      case FLOAT_SUBTRACT -> Float.floatToIntBits(x - y);
      case FLOAT_MULTIPLY -> Float.floatToIntBits(x * y);
      case FLOAT_DIVIDE -> Float.floatToIntBits(x / y);
      case FLOAT_LESS -> word(x < y);
      case FLOAT_AT_MOST -> word(x <= y);
      case FLOAT_GREATER -> word(x > y);
      case FLOAT_AT_LEAST -> word(x >= y);
      case FLOAT_EQUAL -> word(x == y);
      case FLOAT_UNEQUAL -> word(x != y);
    };
  }

  private static int word(boolean truth) {
    return truth ? 1 : 0;
  }
}
