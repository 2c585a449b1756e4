package dev.lockstep.compiler.dataflow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Register allocation by colouring the interference graph. */
public final class Colouring {
  /** In place of a register: the variable stays in memory. */
  public static final int SPILLED = -1;

  public static final int DEFAULT_REGISTERS = 4;

  private final Interference graph;
  private final int registers;
  private final int[] costs;
  private final int[] degrees;
  private final BitSet remaining;

  private Colouring(ProcedureFlow flow, int registers) {
    this.graph = new Interference(flow);
    this.registers = registers;
    this.costs = flow.mentions();
    this.remaining = flow.variables();
    this.degrees = new int[costs.length];
    Arrays.setAll(degrees, variable -> graph.neighboursOf(variable).cardinality());
  }

  /** The register of each variable, from 0, or {@link #SPILLED}. */
  public static Map<Integer, Integer> of(ProcedureFlow flow, int registers) {
    Colouring colouring = new Colouring(flow, registers);
    return colouring.select(colouring.simplify());
  }

  /** Takes the variables out of the graph one by one, and returns them with the last on top. */
  private Deque<Integer> simplify() {
    Deque<Integer> stack = new ArrayDeque<>();
    while (!remaining.isEmpty()) {
      int variable = nextToRemove();
      remaining.clear(variable);
      graph.neighboursOf(variable).stream().forEach(neighbour -> degrees[neighbour]--);
      stack.push(variable);
    }
    return stack;
  }

  /**
   * A variable with fewer neighbours than there are registers is sure to get one. If there is no
   * such variable, the best candidate for spilling is seldom used and has many neighbours.
   */
  private int nextToRemove() {
    int best = remaining.nextSetBit(0);
    for (int variable = best; variable >= 0; variable = remaining.nextSetBit(variable + 1)) {
      if (degrees[variable] < registers) {
        return variable;
      }
      if ((long) costs[variable] * degrees[best] < (long) costs[best] * degrees[variable]) {
        best = variable;
      }
    }
    return best;
  }

  /** Puts them back. Each takes the lowest register that none of its neighbours has. */
  private Map<Integer, Integer> select(Deque<Integer> stack) {
    Map<Integer, Integer> chosen = new HashMap<>();
    for (int variable : stack) {
      BitSet taken = new BitSet();
      graph.neighboursOf(variable).stream()
          .map(neighbour -> chosen.getOrDefault(neighbour, SPILLED))
          .filter(register -> register != SPILLED)
          .forEach(taken::set);
      int free = taken.nextClearBit(0);
      chosen.put(variable, free < registers ? free : SPILLED);
    }
    return chosen;
  }
}
