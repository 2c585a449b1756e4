package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.flow.FlowGraph;
import dev.lockstep.compiler.flow.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A procedure. Control never runs past the end of its code.
 *
 * @param slots the parameters first; each slot has its own number as its index
 * @param labelCount one more than the highest label
 */
public record Procedure(
    String name,
    int parameterCount,
    List<Operand.Slot> slots,
    List<Instruction> code,
    int labelCount) {
  public Procedure withCode(List<Instruction> newCode) {
    return new Procedure(name, parameterCount, slots, newCode, labelCount);
  }

  public Procedure withoutUnusedLabels() {
    boolean[] used = new boolean[labelCount];
    for (Instruction instruction : code) {
      if (instruction.jumpsTo() != Step.NONE) {
        used[instruction.jumpsTo()] = true;
      }
    }
    List<Instruction> kept = new ArrayList<>(code);
    kept.removeIf(next -> next instanceof Instruction.Label label && !used[label.placesLabel()]);
    return withCode(kept);
  }

  public FlowGraph flowGraph() {
    return new FlowGraph(code, labelCount);
  }

  /** How many times the code reads each slot. */
  public int[] readCounts() {
    int[] counts = new int[slots.size()];
    for (Instruction instruction : code) {
      for (int k = 0; k < instruction.readCount(); k++) {
        int slot = instruction.read(k);
        if (slot != Step.NONE) {
          counts[slot]++;
        }
      }
    }
    return counts;
  }

  /** How many places write each slot. The call itself writes the parameters. */
  public int[] writeCounts() {
    int[] counts = new int[slots.size()];
    Arrays.fill(counts, 0, parameterCount, 1);
    for (Instruction instruction : code) {
      if (instruction.written() != Step.NONE) {
        counts[instruction.written()]++;
      }
    }
    return counts;
  }
}
