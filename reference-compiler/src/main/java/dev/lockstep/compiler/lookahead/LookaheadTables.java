package dev.lockstep.compiler.lookahead;

import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.lr.Items;
import dev.lockstep.compiler.lr.LrAction;
import dev.lockstep.compiler.lr.LrAutomaton;
import dev.lockstep.compiler.lr.LrState;
import dev.lockstep.compiler.lr.LrTable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** The rows of the strong LL(k) and SLR(k) tables. Yacc precedence is ignored. */
public final class LookaheadTables {
  private LookaheadTables() {}

  /** A -> α goes under FIRST_k(α FOLLOW_k(A)). */
  public static SortedMap<List<Symbol>, List<Production>> strongLlRow(
      LookaheadSets sets, Symbol nonterminal) {
    SortedMap<List<Symbol>, List<Production>> row = new TreeMap<>(LookaheadSets.ORDER);
    for (Production production : sets.grammar().productionsOf(nonterminal)) {
      for (List<Symbol> lookahead : sets.lookaheads(production.right(), nonterminal)) {
        row.computeIfAbsent(lookahead, key -> new ArrayList<>()).add(production);
      }
    }
    return row;
  }

  /** A -> α • a β shifts on FIRST_k(a β FOLLOW_k(A)), and A -> α • reduces on FOLLOW_k(A). */
  public static SortedMap<List<Symbol>, Set<LrAction>> slrRow(
      LookaheadSets sets, LrAutomaton lr0, int number) {
    Items items = lr0.items();
    LrState state = lr0.states().get(number);
    SortedMap<List<Symbol>, Set<LrAction>> row = new TreeMap<>(LookaheadSets.ORDER);
    BiConsumer<List<Symbol>, LrAction> enter =
        (column, action) -> row.computeIfAbsent(column, key -> new LinkedHashSet<>()).add(action);
    for (int item : items.closure(state.kernel()).toArray()) {
      int next = items.next(item);
      if (item == Items.ACCEPTING) {
        enter.accept(List.of(lr0.grammar().end()), new LrAction.Accept());
      } else if (items.expectsNonterminal(item)) {
        enter.accept(List.of(lr0.grammar().symbol(next)), new LrAction.Goto(state.target(next)));
      } else {
        Production production = items.production(item);
        LrAction action =
            next == Items.NO_SYMBOL
                ? new LrAction.Reduce(production)
                : new LrAction.Shift(state.target(next));
        sets.lookaheads(items.rest(item), production.left()).forEach(u -> enter.accept(u, action));
      }
    }
    return row;
  }

  public static LrTable.Summary slrSummary(LookaheadSets sets, LrAutomaton lr0) {
    int shiftReduce = 0;
    int reduceReduce = 0;
    for (int state = 0; state < lr0.states().size(); state++) {
      for (Set<LrAction> cell : slrRow(sets, lr0, state).values()) {
        int reductions = (int) cell.stream().filter(LrAction.Reduce.class::isInstance).count();
        shiftReduce += reductions > 0 && cell.size() > reductions ? 1 : 0;
        reduceReduce += Math.max(0, reductions - 1);
      }
    }
    return new LrTable.Summary(lr0.states().size(), shiftReduce, reduceReduce);
  }
}
