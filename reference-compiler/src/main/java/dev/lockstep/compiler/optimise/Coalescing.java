package dev.lockstep.compiler.optimise;

import static java.util.function.UnaryOperator.identity;

import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Procedure;
import java.util.ArrayList;
import java.util.List;

/** Turns {@code t := a + b; x := t} into {@code x := a + b} where nothing else reads t. */
final class Coalescing {
  private Coalescing() {}

  static Procedure run(Procedure procedure) {
    int[] reads = procedure.readCounts();
    List<Instruction> code = new ArrayList<>(procedure.code().size());
    for (Instruction instruction : procedure.code()) {
      if (instruction instanceof Instruction.Copy copy && !code.isEmpty()) {
        int source = Operand.localNumber(copy.source());
        Instruction previous = code.get(code.size() - 1);
        if (source != Step.NONE && reads[source] == 1 && previous.written() == source) {
          code.set(
              code.size() - 1,
              previous.map(slot -> slot.equals(copy.source()) ? copy.target() : slot, identity()));
          continue;
        }
      }
      code.add(instruction);
    }
    return procedure.withCode(code);
  }
}
