package dev.lockstep.compiler.optimise;

import dev.lockstep.compiler.flow.FlowGraph;
import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.ir.Procedure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Replaces calls of small procedures by copies of their bodies. It does so only where a call may
 * run many times, in a loop or in a recursive procedure, and only while the caller has room to
 * grow.
 *
 * <p>Calls inside a copy stay calls. So a recursive procedure is unrolled once, and recursion that
 * never ends still runs out of memory.
 */
final class Inlining {
  /** Both in instructions. They are low because Louden's simulator holds only 1,024. */
  private static final int MAX_CALLEE_SIZE = 16;

  private static final int MAX_GROWTH = 64;

  private final List<Procedure> procedures;
  private final List<Slot> slots;
  private final List<Instruction> code = new ArrayList<>();
  private int labelCount;
  private int room = MAX_GROWTH;

  private Inlining(Procedure caller, List<Procedure> procedures) {
    this.procedures = procedures;
    this.slots = new ArrayList<>(caller.slots());
    this.labelCount = caller.labelCount();
  }

  /** The procedure with this number, rewritten; empty if it has no call that is worth replacing. */
  static Optional<Procedure> run(int number, List<Procedure> procedures) {
    Procedure caller = procedures.get(number);
    if (Normalisation.pointsAtScalar(caller)) {
      return Optional.empty();
    }
    boolean callsSmall = false;
    boolean recursive = false;
    for (Instruction instruction : caller.code()) {
      if (instruction instanceof Instruction.Call call) {
        callsSmall |= isSmall(procedures.get(call.procedure()));
        recursive |= call.procedure() == number;
      }
    }
    return callsSmall
        ? new Inlining(caller, procedures).rewrite(caller, recursive)
        : Optional.empty();
  }

  /** A local array would enlarge the caller's frame by any amount. */
  private static boolean isSmall(Procedure callee) {
    return callee.code().size() <= MAX_CALLEE_SIZE
        && callee.slots().stream().noneMatch(Slot::isArray)
        && !Normalisation.pointsAtScalar(callee);
  }

  private Optional<Procedure> rewrite(Procedure caller, boolean recursive) {
    FlowGraph graph = caller.flowGraph();
    for (int block = 0; block < graph.blockCount(); block++) {
      boolean repeats = recursive || graph.weight(block) > 1;
      for (Instruction instruction : caller.code().subList(graph.start(block), graph.end(block))) {
        if (repeats && instruction instanceof Instruction.Call call && fits(call)) {
          expand(call);
        } else {
          code.add(instruction);
        }
      }
    }
    return room == MAX_GROWTH
        ? Optional.empty()
        : Optional.of(
            new Procedure(caller.name(), caller.parameterCount(), slots, code, labelCount));
  }

  private boolean fits(Instruction.Call call) {
    Procedure callee = procedures.get(call.procedure());
    return isSmall(callee) && callee.code().size() <= room;
  }

  /** Copies the body with labels of its own. Each return sets the call's target and jumps out. */
  private void expand(Instruction.Call call) {
    Procedure callee = procedures.get(call.procedure());
    Operand[] standIns = standIns(call, callee);
    UnaryOperator<Operand> rename =
        operand ->
            operand instanceof Slot slot && !slot.isGlobal() ? standIns[slot.number()] : operand;
    int firstLabel = labelCount;
    int end = firstLabel + callee.labelCount();
    labelCount = end + 1;
    room -= callee.code().size();

    for (Instruction original : callee.code()) {
      Instruction copy = original.map(slot -> (Slot) rename.apply(slot), rename);
      if (copy instanceof Instruction.Return leave) {
        if (call.target() != null && !leave.operands().isEmpty()) {
          code.add(new Instruction.Copy(call.target(), leave.operandAt(0), leave.line()));
        }
        code.add(new Instruction.Jump(end, leave.line()));
      } else {
        int label = copy instanceof Instruction.Label ? copy.placesLabel() : copy.jumpsTo();
        code.add(copy.withLabel(firstLabel + label));
      }
    }
    code.add(new Instruction.Label(end, call.line()));
  }

  /**
   * What replaces each of the callee's slots: a new slot of the caller's, or for a parameter that
   * the callee never assigns, the argument itself. A global cannot be used in this way, since the
   * body may change it.
   */
  private Operand[] standIns(Instruction.Call call, Procedure callee) {
    int[] writes = callee.writeCounts();
    Operand[] standIns = new Operand[callee.slots().size()];
    for (int i = 0; i < standIns.length; i++) {
      Operand argument = i < callee.parameterCount() ? call.operandAt(i) : null;
      if (argument != null
          && writes[i] == 1
          && !(argument instanceof Slot slot && slot.isGlobal())) {
        standIns[i] = argument;
        continue;
      }
      String name = callee.slots().get(i).name();
      Slot fresh =
          new Slot(
              name.isEmpty() ? name : callee.name() + "." + name,
              false,
              slots.size(),
              0,
              callee.slots().get(i).isReference());
      slots.add(fresh);
      standIns[i] = fresh;
      if (argument != null) {
        code.add(new Instruction.Copy(fresh, argument, call.line()));
      }
    }
    return standIns;
  }
}
