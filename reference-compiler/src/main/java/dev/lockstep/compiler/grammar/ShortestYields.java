package dev.lockstep.compiler.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** For each symbol, a shortest string of terminals that it derives, by Knuth's form of Dijkstra. */
public final class ShortestYields {
  /** The length for a symbol that derives no string. */
  static final long NEVER = Long.MAX_VALUE / 4;

  /** A shortest yield can be exponentially long, so lengths stop growing here. */
  private static final long HUGE = 1L << 40;

  private static final int MAX_SPELT = 60;

  private record Candidate(Production production, long length) {}

  private final long[] lengths;
  private final @Nullable Production[] best;

  public ShortestYields(Grammar grammar) {
    lengths = new long[grammar.symbols().size()];
    best = new Production[lengths.length];
    Arrays.fill(lengths, NEVER);
    Arrays.fill(lengths, 0, grammar.terminalCount(), 1);
    Queue<Candidate> ready =
        new PriorityQueue<>(
            Comparator.comparingLong(Candidate::length).thenComparing(c -> c.production().id()));
    int[] unknownSymbols = new int[grammar.productions().size()];
    for (Production production : grammar.productions()) {
      for (Symbol symbol : production.right()) {
        unknownSymbols[production.id()] += symbol.isTerminal() ? 0 : 1;
      }
      if (unknownSymbols[production.id()] == 0) {
        ready.add(new Candidate(production, production.length()));
      }
    }
    while (!ready.isEmpty()) {
      Candidate next = ready.remove();
      Symbol left = next.production().left();
      if (best[left.id()] == null) {
        best[left.id()] = next.production();
        lengths[left.id()] = next.length();
        for (Grammar.Use use : grammar.usesOf(left)) {
          if (--unknownSymbols[use.production().id()] == 0) {
            ready.add(new Candidate(use.production(), length(use.production().right())));
          }
        }
      }
    }
  }

  public long length(List<Symbol> symbols) {
    long sum = 0;
    for (Symbol symbol : symbols) {
      if (lengths[symbol.id()] == NEVER) {
        return NEVER;
      }
      sum = Math.min(HUGE, sum + lengths[symbol.id()]);
    }
    return sum;
  }

  /** The shortest yield of productive symbols, between spaces. A long one shows only its end. */
  public String spell(List<Symbol> symbols) {
    Deque<String> words = new ArrayDeque<>();
    List<Symbol> pending = new ArrayList<>(symbols);
    while (!pending.isEmpty() && words.size() < MAX_SPELT) {
      Symbol symbol = pending.remove(pending.size() - 1);
      if (symbol.isTerminal()) {
        words.push(symbol.name());
      } else if (lengths[symbol.id()] > 0) {
        pending.addAll(requireNonNull(best[symbol.id()]).right());
      }
    }
    return (length(pending) > 0 ? "… " : "") + String.join(" ", words);
  }

  /** {@code if c then x • else}: the input read so far, and the lookahead. */
  public String spell(List<Symbol> read, Symbol lookahead) {
    return (spell(read) + " • " + lookahead).strip();
  }
}
