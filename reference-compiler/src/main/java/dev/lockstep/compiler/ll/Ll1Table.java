package dev.lockstep.compiler.ll;

import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The LL(1) table of a grammar, conflicts included. Immutable. */
public final class Ll1Table {
  private static final long MAX_CELLS = 20_000_000;

  /** A filled cell, with its productions in the order of the grammar. */
  public record Cell(Symbol nonterminal, Symbol lookahead, List<Production> productions) {}

  private final Grammar grammar;
  private final FirstFollow sets;

  /** For each production, the lookaheads that select it. */
  private final BitSet[] predictSets;

  /** For each cell, row after row, its first production. */
  private final @Nullable Production[] choices;

  /** A -> α goes under FIRST(α), and under FOLLOW(A) too if α is nullable. */
  public Ll1Table(Grammar grammar) {
    long cells = (long) grammar.nonterminals().size() * grammar.terminalCount();
    if (cells > MAX_CELLS) {
      throw RejectedException.tooLarge("the LL(1) table has more than " + MAX_CELLS + " cells");
    }
    this.grammar = grammar;
    this.sets = new FirstFollow(grammar);
    this.predictSets = new BitSet[grammar.productions().size()];
    this.choices = new Production[(int) cells];
    for (Production production : grammar.productions()) {
      BitSet lookaheads = sets.first(production.right());
      if (sets.isNullable(production.right())) {
        lookaheads.or(sets.follow(production.left()));
      }
      predictSets[production.id()] = lookaheads;
      for (int id = lookaheads.nextSetBit(0); id >= 0; id = lookaheads.nextSetBit(id + 1)) {
        if (choices[index(production.left(), id)] == null) {
          choices[index(production.left(), id)] = production;
        }
      }
    }
  }

  public Grammar grammar() {
    return grammar;
  }

  public FirstFollow sets() {
    return sets;
  }

  /**
   * The production to expand, or null for an error. In a conflict the one written first wins, which
   * gives an {@code else} to the nearest {@code if} when the ε-alternative comes last.
   */
  public @Nullable Production choose(Symbol nonterminal, int lookaheadId) {
    return choices[index(nonterminal, lookaheadId)];
  }

  /** The lookaheads for which a nonterminal's row is filled. */
  BitSet lookaheads(Symbol nonterminal) {
    var filled = new BitSet();
    for (Production production : grammar.productionsOf(nonterminal)) {
      filled.or(predictSets[production.id()]);
    }
    return filled;
  }

  /** The filled cells of a row. */
  public List<Cell> row(Symbol nonterminal) {
    Map<Integer, Cell> row = new TreeMap<>();
    for (Production production : grammar.productionsOf(nonterminal)) {
      for (Symbol lookahead : grammar.symbolsIn(predictSets[production.id()])) {
        row.computeIfAbsent(
                lookahead.id(), id -> new Cell(nonterminal, lookahead, new ArrayList<>()))
            .productions()
            .add(production);
      }
    }
    return List.copyOf(row.values());
  }

  public List<Cell> conflicts() {
    return grammar.nonterminals().stream()
        .flatMap(nonterminal -> row(nonterminal).stream())
        .filter(cell -> cell.productions().size() > 1)
        .toList();
  }

  private int index(Symbol nonterminal, int lookaheadId) {
    return (nonterminal.id() - grammar.terminalCount()) * grammar.terminalCount() + lookaheadId;
  }
}
