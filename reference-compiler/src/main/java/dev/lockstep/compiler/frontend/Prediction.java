package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stack of an LL(1) parser, as an immutable list. Trying a token makes a new stack and leaves
 * this one as it was, so recovery can try many repairs from one point.
 */
final class Prediction {
  private final Ll1Table table;
  private final Symbol top;
  private final @Nullable Prediction below;

  private Prediction(Ll1Table table, Symbol top, @Nullable Prediction below) {
    this.table = table;
    this.top = top;
    this.below = below;
  }

  static Prediction start(Ll1Table table) {
    Grammar grammar = table.grammar();
    return new Prediction(table, grammar.start(), new Prediction(table, grammar.end(), null));
  }

  @Nullable Prediction below() {
    return below;
  }

  /** The stack once this terminal is matched, or null if it cannot come next. */
  @Nullable Prediction after(int terminal) {
    Prediction stack = this;
    while (terminal >= 0 && stack != null && !stack.top.isTerminal()) {
      Production production = table.choose(stack.top, terminal);
      if (production == null) {
        return null;
      }
      stack = stack.below;
      for (int i = production.length() - 1; i >= 0; i--) {
        stack = new Prediction(table, production.right().get(i), stack);
      }
    }
    if (stack == null || stack.top.id() != terminal) {
      return null;
    }
    return stack.below == null ? stack : stack.below;
  }

  /** Exactly the terminals that can come next. */
  List<Symbol> expected() {
    List<Symbol> terminals = new ArrayList<>(table.grammar().terminals());
    terminals.removeIf(terminal -> after(terminal.id()) == null);
    return terminals;
  }
}
