package dev.lockstep.compiler.codegen;

import static dev.lockstep.compiler.codegen.Operation.FRAME;

import dev.lockstep.compiler.tm.Opcode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Moves virtual registers into the frame: a load before each read, a store after each write. */
final class Spiller {
  private final Routine routine;
  private final BitSet spilled;
  private final int[] homes;
  private final List<Operation> code = new ArrayList<>();

  Spiller(Routine routine, BitSet spilled) {
    this.routine = routine;
    this.spilled = spilled;
    this.homes = new int[spilled.length()];
    for (int virtual = spilled.nextSetBit(0);
        virtual >= 0;
        virtual = spilled.nextSetBit(virtual + 1)) {
      boolean isParameter = virtual < routine.procedure.parameterCount();
      homes[virtual] =
          isParameter
              ? Frame.argument(virtual)
              : routine.frame.allocate(1, routine.nameOf(virtual));
    }
  }

  /** The offset from r6 of a spilled register's word. */
  int homeOf(int virtual) {
    return homes[virtual];
  }

  void rewrite() {
    for (Operation operation : routine.code) {
      if (!fetchesFromHome(operation)) {
        rewrite(operation);
      }
    }
    routine.code = code;
  }

  private void rewrite(Operation operation) {
    int line = operation.line();
    int first = fetched(operation.read(0), line);
    int second = fetched(operation.read(1), line);
    int written = operation.written();
    if (isSpilled(written)) {
      int result = routine.newRegister();
      code.add(operation.on(result, first, second));
      code.add(new Operation.Store(result, homes[written], FRAME, line));
    } else {
      code.add(operation.on(written, first, second));
    }
  }

  /** A register that holds the value, after a load if it is spilled. */
  private int fetched(int virtual, int line) {
    if (!isSpilled(virtual)) {
      return virtual;
    }
    int temporary = routine.newRegister();
    code.add(new Operation.Load(Opcode.LD, temporary, homes[virtual], FRAME, line));
    return temporary;
  }

  /** A spilled parameter simply stays where the caller put it. */
  private boolean fetchesFromHome(Operation operation) {
    return operation instanceof Operation.Load load
        && load.opcode() == Opcode.LD
        && load.base() == FRAME
        && load.line() == Selector.ENTRY
        && isSpilled(load.written());
  }

  private boolean isSpilled(int virtual) {
    return virtual >= 0 && spilled.get(virtual);
  }
}
