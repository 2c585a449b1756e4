package dev.lockstep.compiler.optimise;

import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.ir.Procedure;
import dev.lockstep.compiler.typed.BinaryOp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the second of {@code t := a + b ... u := a + b} into {@code u := t}, if none of t, a and b
 * has changed in between and no label lets other paths in.
 */
final class CommonSubexpressions {
  private record Operation(BinaryOp operator, Operand left, Operand right) {}

  /**
   * The slot that got an operation's result, and the index of the instruction that put it there.
   */
  private record Holder(Slot slot, int since) {}

  private CommonSubexpressions() {}

  static Procedure run(Procedure procedure) {
    List<Instruction> code = new ArrayList<>(procedure.code());
    int[] writtenAt = new int[procedure.slots().size()];
    Arrays.fill(writtenAt, -1);
    Map<Operation, Holder> available = new HashMap<>();
    for (int i = 0; i < code.size(); i++) {
      Instruction instruction = code.get(i);
      if (instruction instanceof Instruction.Label) {
        available = new HashMap<>();
      } else if (instruction instanceof Instruction.Binary binary && !binary.target().isGlobal()) {
        var operation = new Operation(binary.operator(), binary.left(), binary.right());
        Holder holder = available.get(operation);
        if (holder != null
            && writtenAt[holder.slot().number()] == holder.since()
            && isOlder(binary.left(), holder, writtenAt)
            && isOlder(binary.right(), holder, writtenAt)) {
          code.set(i, new Instruction.Copy(binary.target(), holder.slot(), binary.line()));
        } else {
          available.put(operation, new Holder(binary.target(), i));
        }
      }
      if (instruction.written() != Step.NONE) {
        writtenAt[instruction.written()] = i;
      }
    }
    return procedure.withCode(code);
  }

  /** Any call may change a global, so one never counts as unchanged. */
  private static boolean isOlder(Operand operand, Holder holder, int[] writtenAt) {
    return !(operand instanceof Slot slot)
        || (!slot.isGlobal() && writtenAt[slot.number()] < holder.since());
  }
}
