package dev.lockstep.compiler.optimise;

import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.ir.Procedure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Constant and copy propagation, with folding as it goes.
 *
 * <p>After {@code x := y}, reads of x become reads of y until either changes or a label lets other
 * paths in. A slot whose only assignment is a constant is that constant everywhere, since reading
 * it any earlier would be undefined.
 */
final class Propagation {
  private final @Nullable Operand[] constants;
  private final @Nullable Operand[] copyOf;

  /**
   * Time is the index of an instruction, plus one. By comparing times, we never have to clear old
   * facts.
   */
  private final int[] writtenAt;

  private final int[] checkedAt;
  private int labelAt;
  private int now;

  private Propagation(Procedure procedure) {
    int count = procedure.slots().size();
    constants = new Operand[count];
    copyOf = new Operand[count];
    writtenAt = new int[count];
    checkedAt = new int[count];
    int[] writes = procedure.writeCounts();
    for (Instruction instruction : procedure.code()) {
      if (instruction instanceof Instruction.Copy copy
          && copy.source() instanceof Operand.Constant
          && copy.written() != Step.NONE
          && writes[copy.written()] == 1) {
        constants[copy.written()] = copy.source();
      }
    }
  }

  static Procedure run(Procedure procedure) {
    Propagation facts = new Propagation(procedure);
    UnaryOperator<Operand> substitution = facts::valueOf;
    List<Instruction> code = new ArrayList<>(procedure.code().size());
    for (Instruction original : procedure.code()) {
      facts.now++;
      Instruction instruction =
          Folding.simplify(original.map(UnaryOperator.identity(), substitution));
      if (instruction != null && !facts.isRepeatedCheck(instruction)) {
        facts.learn(instruction);
        code.add(instruction);
      }
    }
    return procedure.withCode(code);
  }

  private Operand valueOf(Operand operand) {
    int slot = Operand.localNumber(operand);
    if (slot == Step.NONE) {
      return operand;
    }
    Operand constant = constants[slot];
    if (constant != null) {
      return constant;
    }
    Operand source = copyOf[slot];
    if (source == null || writtenAt[slot] < labelAt) {
      return operand;
    }
    boolean sourceChanged =
        source instanceof Slot other && writtenAt[other.number()] > writtenAt[slot];
    return sourceChanged ? operand : source;
  }

  private boolean isRepeatedCheck(Instruction instruction) {
    if (!(instruction instanceof Instruction.CheckSubscript check)) {
      return false;
    }
    int slot = Operand.localNumber(check.subscript());
    if (slot == Step.NONE) {
      return false;
    }
    boolean repeated = checkedAt[slot] > Math.max(labelAt, writtenAt[slot]);
    checkedAt[slot] = now;
    return repeated;
  }

  private void learn(Instruction instruction) {
    if (instruction instanceof Instruction.Label) {
      labelAt = now;
    }
    int slot = instruction.written();
    if (slot != Step.NONE) {
      Operand source = instruction instanceof Instruction.Copy copy ? copy.source() : null;
      // A call may change a global, and a local is quicker to read.
      copyOf[slot] = source instanceof Slot other && other.isGlobal() ? null : source;
      writtenAt[slot] = now;
    }
  }
}
