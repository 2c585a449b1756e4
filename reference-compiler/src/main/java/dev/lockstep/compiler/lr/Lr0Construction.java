package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.collect.ArrayNumbering;
import dev.lockstep.compiler.collect.IntList;
import java.util.ArrayList;
import java.util.List;

/** The canonical collection of LR(0) item sets, numbered breadth first as in the textbooks. */
final class Lr0Construction {
  private final Items items;
  private final ArrayNumbering kernels = new ArrayNumbering();
  private final SizeLimit limit = new SizeLimit(LrMethod.LR0);

  // Scratch space for one state at a time, by symbol.
  private final IntList[] successors;
  private final int[] targetOf;

  private Lr0Construction(Items items) {
    this.items = items;
    this.successors = new IntList[items.grammar().symbols().size()];
    this.targetOf = new int[successors.length];
    for (int symbol = 0; symbol < successors.length; symbol++) {
      successors[symbol] = new IntList();
    }
  }

  static List<LrState> states(Items items) {
    var construction = new Lr0Construction(items);
    construction.kernels.numberOf(IntList.of(Items.INITIAL));
    List<LrState> states = new ArrayList<>();
    while (states.size() < construction.kernels.size()) {
      states.add(construction.complete(construction.kernels.get(states.size())));
    }
    return states;
  }

  /** GOTO(I, X) has for its kernel the items of I that expect X, with the dot moved over it. */
  private LrState complete(int[] kernel) {
    IntList closure = items.closure(kernel);
    limit.count(closure.size(), kernels.size());
    var expected = new IntList();
    var finished = new IntList();
    for (int i = 0; i < closure.size(); i++) {
      int item = closure.get(i);
      int symbol = items.next(item);
      if (symbol != Items.NO_SYMBOL) {
        if (successors[symbol].isEmpty()) {
          expected.add(symbol);
        }
        successors[symbol].add(item + 1);
      } else if (item != Items.ACCEPTING) {
        finished.add(item);
      }
    }
    for (int i = 0; i < expected.size(); i++) {
      IntList successor = successors[expected.get(i)];
      successor.sort();
      targetOf[expected.get(i)] = kernels.numberOf(successor);
      successor.clear();
    }
    expected.sort();
    finished.sort();
    int[] targets = new int[expected.size()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = targetOf[expected.get(i)];
    }
    return new LrState(kernel, expected.toArray(), targets, finished.toArray());
  }
}
