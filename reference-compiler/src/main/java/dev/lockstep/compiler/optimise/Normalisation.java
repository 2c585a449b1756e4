package dev.lockstep.compiler.optimise;

import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Procedure;
import java.util.ArrayList;
import java.util.List;

/** Gives code that was read from text the properties of lowered code, on which the passes rely. */
final class Normalisation {
  private Normalisation() {}

  /** Whether a store can change one of the procedure's own scalars. */
  static boolean pointsAtScalar(Procedure procedure) {
    return procedure.code().stream()
        .anyMatch(
            instruction ->
                instruction instanceof Instruction.AddressOf address
                    && !address.slot().isGlobal()
                    && !address.slot().isArray());
  }

  /** A bare {@code return} gives its caller 0, which a copy of the procedure must do too. */
  static Procedure withResults(Procedure procedure) {
    List<Instruction> code = new ArrayList<>(procedure.code());
    code.replaceAll(
        instruction ->
            instruction instanceof Instruction.Return leave && leave.operands().isEmpty()
                ? new Instruction.Return(List.of(Operand.ZERO), leave.line())
                : instruction);
    return procedure.withCode(code);
  }
}
