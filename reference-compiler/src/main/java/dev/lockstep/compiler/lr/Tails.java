package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import java.util.BitSet;

/** FIRST and nullability of what comes after the dot of each item. */
final class Tails {
  private final BitSet[] first;
  private final BitSet nullable = new BitSet();

  Tails(Items items) {
    Grammar grammar = items.grammar();
    var sets = new FirstFollow(withoutBarrenProductions(grammar));
    first = new BitSet[items.count()];
    for (int item = items.count() - 1; item >= 0; item--) {
      if (items.next(item) == Items.NO_SYMBOL) {
        first[item] = new BitSet();
        nullable.set(item);
        continue;
      }
      Symbol next = grammar.symbol(items.next(item));
      first[item] = sets.first(next);
      if (sets.isNullable(next)) {
        first[item].or(first[item + 1]);
        nullable.set(item, nullable.get(item + 1));
      }
    }
  }

  /** A production that derives no string is in no state, so it must add nothing to FIRST. */
  private static Grammar withoutBarrenProductions(Grammar grammar) {
    BitSet productive = SymbolFacts.productive(grammar);
    return grammar.keeping(production -> SymbolFacts.allIn(production.right(), productive));
  }

  /** The set itself, which the caller must not change. */
  BitSet first(int item) {
    return first[item];
  }

  boolean isNullable(int item) {
    return nullable.get(item);
  }
}
