package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Precedence;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.BitSet;

/**
 * The terminals on which one state shifts and reduces, once yacc's precedences have been applied.
 */
final class SettledState {
  /** Accepting counts as shifting {@code $}, as it does in Bison. */
  final BitSet shifts = new BitSet();

  /** By finished item. */
  final BitSet[] reductions;

  /** Where {@code %nonassoc} makes the cell an error, whatever else would go into it. */
  private final BitSet forbidden = new BitSet();

  SettledState(LrAutomaton automaton, int number, boolean usePrecedence) {
    Grammar grammar = automaton.grammar();
    LrState state = automaton.states().get(number);
    shifts.set(grammar.end().id(), state.accepts());
    for (int i = 0; i < state.symbols.length && state.symbols[i] < grammar.terminalCount(); i++) {
      shifts.set(state.symbols[i]);
    }
    reductions = automaton.lookaheads(number);
    for (int i = 0; usePrecedence && i < reductions.length; i++) {
      Precedence rule = automaton.items().production(state.finished[i]).precedence();
      if (rule != null && reductions[i].intersects(shifts)) {
        for (Symbol terminal : grammar.symbolsIn(reductions[i])) {
          Precedence token = grammar.precedenceOf(terminal);
          if (token != null && shifts.get(terminal.id())) {
            settle(terminal.id(), token, rule, reductions[i]);
          }
        }
      }
    }
  }

  /** The higher precedence wins. If they are equal, the token's associativity decides. */
  private void settle(int terminal, Precedence token, Precedence rule, BitSet reduction) {
    Precedence.Associativity leaning =
        token.level() == rule.level()
            ? token.associativity()
            : token.level() > rule.level()
                ? Precedence.Associativity.RIGHT
                : Precedence.Associativity.LEFT;
    switch (leaning) {
      case LEFT -> shifts.clear(terminal);
      case RIGHT -> reduction.clear(terminal);
      case NONASSOC -> {
        shifts.clear(terminal);
        reduction.clear(terminal);
        forbidden.set(terminal);
      }
      case UNDECLARED -> {}
    }
  }

  /** The terminals with any action. */
  BitSet filled() {
    BitSet filled = anyReduction();
    filled.or(shifts);
    filled.andNot(forbidden);
    return filled;
  }

  /** One for each terminal with a shift and any number of reductions. */
  int shiftReduceConflicts() {
    BitSet both = anyReduction();
    both.and(shifts);
    return both.cardinality();
  }

  /** One for each reduction on a terminal after its first. */
  int reduceReduceConflicts() {
    int entries = 0;
    for (BitSet reduction : reductions) {
      entries += reduction.cardinality();
    }
    return entries - anyReduction().cardinality();
  }

  private BitSet anyReduction() {
    var any = new BitSet();
    for (BitSet reduction : reductions) {
      any.or(reduction);
    }
    return any;
  }
}
