package dev.lockstep.compiler.dataflow;

import dev.lockstep.compiler.flow.LiveSets;
import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.WrittenStep;
import java.util.Arrays;
import java.util.BitSet;

/** Which variables of a procedure cannot share a register. */
public final class Interference {
  /** Is called for each variable that is written while others are live. */
  public interface Listener {
    /** The line is 0 for a parameter, which the call writes. Do not keep the set after the call. */
    void clash(int written, BitSet live, int line);
  }

  private final BitSet[] neighbours;

  public Interference(ProcedureFlow flow) {
    neighbours = new BitSet[flow.variables().length()];
    Arrays.setAll(neighbours, variable -> new BitSet());
    forEachClash(flow, (written, live, line) -> neighbours[written].or(live));
    for (int variable = 0; variable < neighbours.length; variable++) {
      for (int other : neighbours[variable].stream().toArray()) {
        neighbours[other].set(variable);
      }
    }
  }

  /** Code that can never run does no harm, and is left out. */
  public static void forEachClash(ProcedureFlow flow, Listener listener) {
    LiveSets sets = flow.liveSets();
    BitSet parameters = new BitSet();
    sets.in(0).stream().filter(flow::isParameter).forEach(parameters::set);
    parameters.stream()
        .forEach(parameter -> listener.clash(parameter, without(parameters, parameter), 0));
    for (int block : flow.graph().reachable().stream().toArray()) {
      sets.walkBackwards(
          block,
          (index, live) -> {
            WrittenStep step = flow.step(index);
            if (flow.isVariable(step.written())) {
              BitSet others = without(live, step.written());
              // After x := y the two are equal, so one register can hold both.
              if (step.copies() && step.read(0) != Step.NONE) {
                others.clear(step.read(0));
              }
              listener.clash(step.written(), others, step.line());
            }
          });
    }
  }

  public BitSet neighboursOf(int variable) {
    return (BitSet) neighbours[variable].clone();
  }

  private static BitSet without(BitSet set, int member) {
    BitSet rest = (BitSet) set.clone();
    rest.clear(member);
    return rest;
  }
}
