package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.grammar.Production;

/** An entry of an LR table, which prints as it does in a table file. */
public sealed interface LrAction {
  /** Consume the lookahead and enter a state. */
  record Shift(int target) implements LrAction {
    @Override
    public String toString() {
      return "shift " + target;
    }
  }

  /** Enter a state after reducing to the column's nonterminal. */
  record Goto(int target) implements LrAction {
    @Override
    public String toString() {
      return "goto " + target;
    }
  }

  /** Replace a right side on the stack by its left side. */
  record Reduce(Production production) implements LrAction {
    @Override
    public String toString() {
      return "reduce " + production;
    }
  }

  /** The sentence is valid. */
  record Accept() implements LrAction {
    @Override
    public String toString() {
      return "accept";
    }
  }
}
