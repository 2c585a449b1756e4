package dev.lockstep.compiler.grammar;

import dev.lockstep.compiler.collect.Relation;
import java.util.BitSet;
import java.util.List;

/**
 * Nullable, FIRST and FOLLOW. The textbook repeats its rules until nothing changes; here each rule
 * of the form "this set includes that one" is an edge, and one pass over the graph does the same.
 *
 * <p>FIRST sets hold terminals only: ask {@link #isNullable} about ε. Callers get copies.
 */
public final class FirstFollow {
  private final Grammar grammar;
  private final BitSet nullable;
  private final BitSet[] first;
  private final BitSet[] follow;

  public FirstFollow(Grammar grammar) {
    this.grammar = grammar;
    this.nullable = SymbolFacts.nullable(grammar);
    this.first = Relation.emptySets(grammar.symbols().size());
    this.follow = Relation.emptySets(grammar.symbols().size());
    computeFirst();
    computeFollow();
  }

  /** FIRST(a) = {a}. For A -> α X β with α nullable, FIRST(A) includes FIRST(X). */
  private void computeFirst() {
    for (Symbol terminal : grammar.terminals()) {
      first[terminal.id()].set(terminal.id());
    }
    var includes = new Relation(first.length);
    for (Production production : grammar.productions()) {
      for (Symbol symbol : production.right()) {
        includes.add(production.left().id(), symbol.id());
        if (!isNullable(symbol)) {
          break;
        }
      }
    }
    includes.propagate(first);
  }

  /**
   * FOLLOW(start) has $. For A -> α B β, FOLLOW(B) includes FIRST(β), and FOLLOW(A) too if β is
   * nullable.
   */
  private void computeFollow() {
    follow[grammar.start().id()].set(grammar.end().id());
    var includes = new Relation(follow.length);
    var firstOfTail = new BitSet();
    for (Production production : grammar.productions()) {
      firstOfTail.clear();
      boolean tailIsNullable = true;
      for (int i = production.length() - 1; i >= 0; i--) {
        Symbol symbol = production.right().get(i);
        if (!symbol.isTerminal()) {
          follow[symbol.id()].or(firstOfTail);
          if (tailIsNullable) {
            includes.add(symbol.id(), production.left().id());
          }
        }
        if (!isNullable(symbol)) {
          firstOfTail.clear();
          tailIsNullable = false;
        }
        firstOfTail.or(first[symbol.id()]);
      }
    }
    includes.propagate(follow);
  }

  public boolean isNullable(Symbol symbol) {
    return nullable.get(symbol.id());
  }

  public boolean isNullable(List<Symbol> symbols) {
    return SymbolFacts.allIn(symbols, nullable);
  }

  public BitSet first(Symbol symbol) {
    return (BitSet) first[symbol.id()].clone();
  }

  public BitSet first(List<Symbol> symbols) {
    var result = new BitSet();
    for (Symbol symbol : symbols) {
      result.or(first[symbol.id()]);
      if (!isNullable(symbol)) {
        break;
      }
    }
    return result;
  }

  public BitSet follow(Symbol nonterminal) {
    return (BitSet) follow[nonterminal.id()].clone();
  }
}
