package dev.lockstep.compiler.flow;

import dev.lockstep.compiler.collect.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A procedure's basic blocks, numbered in the order of the code, and the edges between them. */
public final class FlowGraph {
  private static final int LOOP_WEIGHT = 8;
  private static final int DEEPEST_WEIGHED = 10;

  private final List<? extends Step> steps;

  /** Where each block starts, and then where the last one ends. */
  private final int[] starts;

  private final int[] jumpSuccessor;
  private final int[] nextSuccessor;
  private final double[] weights;

  public FlowGraph(List<? extends Step> steps, int labelCount) {
    this.steps = steps;
    int[] blockOfLabel = new int[labelCount];
    IntList leaders = new IntList();
    boolean afterJump = true;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      int label = step.placesLabel();
      if (afterJump || label != Step.NONE) {
        leaders.add(i);
      }
      if (label != Step.NONE) {
        blockOfLabel[label] = leaders.size() - 1;
      }
      afterJump = step.jumpsTo() != Step.NONE || !step.fallsThrough();
    }
    int count = leaders.size();
    leaders.add(steps.size());
    starts = leaders.toArray();
    jumpSuccessor = new int[count];
    nextSuccessor = new int[count];
    for (int block = 0; block < count; block++) {
      Step last = steps.get(starts[block + 1] - 1);
      jumpSuccessor[block] = last.jumpsTo() == Step.NONE ? Step.NONE : blockOfLabel[last.jumpsTo()];
      nextSuccessor[block] = last.fallsThrough() && block + 1 < count ? block + 1 : Step.NONE;
    }
    weights = weigh(jumpSuccessor);
  }

  /** The code is structured, so a loop is whatever lies between a label and the last jump back. */
  private static double[] weigh(int[] jumpSuccessor) {
    int count = jumpSuccessor.length;
    int[] depthChange = new int[count + 1];
    boolean[] isLoopHead = new boolean[count];
    for (int block = count - 1; block >= 0; block--) {
      int head = jumpSuccessor[block];
      if (head != Step.NONE && head <= block && !isLoopHead[head]) {
        isLoopHead[head] = true;
        depthChange[head]++;
        depthChange[block + 1]--;
      }
    }
    double[] weights = new double[count];
    int depth = 0;
    for (int block = 0; block < count; block++) {
      depth += depthChange[block];
      weights[block] = depth == 0 ? 1 : Math.pow(LOOP_WEIGHT, Math.min(depth, DEEPEST_WEIGHED));
    }
    return weights;
  }

  public int blockCount() {
    return weights.length;
  }

  public Step step(int index) {
    return steps.get(index);
  }

  public int start(int block) {
    return starts[block];
  }

  /** The index after the block's last step. */
  public int end(int block) {
    return starts[block + 1];
  }

  /** A guess at how often the block runs for each call of its procedure. */
  public double weight(int block) {
    return weights[block];
  }

  /** The block jumped to and the block fallen into; either may be {@link Step#NONE}. */
  int[] successors(int block) {
    return new int[] {jumpSuccessor[block], nextSuccessor[block]};
  }

  /** The blocks that can run straight after this one, in the order of the code. */
  public List<Integer> successorsOf(int block) {
    int first = Math.min(jumpSuccessor[block], nextSuccessor[block]);
    int second = Math.max(jumpSuccessor[block], nextSuccessor[block]);
    if (second == Step.NONE) {
      return List.of();
    }
    return first == Step.NONE || first == second ? List.of(second) : List.of(first, second);
  }

  /** For each block, those that can run straight before it. */
  List<List<Integer>> predecessors() {
    List<List<Integer>> predecessors = new ArrayList<>();
    for (int block = 0; block < blockCount(); block++) {
      predecessors.add(new ArrayList<>());
    }
    for (int block = 0; block < blockCount(); block++) {
      for (int successor : successorsOf(block)) {
        predecessors.get(successor).add(block);
      }
    }
    return predecessors;
  }

  /** The blocks that some path from the first one reaches. */
  public BitSet reachable() {
    BitSet reached = new BitSet();
    IntList found = new IntList();
    found.add(0);
    reached.set(0);
    for (int i = 0; i < found.size(); i++) {
      for (int successor : successors(found.get(i))) {
        if (successor != Step.NONE && !reached.get(successor)) {
          reached.set(successor);
          found.add(successor);
        }
      }
    }
    return reached;
  }
}
