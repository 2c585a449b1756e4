package dev.lockstep.compiler.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Which variables are live where, by the backward iterative algorithm as the textbook has it.
 * {@link Liveness} is the same with a short cut for speed; this one is exact.
 */
public final class LiveSets {
  /** Is called for each step, with the variables that are live just after it. */
  public interface Walker {
    /** Do not keep the set: it changes when this returns. */
    void after(int step, BitSet live);
  }

  private final FlowGraph graph;
  private final IntPredicate followed;
  private final BitSet[] in;
  private final BitSet[] out;

  /** Only the variables that pass the test are followed. */
  public LiveSets(FlowGraph graph, IntPredicate followed) {
    this.graph = graph;
    this.followed = followed;
    in = new BitSet[graph.blockCount()];
    out = new BitSet[graph.blockCount()];
    Arrays.setAll(in, block -> new BitSet());
    Arrays.setAll(out, block -> new BitSet());
    solve();
  }

  public BitSet in(int block) {
    return (BitSet) in[block].clone();
  }

  public BitSet out(int block) {
    return (BitSet) out[block].clone();
  }

  /**
   * out(B) is the union of in(S) over B's successors S, and in(B) = use(B) + (out(B) - def(B)). A
   * block is looked at again whenever the set of a successor has grown.
   */
  private void solve() {
    List<List<Integer>> predecessors = graph.predecessors();
    BitSet pending = new BitSet();
    pending.set(0, graph.blockCount());
    while (!pending.isEmpty()) {
      int block = pending.length() - 1;
      pending.clear(block);
      for (int successor : graph.successorsOf(block)) {
        out[block].or(in[successor]);
      }
      BitSet atStart = walkBackwards(block, (step, live) -> {});
      if (!atStart.equals(in[block])) {
        in[block] = atStart;
        predecessors.get(block).forEach(pending::set);
      }
    }
  }

  /** Goes through a block from its last step to its first, and returns what is live before that. */
  public BitSet walkBackwards(int block, Walker walker) {
    BitSet live = out(block);
    for (int i = graph.end(block) - 1; i >= graph.start(block); i--) {
      walker.after(i, live);
      Step step = graph.step(i);
      if (step.written() >= 0) {
        live.clear(step.written());
      }
      for (int k = 0; k < step.readCount(); k++) {
        if (step.read(k) >= 0 && followed.test(step.read(k))) {
          live.set(step.read(k));
        }
      }
    }
    return live;
  }
}
