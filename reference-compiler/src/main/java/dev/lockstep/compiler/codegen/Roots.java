package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.flow.FlowGraph;
import dev.lockstep.compiler.flow.LiveSets;
import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.tm.Opcode;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Makes the collector's roots precise. Any call may move every object. So a reference that is live
 * across a call is kept in the frame, and each call lists those that are live across it.
 *
 * <p>This runs before register allocation, which then sees no reference that outlives a call.
 */
final class Roots {
  /**
   * A list for each call takes space proportional to calls times references. This is the limit on
   * that product.
   */
  private static final int MOST_REFERENCES = 500;

  private final Routine routine;
  private final List<Slot> slots;

  private Roots(Routine routine) {
    this.routine = routine;
    this.slots = routine.procedure.slots();
  }

  /** The routine's first call is that of the stack check, which ends at its first label. */
  static void find(Routine routine) {
    Roots roots = new Roots(routine);
    BitSet references = new BitSet();
    roots.slots.stream().filter(Slot::isReference).forEach(slot -> references.set(slot.number()));
    if (references.cardinality() <= MOST_REFERENCES) {
      roots.startAsNull(roots.readBeforeAssigned());
      roots.keepInFrame(roots.liveAcrossCalls());
    } else {
      // Every reference counts as live everywhere, so all the calls share one list.

      BitSet locals = (BitSet) references.clone();
      locals.clear(0, routine.procedure.parameterCount());
      roots.startAsNull(locals);
      roots.keepInFrame(List.of(new BitSet(), references));
    }
  }

  private boolean isReference(int register) {
    return register < slots.size() && slots.get(register).isReference();
  }

  /**
   * After {@code if (true) x = new A(); else {}}, Java lets x be read, yet a path reaches the read
   * with x unset. Such a variable is a root from the start, so it starts as null.
   */
  private BitSet readBeforeAssigned() {
    FlowGraph graph = new FlowGraph(routine.code, routine.labelCount());
    return new LiveSets(graph, this::isReference).in(0);
  }

  private void startAsNull(BitSet unset) {
    int checkEnds = 0;
    while (!(routine.code.get(checkEnds) instanceof Operation.Label)) {
      checkEnds++;
    }
    routine.code.addAll(
        checkEnds + 1,
        unset.stream()
            .mapToObj(
                register ->
                    new Operation.Load(Opcode.LDA, register, 0, Operation.ABSOLUTE, Selector.ENTRY))
            .toList());
  }

  /** The references that are needed after each call, in the order of the calls. */
  private List<BitSet> liveAcrossCalls() {
    FlowGraph graph = new FlowGraph(routine.code, routine.labelCount());
    LiveSets sets = new LiveSets(graph, this::isReference);
    Map<Integer, BitSet> byPosition = new TreeMap<>();
    for (int block = 0; block < graph.blockCount(); block++) {
      sets.walkBackwards(
          block,
          (position, live) -> {
            if (routine.code.get(position) instanceof Operation.Call call) {
              BitSet across = (BitSet) live.clone();
              if (call.written() != Step.NONE) {
                across.clear(call.written());
              }
              byPosition.put(position, across);
            }
          });
    }
    return List.copyOf(byPosition.values());
  }

  private void keepInFrame(List<BitSet> acrossCalls) {
    BitSet kept = new BitSet();
    acrossCalls.forEach(kept::or);
    Spiller spiller = new Spiller(routine, kept);
    spiller.rewrite();
    // At the check of the stack, the parameters are still where the caller put them.
    routine.roots.add(
        IntStream.range(0, routine.procedure.parameterCount())
            .filter(this::isReference)
            .mapToObj(Frame::argument)
            .toList());
    for (BitSet live : acrossCalls.subList(1, acrossCalls.size())) {
      routine.roots.add(live.stream().mapToObj(spiller::homeOf).toList());
    }
  }
}
