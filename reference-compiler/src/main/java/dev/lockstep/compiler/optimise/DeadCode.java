package dev.lockstep.compiler.optimise;

import dev.lockstep.compiler.flow.FlowGraph;
import dev.lockstep.compiler.flow.Liveness;
import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Procedure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Removes instructions that only set a slot that is not live. */
final class DeadCode {
  private DeadCode() {}

  static Procedure run(Procedure procedure) {
    FlowGraph graph = procedure.flowGraph();
    Liveness liveness = new Liveness(graph, procedure.slots().size());
    // A slot is live while its entry is the number of the block being walked.
    int[] liveIn = new int[procedure.slots().size()];
    Arrays.fill(liveIn, Step.NONE);
    List<Instruction> kept = new ArrayList<>(procedure.code().size());
    for (int block = graph.blockCount() - 1; block >= 0; block--) {
      for (int slot : liveness.liveOut(block)) {
        liveIn[slot] = block;
      }
      for (int i = graph.end(block) - 1; i >= graph.start(block); i--) {
        Instruction instruction = procedure.code().get(i);
        int written = instruction.written();
        if (written != Step.NONE) {
          if (instruction.isPure() && liveIn[written] != block && !liveness.isUntracked(written)) {
            continue;
          }
          liveIn[written] = Step.NONE;
        }
        for (int k = 0; k < instruction.readCount(); k++) {
          int slot = instruction.read(k);
          if (slot != Step.NONE) {
            liveIn[slot] = block;
          }
        }
        kept.add(instruction);
      }
    }
    Collections.reverse(kept);
    return procedure.withCode(kept);
  }
}
