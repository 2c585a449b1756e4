package dev.lockstep.compiler.lr;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.collect.Relation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * How lookaheads pass through one LR(0) state. It is the textbook's LR(1) closure, taken once with
 * a dummy lookahead for each kernel item, so that all the LR(1) states with this core can share it.
 *
 * <p>An item has its lookaheads from a <em>source</em>. The first sources are the kernel items.
 * Then comes one for each nonterminal B of the closure, since all items {@code B -> • γ} agree.
 */
final class LookaheadFlow {
  private final Items items;
  private final int[] kernel;
  private final int terminalCount;
  private final Map<Integer, Integer> sourceOfNonterminal = new HashMap<>();

  /** By source: terminals, and past them a bit for each kernel item whose lookaheads flow in. */
  private final BitSet[] inflow;

  private final int itemCount;

  LookaheadFlow(Items items, Tails tails, LrState core) {
    this.items = items;
    this.kernel = core.kernel;
    this.terminalCount = items.grammar().terminalCount();
    for (int symbol : core.symbols) {
      if (symbol >= terminalCount) {
        sourceOfNonterminal.put(symbol, kernel.length + sourceOfNonterminal.size());
      }
    }
    inflow = Relation.emptySets(kernel.length + sourceOfNonterminal.size());
    for (int k = 0; k < kernel.length; k++) {
      inflow[k].set(terminalCount + k);
    }
    // [A -> α • B β, a] gives B the terminals of FIRST(β a).
    var inherits = new Relation(inflow.length);
    IntList closure = items.closure(kernel);
    itemCount = closure.size();
    for (int item : closure.toArray()) {
      if (items.expectsNonterminal(item)) {
        int expanded = requireNonNull(sourceOfNonterminal.get(items.next(item)));
        inflow[expanded].or(tails.first(item + 1));
        if (tails.isNullable(item + 1)) {
          inherits.add(expanded, sourceOf(item));
        }
      }
    }
    inherits.propagate(inflow);
  }

  int itemCount() {
    return itemCount;
  }

  int sourceOf(int item) {
    int inKernel = Arrays.binarySearch(kernel, item);
    return inKernel >= 0
        ? inKernel
        : requireNonNull(sourceOfNonterminal.get(items.production(item).left().id()));
  }

  /** The lookaheads of every source, given those of the kernel items. */
  BitSet[] apply(BitSet[] kernelLookaheads) {
    BitSet[] lookaheads = Arrays.copyOf(kernelLookaheads, inflow.length);
    for (int source = kernel.length; source < inflow.length; source++) {
      BitSet in = inflow[source];
      lookaheads[source] = in.get(0, terminalCount);
      for (int bit = in.nextSetBit(terminalCount); bit >= 0; bit = in.nextSetBit(bit + 1)) {
        lookaheads[source].or(kernelLookaheads[bit - terminalCount]);
      }
    }
    return lookaheads;
  }
}
