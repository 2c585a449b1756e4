package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What an LR automaton knows of a string of terminals and nonterminals. */
public final class ViablePrefixes {
  /** The right side of a production, which ends after the given number of symbols of a form. */
  public record Handle(Production production, int end) {}

  private ViablePrefixes() {}

  /** The LR(0) items that are valid for a prefix, spelt out. There are none unless it is viable. */
  public static List<String> validItems(Grammar grammar, List<Symbol> prefix) {
    LrAutomaton automaton = LrAutomaton.of(grammar, LrMethod.LR0);
    int state = 0;
    for (int i = 0; i < prefix.size() && state >= 0; i++) {
      state = automaton.states().get(state).target(prefix.get(i).id());
    }
    if (state < 0) {
      return List.of();
    }
    Items items = automaton.items();
    return Arrays.stream(items.closure(automaton.states().get(state).kernel()).toArray())
        .mapToObj(items::spell)
        .toList();
  }

  /**
   * The handle is what an LR(1) parser reduces first, if it then goes on to accept. Empty if the
   * form is not right-sentential, or is just the start symbol. The table must have no conflicts.
   */
  public static Optional<Handle> handle(LrTable table, List<Symbol> form) {
    IntList stack = IntList.of(0);
    Optional<Handle> first = Optional.empty();
    int position = 0;
    // Only terminals follow a handle, so nothing is reduced before the last nonterminal.
    int lastNonterminal = form.size() - 1;
    while (lastNonterminal >= 0 && form.get(lastNonterminal).isTerminal()) {
      lastNonterminal--;
    }
    while (true) {
      Symbol next = position < form.size() ? form.get(position) : table.grammar().end();
      LrAction action =
          table.row(stack.last()).stream()
              .filter(cell -> cell.symbol().equals(next))
              .flatMap(cell -> cell.actions().stream())
              .findFirst()
              .orElse(null);
      if (action instanceof LrAction.Accept) {
        return first;
      } else if (action instanceof LrAction.Shift || action instanceof LrAction.Goto) {
        stack.add(table.automaton().states().get(stack.last()).target(next.id()));
        position++;
      } else if (action instanceof LrAction.Reduce reduce && position > lastNonterminal) {
        Production production = reduce.production();
        first = first.isPresent() ? first : Optional.of(new Handle(production, position));
        stack.truncate(stack.size() - production.length());
        stack.add(table.automaton().states().get(stack.last()).target(production.left().id()));
      } else {
        return Optional.empty();
      }
    }
  }
}
