package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The ACTION and GOTO table of an LR automaton, conflicts included. Rows are computed on demand, so
 * a short parse or a count of conflicts does no extra work. Thread-safe.
 */
public final class LrTable {
  /** In a packed row. A state to enter is positive; a reduction is {@code ~production.id()}. */
  static final int ERROR = 0;

  static final int ACCEPT = Integer.MAX_VALUE;

  /**
   * A filled cell. A shift comes first, then reductions in the order of the grammar, so the first
   * action is the one that yacc takes in a conflict.
   */
  public record Cell(int state, Symbol symbol, List<LrAction> actions) {}

  /** The size of a table, with its conflicts counted as Bison counts them. */
  public record Summary(int states, int shiftReduce, int reduceReduce) {
    public boolean hasConflicts() {
      return shiftReduce + reduceReduce > 0;
    }
  }

  private final LrAutomaton automaton;
  private final boolean usePrecedence;
  private final AtomicReferenceArray<int[]> packedRows;

  private LrTable(LrAutomaton automaton, boolean usePrecedence) {
    this.automaton = automaton;
    this.usePrecedence = usePrecedence;
    this.packedRows = new AtomicReferenceArray<>(automaton.states().size());
  }

  public static LrTable of(Grammar grammar, LrMethod method) {
    return of(LrAutomaton.of(grammar, method));
  }

  public static LrTable of(LrAutomaton automaton) {
    return new LrTable(automaton, true);
  }

  /** The table of the bare grammar, as if it declared no precedence. */
  public LrTable ignoringPrecedence() {
    return new LrTable(automaton, false);
  }

  public LrAutomaton automaton() {
    return automaton;
  }

  public Grammar grammar() {
    return automaton.grammar();
  }

  public int stateCount() {
    return automaton.states().size();
  }

  /** A state's filled cells, in the order of their symbols. */
  public List<Cell> row(int number) {
    LrState state = automaton.states().get(number);
    SettledState settled = settled(number);
    List<Cell> row = new ArrayList<>();
    for (Symbol terminal : grammar().symbolsIn(settled.filled())) {
      List<LrAction> actions = new ArrayList<>(1);
      if (terminal == grammar().end() && state.accepts() && settled.shifts.get(terminal.id())) {
        actions.add(new LrAction.Accept());
      } else if (settled.shifts.get(terminal.id())) {
        actions.add(new LrAction.Shift(state.target(terminal.id())));
      }
      for (int i = 0; i < state.finished.length; i++) {
        if (settled.reductions[i].get(terminal.id())) {
          actions.add(new LrAction.Reduce(automaton.items().production(state.finished[i])));
        }
      }
      row.add(new Cell(number, terminal, actions));
    }
    for (int i = 0; i < state.symbols.length; i++) {
      Symbol symbol = grammar().symbol(state.symbols[i]);
      if (!symbol.isTerminal()) {
        row.add(new Cell(number, symbol, List.of(new LrAction.Goto(state.targets[i]))));
      }
    }
    return row;
  }

  public Summary summary() {
    int shiftReduce = 0;
    int reduceReduce = 0;
    for (int state = 0; state < stateCount(); state++) {
      SettledState settled = settled(state);
      shiftReduce += settled.shiftReduceConflicts();
      reduceReduce += settled.reduceReduceConflicts();
    }
    return new Summary(stateCount(), shiftReduce, reduceReduce);
  }

  /** The terminals on which a state has an action. */
  BitSet expected(int state) {
    return settled(state).filled();
  }

  /** The first action of a cell, packed. */
  int packedAction(int state, int symbol) {
    int[] packed = packedRows.get(state);
    if (packed == null) {
      packed = new int[grammar().symbols().size()];
      for (Cell cell : row(state)) {
        packed[cell.symbol().id()] = pack(cell.actions().get(0));
      }
      packedRows.set(state, packed);
    }
    return packed[symbol];
  }

  private static int pack(LrAction action) {
    if (action instanceof LrAction.Shift shift) {
      return shift.target();
    }
    if (action instanceof LrAction.Goto jump) {
      return jump.target();
    }
    return action instanceof LrAction.Reduce reduce ? ~reduce.production().id() : ACCEPT;
  }

  public boolean hasConflict(int state) {
    SettledState settled = settled(state);
    return settled.shiftReduceConflicts() + settled.reduceReduceConflicts() > 0;
  }

  private SettledState settled(int state) {
    return new SettledState(automaton, state, usePrecedence);
  }
}
