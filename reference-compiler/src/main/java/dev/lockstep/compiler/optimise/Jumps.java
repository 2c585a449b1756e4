package dev.lockstep.compiler.optimise;

import dev.lockstep.compiler.flow.FlowGraph;
import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Procedure;
import dev.lockstep.compiler.typed.BinaryOp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Tidies control flow: jumps to jumps, unreachable blocks, and jumps that go nowhere. */
final class Jumps {
  /** An empty endless loop is a cycle of jumps, so following them has to stop somewhere. */
  private static final int MAX_HOPS = 8;

  private Jumps() {}

  static Procedure run(Procedure procedure) {
    return withoutNeedlessJumps(withoutUnreachable(threaded(procedure))).withoutUnusedLabels();
  }

  /** {@code goto A ... A: goto B} becomes {@code goto B}. */
  private static Procedure threaded(Procedure procedure) {
    List<Instruction> code = new ArrayList<>(procedure.code());
    int[] landing = landings(procedure);
    for (int i = 0; i < code.size(); i++) {
      int label = code.get(i).jumpsTo();
      if (label == Step.NONE) {
        continue;
      }
      for (int hop = 0;
          hop < MAX_HOPS && code.get(landing[label]) instanceof Instruction.Jump next;
          hop++) {
        label = next.jumpsTo();
      }
      code.set(i, code.get(i).withLabel(label));
    }
    return procedure.withCode(code);
  }

  private static Procedure withoutUnreachable(Procedure procedure) {
    FlowGraph graph = procedure.flowGraph();
    BitSet reachable = graph.reachable();
    List<Instruction> code = new ArrayList<>(procedure.code().size());
    for (int block = 0; block >= 0; block = reachable.nextSetBit(block + 1)) {
      for (int i = graph.start(block); i < graph.end(block); i++) {
        code.add(procedure.code().get(i));
      }
    }
    return procedure.withCode(code);
  }

  private static Procedure withoutNeedlessJumps(Procedure procedure) {
    List<Instruction> old = procedure.code();
    int[] landing = landings(procedure);
    List<Instruction> code = new ArrayList<>(old.size());
    for (int i = 0; i < old.size(); i++) {
      Instruction instruction = old.get(i);
      int label = instruction.jumpsTo();
      if (label != Step.NONE && leadsTo(old, i + 1, landing[label])) {
        continue; // goto A; A:
      }
      if (instruction instanceof Instruction.Branch branch
          && !branch.relation().takesFloats()
          && old.get(i + 1) instanceof Instruction.Jump jump
          && leadsTo(old, i + 2, landing[label])) {
        // if c goto A; goto B; A:  becomes  if !c goto B; A:
        BinaryOp opposite = branch.relation().negated();
        code.add(
            new Instruction.Branch(
                opposite, branch.left(), branch.right(), jump.jumpsTo(), branch.line()));
        i++;
      } else {
        code.add(instruction);
      }
    }
    return procedure.withCode(code);
  }

  /** For each label, the index of the first real instruction after it. */
  private static int[] landings(Procedure procedure) {
    int[] landing = new int[procedure.labelCount()];
    int following = procedure.code().size();
    for (int i = following - 1; i >= 0; i--) {
      int label = procedure.code().get(i).placesLabel();
      if (label == Step.NONE) {
        following = i;
      } else {
        landing[label] = following;
      }
    }
    return landing;
  }

  /** Whether only labels are between two indices. */
  private static boolean leadsTo(List<Instruction> code, int from, int to) {
    int index = from;
    while (index < to && code.get(index) instanceof Instruction.Label) {
      index++;
    }
    return index == to;
  }
}
