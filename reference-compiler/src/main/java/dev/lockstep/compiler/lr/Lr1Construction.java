package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.collect.ArrayNumbering;
import dev.lockstep.compiler.collect.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Knuth's canonical LR(1) collection. It differs from the textbook for speed: a state is an LR(0)
 * core with a lookahead set for each kernel item, equal sets share one number, and all that depends
 * on the core alone is computed once.
 */
final class Lr1Construction {
  /** For one core, the source of each item that goes into a successor, and of each finished one. */
  private static final class Plan {
    final LookaheadFlow flow;
    final int[][] successorSources;
    final int[] finishedSources;

    Plan(LookaheadFlow flow, LrState core, List<LrState> cores) {
      this.flow = flow;
      successorSources = new int[core.targets.length][];
      for (int i = 0; i < core.targets.length; i++) {
        successorSources[i] = sources(cores.get(core.targets[i]).kernel, -1);
      }
      finishedSources = sources(core.finished, 0);
    }

    private int[] sources(int[] items, int dotMove) {
      int[] sources = new int[items.length];
      for (int i = 0; i < items.length; i++) {
        sources[i] = flow.sourceOf(items[i] + dotMove);
      }
      return sources;
    }
  }

  private final Items items;
  private final Tails tails;
  private final List<LrState> cores;
  private final @Nullable Plan[] plans;
  private final SizeLimit limit = new SizeLimit(LrMethod.LR1);
  private final List<BitSet> sets = new ArrayList<>();
  private final Map<BitSet, Integer> setNumbers = new HashMap<>();

  /** Each state as its core's number, and then the number of each kernel item's set. */
  private final ArrayNumbering keys = new ArrayNumbering();

  private final List<LrState> states = new ArrayList<>();
  private final List<BitSet[]> lookaheads = new ArrayList<>();

  Lr1Construction(Items items, List<LrState> cores) {
    this.items = items;
    this.tails = new Tails(items);
    this.cores = cores;
    this.plans = new Plan[cores.size()];
  }

  LrAutomaton build() {
    var end = new BitSet();
    end.set(items.grammar().end().id());
    keys.numberOf(IntList.of(0, numberOf(end)));
    while (states.size() < keys.size()) {
      complete(keys.get(states.size()));
    }
    return new LrAutomaton(LrMethod.LR1, items, states, lookaheads.toArray(new BitSet[0][]));
  }

  private void complete(int[] key) {
    LrState core = cores.get(key[0]);
    Plan plan = planOf(key[0]);
    limit.count(plan.flow.itemCount(), keys.size());
    var kernelSets = new BitSet[core.kernel.length];
    for (int k = 0; k < kernelSets.length; k++) {
      kernelSets[k] = sets.get(key[k + 1]);
    }
    BitSet[] sourceSets = plan.flow.apply(kernelSets);
    int[] sourceNumbers = new int[sourceSets.length];
    for (int s = 0; s < sourceSets.length; s++) {
      sourceNumbers[s] = s < kernelSets.length ? key[s + 1] : numberOf(sourceSets[s]);
    }

    int[] targets = new int[core.targets.length];
    var successor = new IntList();
    for (int i = 0; i < targets.length; i++) {
      successor.clear();
      successor.add(core.targets[i]);
      for (int source : plan.successorSources[i]) {
        successor.add(sourceNumbers[source]);
      }
      targets[i] = keys.numberOf(successor);
    }
    var finishedSets = new BitSet[core.finished.length];
    for (int i = 0; i < finishedSets.length; i++) {
      finishedSets[i] = sets.get(sourceNumbers[plan.finishedSources[i]]);
    }
    states.add(core.withTargets(targets));
    lookaheads.add(finishedSets);
  }

  private Plan planOf(int core) {
    Plan plan = plans[core];
    if (plan == null) {
      plan = new Plan(new LookaheadFlow(items, tails, cores.get(core)), cores.get(core), cores);
      plans[core] = plan;
    }
    return plan;
  }

  private int numberOf(BitSet set) {
    Integer known = setNumbers.putIfAbsent(set, sets.size());
    if (known != null) {
      return known;
    }
    sets.add(set);
    return sets.size() - 1;
  }
}
