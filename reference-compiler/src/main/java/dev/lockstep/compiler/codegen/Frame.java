package dev.lockstep.compiler.codegen;

/**
 * An activation record. From r6 downwards it holds the return address, the arguments, the local
 * arrays, and then the words for spilled and saved registers.
 */
final class Frame {
  static final int RETURN_ADDRESS = 0;

  /** More than any memory holds, yet small enough that adding two such sizes cannot wrap. */
  private static final int TOO_MANY_WORDS = 1 << 29;

  private int size;

  Frame(int parameterCount) {
    size = 1 + parameterCount;
  }

  static int argument(int index) {
    return -1 - index;
  }

  /** Adds sizes. Data too large to address stays too large, and so faults when it is run. */
  static int sum(int words, int more) {
    return (int) Math.min(TOO_MANY_WORDS, (long) words + more);
  }

  /** Reserves words, and returns the offset from r6 of the lowest. */
  int allocate(int words) {
    size = sum(size, words);
    return 1 - size;
  }

  int size() {
    return size;
  }
}
