package dev.lockstep.compiler.run;

/**
 * Is told where each value of a run comes from. A <em>place</em> is an address in the memory, or
 * {@code -1 - r} for register r. The addresses from {@link Heap#BASE} on always have a defined
 * value.
 */
public interface Watcher {
  /** Means no place, where an operand is a constant or there is none. */
  int NOWHERE = Integer.MIN_VALUE;

  /** What an instruction does with its operands. */
  enum Action {
    /** The value is that of the first operand. */
    COPY,
    /** A copy from memory. The second operand held the address. */
    LOAD,
    /** A copy to memory. The second operand held the address. */
    STORE,
    COMPUTE,
    /** A conditional jump. It has no target, and its value is 1 if it jumps and 0 if not. */
    DECIDE,
    /** It has no target and no value. */
    PRINT;

    public boolean copies() {
      return this == COPY || this == LOAD || this == STORE;
    }
  }

  /** Which words of an instruction are known to be floats. */
  enum Floats {
    NONE,
    OPERANDS,
    RESULT,
    BOTH;

    public static Floats of(boolean operands, boolean result) {
      return operands ? (result ? BOTH : OPERANDS) : result ? RESULT : NONE;
    }

    public boolean inOperands() {
      return this == OPERANDS || this == BOTH;
    }

    public boolean inResult() {
      return this == RESULT || this == BOTH;
    }
  }

  /** The addresses below this one have a defined value before anything is stored in them. */
  void startsDefined(int words);

  /** These addresses now belong to a new call, which has stored nothing in them. */
  void forget(int from, int to);

  /** An instruction has run; or, for a {@code PRINT}, is about to. */
  void step(int line, Action action, Floats floats, int target, int value, int first, int second);
}
