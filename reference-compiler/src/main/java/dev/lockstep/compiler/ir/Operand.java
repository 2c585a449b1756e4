package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.flow.Step;
import org.jspecify.annotations.Nullable;

/** What an instruction can read. */
public sealed interface Operand {
  Constant ZERO = new Constant(0, false);
  Constant ONE = new Constant(1, false);

  /** {@code isFloat} only decides how the word is printed. */
  record Constant(int word, boolean isFloat) implements Operand {}

  /** A string, which can only be the argument of a built-in that prints it. */
  record Text(String value) implements Operand {}

  /**
   * Named memory. An array can only have its address taken.
   *
   * @param number its place among the globals, or among its procedure's slots
   * @param length the number of words in an array, and 0 for a scalar
   * @param isReference whether it is known to hold only references, as lowering knows. A precise
   *     collector needs that, and the text of the code does not say it
   */
  record Slot(String name, boolean isGlobal, int number, int length, boolean isReference)
      implements Operand {
    public Slot(String name, boolean isGlobal, int number, int length) {
      this(name, isGlobal, number, length, false);
    }

    public boolean isArray() {
      return length > 0;
    }

    public int words() {
      return Math.max(1, length);
    }
  }

  /** The number of a local slot, and {@link Step#NONE} for anything else. */
  static int localNumber(@Nullable Operand operand) {
    return operand instanceof Slot slot && !slot.isGlobal() ? slot.number() : Step.NONE;
  }
}
