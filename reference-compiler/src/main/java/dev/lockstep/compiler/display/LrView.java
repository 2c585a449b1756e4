package dev.lockstep.compiler.display;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.lookahead.LookaheadSets;
import dev.lockstep.compiler.lookahead.LookaheadTables;
import dev.lockstep.compiler.lr.ItemSets;
import dev.lockstep.compiler.lr.LrAction;
import dev.lockstep.compiler.lr.LrAutomaton;
import dev.lockstep.compiler.lr.LrState;
import dev.lockstep.compiler.lr.LrTable;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Prints an LR table, given each state's cells by column, and for people its item sets too. */
public record LrView(
    LrAutomaton automaton, IntFunction<Map<List<Symbol>, ? extends Collection<LrAction>>> rows) {
  public static LrView of(LrTable table) {
    return new LrView(
        table.automaton(),
        state -> {
          Map<List<Symbol>, List<LrAction>> cells = new LinkedHashMap<>();
          table.row(state).forEach(cell -> cells.put(List.of(cell.symbol()), cell.actions()));
          return cells;
        });
  }

  public static LrView ofSlr(LookaheadSets sets, LrAutomaton lr0) {
    return new LrView(lr0, state -> LookaheadTables.slrRow(sets, lr0, state));
  }

  public static void print(LrTable.Summary summary, PrintStream out) {
    out.print("states: " + summary.states() + "\n");
    out.print("shift/reduce: " + summary.shiftReduce() + "\n");
    out.print("reduce/reduce: " + summary.reduceReduce() + "\n");
  }

  public void print(Format format, PrintStream out) {
    switch (format) {
      case PLAIN -> plain(out);
      case TABLE -> table(out);
      case DOT -> dot(out);
    }
  }

  private void plain(PrintStream out) {
    out.print("start 0\n");
    for (int state = 0; state < stateCount(); state++) {
      var lines = new StringBuilder();
      for (var cell : rows.apply(state).entrySet()) {
        for (LrAction action : cell.getValue()) {
          lines.append(state).append(' ').append(Symbol.spell(cell.getKey()));
          lines.append(' ').append(action).append('\n');
        }
      }
      out.print(lines);
    }
  }

  /** The numbered productions, the item sets, and the table with the textbooks' s5 and r2. */
  private void table(PrintStream out) {
    Grid grid = grid();
    for (Production production : automaton.grammar().productions()) {
      out.print("(" + (production.id() + 1) + ") " + production + "\n");
    }
    var itemSets = new ItemSets(automaton);
    for (int state = 0; state < stateCount(); state++) {
      out.print("\nstate " + state + "\n  " + String.join("\n  ", itemSets.of(state)) + "\n");
    }
    out.print("\n");
    grid.print(out);
  }

  /** Reductions are shown by the productions' numbers, from 1. */
  public Grid grid() {
    Set<List<Symbol>> columns = new TreeSet<>(LookaheadSets.ORDER);
    IntStream.range(0, stateCount()).forEach(state -> columns.addAll(rows.apply(state).keySet()));
    Grid grid = Grid.withColumns("state", columns.stream().map(Symbol::spell).toList());
    for (int state = 0; state < stateCount(); state++) {
      Map<String, String> cells = new HashMap<>();
      for (var cell : rows.apply(state).entrySet()) {
        cells.put(
            Symbol.spell(cell.getKey()),
            cell.getValue().stream().map(LrView::brief).collect(joining("\n")));
      }
      grid.add(Integer.toString(state), cells);
    }
    return grid;
  }

  private static String brief(LrAction action) {
    if (action instanceof LrAction.Shift shift) {
      return "s" + shift.target();
    }
    if (action instanceof LrAction.Goto jump) {
      return Integer.toString(jump.target());
    }
    return action instanceof LrAction.Reduce reduce ? "r" + (reduce.production().id() + 1) : "acc";
  }

  /** A state with a conflict is red. */
  private void dot(PrintStream out) {
    var itemSets = new ItemSets(automaton);
    var dot = new Dot(out, "rankdir=LR; node [shape=box, fontname=monospace];");
    dot.start(0);
    for (int number = 0; number < stateCount(); number++) {
      LrState state = automaton.states().get(number);
      List<String> lines = new ArrayList<>(List.of("state " + number));
      lines.addAll(itemSets.of(number));
      boolean conflicted = rows.apply(number).values().stream().anyMatch(cell -> cell.size() > 1);
      dot.node(
          number,
          lines,
          (state.accepts() ? "peripheries=2, " : "") + "color=" + (conflicted ? "red" : "black"));
      for (int i = 0; i < state.transitionCount(); i++) {
        dot.edge(number, state.targetAt(i), automaton.grammar().symbol(state.symbolAt(i)).name());
      }
    }
    dot.end();
  }

  private int stateCount() {
    return automaton.states().size();
  }
}
