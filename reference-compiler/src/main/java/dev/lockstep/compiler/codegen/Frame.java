package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.ir.Operand.Slot;
import java.util.ArrayList;
import java.util.List;

/**
 * An activation record. From r6 downwards it holds the return address, the arguments, the local
 * arrays, and then the words for spilled and saved registers. In a program with objects, the first
 * argument is {@code this}, and the last word points to the frame's shape.
 */
final class Frame {
  static final int RETURN_ADDRESS = 0;

  /** More than any memory holds, yet small enough that adding two such sizes cannot wrap. */
  private static final int TOO_MANY_WORDS = 1 << 29;

  final List<MemoryMap.Part> parts = new ArrayList<>();
  private int size;

  Frame(List<Slot> parameters) {
    allocate(1, "the return address");
    parameters.forEach(parameter -> allocate(1, parameter.name()));
  }

  static int argument(int index) {
    return -1 - index;
  }

  /** Adds sizes. Data too large to address stays too large, and so faults when it is run. */
  static int sum(int words, int more) {
    return (int) Math.min(TOO_MANY_WORDS, (long) words + more);
  }

  /** Reserves words, and returns the offset from r6 of the lowest. */
  int allocate(int words, String content) {
    size = sum(size, words);
    parts.add(new MemoryMap.Part(1 - size, words, content));
    return 1 - size;
  }

  int size() {
    return size;
  }
}
