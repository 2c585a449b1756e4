package dev.lockstep.compiler.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The variables that are live at the end of each block, by the backward iterative algorithm.
 *
 * <p>It differs from the textbook to stay linear on huge procedures. Only a variable that some
 * block reads before writing can be live between blocks, and of those only the 64 most used are
 * <em>tracked</em>, so that a set is one {@code long}. The rest must be treated as always live.
 */
public final class Liveness {
  private final FlowGraph graph;
  private final double[] usage;
  private final BitSet untracked = new BitSet();
  private final int[] tracked;
  private final long[] bitOf;
  private final long[] liveOut;

  public Liveness(FlowGraph graph, int variableCount) {
    this.graph = graph;
    usage = new double[variableCount];
    bitOf = new long[variableCount];
    liveOut = new long[graph.blockCount()];
    List<Integer> crossing = findCrossing();
    if (crossing.size() > Long.SIZE) {
      crossing.sort((one, other) -> Double.compare(usage[other], usage[one]));
    }
    tracked = new int[Math.min(Long.SIZE, crossing.size())];
    for (int i = 0; i < crossing.size(); i++) {
      if (i < tracked.length) {
        tracked[i] = crossing.get(i);
        bitOf[tracked[i]] = 1L << i;
      } else {
        untracked.set(crossing.get(i));
      }
    }
    solve();
  }

  /** How often a variable is read or written, with each loop counting many times. */
  public double usage(int variable) {
    return usage[variable];
  }

  public boolean isUntracked(int variable) {
    return untracked.get(variable);
  }

  /** The tracked variables that are live after the block's last step. */
  public int[] liveOut(int block) {
    long set = liveOut[block];
    int[] variables = new int[Long.bitCount(set)];
    for (int i = 0; set != 0; set &= set - 1) {
      variables[i++] = tracked[Long.numberOfTrailingZeros(set)];
    }
    return variables;
  }

  private List<Integer> findCrossing() {
    List<Integer> crossing = new ArrayList<>();
    boolean[] crosses = new boolean[usage.length];
    int[] writtenIn = new int[usage.length];
    Arrays.fill(writtenIn, Step.NONE);
    for (int block = 0; block < graph.blockCount(); block++) {
      for (int i = graph.start(block); i < graph.end(block); i++) {
        Step step = graph.step(i);
        for (int k = 0; k < step.readCount(); k++) {
          int variable = step.read(k);
          if (variable >= 0) {
            usage[variable] += graph.weight(block);
            if (writtenIn[variable] != block && !crosses[variable]) {
              crosses[variable] = true;
              crossing.add(variable);
            }
          }
        }
        int written = step.written();
        if (written >= 0) {
          usage[written] += graph.weight(block);
          writtenIn[written] = block;
        }
      }
    }
    return crossing;
  }

  /** out(B) is the union of in(S) over B's successors; in(B) = use(B) + (out(B) - def(B)). */
  private void solve() {
    long[] liveIn = new long[liveOut.length];
    long[] def = new long[liveOut.length];
    for (int block = 0; block < liveOut.length; block++) {
      for (int i = graph.start(block); i < graph.end(block); i++) {
        Step step = graph.step(i);
        for (int k = 0; k < step.readCount(); k++) {
          liveIn[block] |= bit(step.read(k)) & ~def[block];
        }
        def[block] |= bit(step.written());
      }
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int block = liveOut.length - 1; block >= 0; block--) {
        long before = liveOut[block];
        for (int successor : graph.successors(block)) {
          liveOut[block] |= successor == Step.NONE ? 0 : liveIn[successor];
        }
        liveIn[block] |= liveOut[block] & ~def[block];
        changed |= liveOut[block] != before;
      }
    }
  }

  private long bit(int variable) {
    return variable < 0 ? 0 : bitOf[variable];
  }
}
