package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.flow.FlowGraph;
import dev.lockstep.compiler.flow.Liveness;
import dev.lockstep.compiler.flow.Step;
import java.util.Arrays;

/**
 * Where each virtual register holds a value that is still needed, as intervals of <em>points</em>.
 * Operation i reads at point 2i and writes at point 2i + 1, so a result may take the register of an
 * operand that dies there. Two virtual registers interfere if they share a point.
 */
final class LiveRanges {
  private static final int CLOSED = -1;

  /** Each register's intervals are a linked list, in three parallel arrays. */
  private final int[] firstStretch;

  private final IntList from = new IntList();
  private final IntList to = new IntList();
  private final IntList nextStretch = new IntList();

  /** The registers that have been live in the block being walked. */
  private final IntList opened = new IntList();

  LiveRanges(FlowGraph graph, Liveness liveness, int registerCount) {
    firstStretch = new int[registerCount];
    Arrays.fill(firstStretch, Step.NONE);
    int[] liveUntil = new int[registerCount];
    Arrays.fill(liveUntil, CLOSED);
    for (int block = 0; block < graph.blockCount(); block++) {
      walkBackwards(graph, block, liveness.liveOut(block), liveUntil);
    }
  }

  static int readPoint(int operation) {
    return 2 * operation;
  }

  private static int writePoint(int operation) {
    return 2 * operation + 1;
  }

  private void walkBackwards(FlowGraph graph, int block, int[] liveOut, int[] liveUntil) {
    opened.clear();
    for (int register : liveOut) {
      liveUntil[register] = writePoint(graph.end(block) - 1);
      opened.add(register);
    }
    for (int i = graph.end(block) - 1; i >= graph.start(block); i--) {
      Step step = graph.step(i);
      int written = step.written();
      if (written >= 0) {
        add(written, writePoint(i), Math.max(writePoint(i), liveUntil[written]));
        liveUntil[written] = CLOSED;
      }
      for (int k = 0; k < step.readCount(); k++) {
        int register = step.read(k);
        if (register >= 0 && liveUntil[register] == CLOSED) {
          liveUntil[register] = readPoint(i);
          opened.add(register);
        }
      }
    }
    for (int i = 0; i < opened.size(); i++) {
      int register = opened.get(i);
      if (liveUntil[register] != CLOSED) {
        add(register, readPoint(graph.start(block)), liveUntil[register]);
        liveUntil[register] = CLOSED;
      }
    }
  }

  private void add(int register, int first, int last) {
    nextStretch.add(firstStretch[register]);
    firstStretch[register] = from.size();
    from.add(first);
    to.add(last);
  }

  int length(int register) {
    int points = 0;
    for (int s = firstStretch[register]; s != Step.NONE; s = nextStretch.get(s)) {
      points += to.get(s) - from.get(s) + 1;
    }
    return points;
  }

  /** The sum of some quantity over the register's points, given its running total at each point. */
  double sum(int register, double[] totalBefore) {
    double sum = 0;
    for (int s = firstStretch[register]; s != Step.NONE; s = nextStretch.get(s)) {
      sum += totalBefore[to.get(s) + 1] - totalBefore[from.get(s)];
    }
    return sum;
  }

  /** The union of the sets at the register's points. It stops looking once that is {@code all}. */
  int union(int register, byte[] sets, int all) {
    int union = 0;
    for (int s = firstStretch[register]; s != Step.NONE; s = nextStretch.get(s)) {
      for (int point = from.get(s); point <= to.get(s) && union != all; point++) {
        union |= sets[point];
      }
    }
    return union;
  }

  /** Adds members to the set at each of the register's points. */
  void mark(int register, byte[] sets, int members) {
    for (int s = firstStretch[register]; s != Step.NONE; s = nextStretch.get(s)) {
      for (int point = from.get(s); point <= to.get(s); point++) {
        sets[point] = (byte) (sets[point] | members);
      }
    }
  }
}
