package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.flow.Step;
import java.util.Arrays;

/** Which real register each virtual one got, and which are in use at each point. */
final class Allocation {
  /** r6 and r7 are reserved, as the frame pointer and the program counter. */
  static final int REGISTERS = 6;

  /** Where a procedure leaves its result. */
  static final int RESULT = 0;

  final int[] registerOf;
  final byte[] busy;

  Allocation(int virtualRegisters, int operations) {
    registerOf = new int[virtualRegisters];
    Arrays.fill(registerOf, Step.NONE);
    busy = new byte[LiveRanges.readPoint(operations)];
  }

  /** A call reads no register, so any that is busy as it starts is needed after it. */
  int liveAcrossCall(int operation) {
    return busy[LiveRanges.readPoint(operation)];
  }
}
