package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.flow.FlowGraph;
import dev.lockstep.compiler.flow.Liveness;
import dev.lockstep.compiler.flow.Step;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Priority-based colouring. A virtual register's priority is the number of loads and stores that a
 * real register would save, divided by the length of its live range. In order of priority, each
 * takes a real register that is free throughout its range. Those that find none are spilled, and
 * the colouring starts again on the rewritten code.
 *
 * <p>No interference graph is built: each point keeps the set of real registers in use there.
 */
final class RegisterAllocator {
  private static final int ALL_BUSY = (1 << Allocation.REGISTERS) - 1;

  /** From a write to the very next read. Spilling a range this short would free nothing. */
  private static final int SHORTEST_RANGE = 2;

  /** The partner of a value that is moved to or from the result register. */
  private static final int RESULT = -2;

  private final Routine routine;
  private final int firstSpillTemporary;
  private final FlowGraph graph;
  private final Liveness liveness;
  private final LiveRanges ranges;
  private final Allocation allocation;
  private final BitSet spilled = new BitSet();

  private RegisterAllocator(Routine routine, int firstSpillTemporary) {
    this.routine = routine;
    this.firstSpillTemporary = firstSpillTemporary;
    graph = new FlowGraph(routine.code, routine.labelCount());
    liveness = new Liveness(graph, routine.registerCount());
    ranges = new LiveRanges(graph, liveness, routine.registerCount());
    allocation = new Allocation(routine.registerCount(), routine.code.size());
  }

  /** Adds spill code to the routine as needed. */
  static Allocation allocate(Routine routine) {
    int firstSpillTemporary = routine.registerCount();
    while (true) {
      RegisterAllocator attempt = new RegisterAllocator(routine, firstSpillTemporary);
      attempt.colour();
      if (attempt.spilled.isEmpty()) {
        return attempt.allocation;
      }
      new Spiller(routine, attempt.spilled).rewrite();
    }
  }

  private void colour() {
    int[] partners = movePartners();
    for (long entry : byPriority()) {
      int virtual = (int) entry;
      int busy = ranges.union(virtual, allocation.busy, ALL_BUSY);
      if (busy == ALL_BUSY) {
        if (virtual >= firstSpillTemporary) {
          throw new IllegalStateException("an operation needs more registers than there are");
        }
        spilled.set(virtual);
        continue;
      }
      int real = choose(partners[virtual], busy);
      allocation.registerOf[virtual] = real;
      ranges.mark(virtual, allocation.busy, 1 << real);
    }
  }

  /** Sharing a register with the other end of a move makes the move vanish. */
  private int choose(int partner, int busy) {
    int wanted =
        partner == RESULT
            ? Allocation.RESULT
            : partner == Step.NONE ? Step.NONE : allocation.registerOf[partner];
    if (wanted != Step.NONE && (busy & (1 << wanted)) == 0) {
      return wanted;
    }
    // From the top down, to leave r0 for results.
    return Integer.numberOfTrailingZeros(Integer.highestOneBit(ALL_BUSY & ~busy));
  }

  /**
   * The virtual registers that should get a real register, with the highest priority first. Each is
   * in the low half of a {@code long} whose high half is its rank, which sorts far faster than
   * objects do.
   */
  private long[] byPriority() {
    double[] savingCostBefore = savingCosts();
    long[] entries = new long[routine.registerCount()];
    int count = 0;
    for (int virtual = 0; virtual < entries.length; virtual++) {
      int length = ranges.length(virtual);
      if (length == 0) {
        continue;
      }
      double benefit = liveness.usage(virtual) - ranges.sum(virtual, savingCostBefore);
      if (virtual < routine.procedure.parameterCount()) {
        // It arrives in memory, so its first write is a cost of keeping it and not of spilling it.
        benefit -= 2;
      }
      if (liveness.isUntracked(virtual)) {
        spilled.set(virtual);
      } else if (virtual >= firstSpillTemporary || length <= SHORTEST_RANGE) {
        entries[count++] = entry(Float.POSITIVE_INFINITY, virtual);
      } else if (benefit <= 0) {
        spilled.set(virtual);
      } else {
        entries[count++] = entry((float) (benefit / length), virtual);
      }
    }
    Arrays.sort(entries, 0, count);
    return Arrays.copyOf(entries, count);
  }

  private static long entry(float priority, int virtual) {
    return ((long) -Float.floatToIntBits(priority) << 32) | virtual;
  }

  /** The running cost of keeping a register: the caller stores and reloads it around each call. */
  private double[] savingCosts() {
    double[] before = new double[allocation.busy.length + 1];
    for (int block = 0; block < graph.blockCount(); block++) {
      for (int i = graph.start(block); i < graph.end(block); i++) {
        double cost = routine.code.get(i) instanceof Operation.Call ? 2 * graph.weight(block) : 0;
        int point = LiveRanges.readPoint(i);
        before[point + 1] = before[point] + cost;
        before[point + 2] = before[point + 1];
      }
    }
    return before;
  }

  private int[] movePartners() {
    int[] partners = new int[routine.registerCount()];
    Arrays.fill(partners, Step.NONE);
    for (Operation operation : routine.code) {
      if (operation instanceof Operation.Load move && move.isMove()) {
        partners[move.written()] = move.base();
        partners[move.base()] = move.written();
      } else if (operation instanceof Operation.Call call && call.written() != Step.NONE) {
        partners[call.written()] = RESULT;
      } else if (operation instanceof Operation.Return leave && leave.value() != Step.NONE) {
        partners[leave.value()] = RESULT;
      }
    }
    return partners;
  }
}
