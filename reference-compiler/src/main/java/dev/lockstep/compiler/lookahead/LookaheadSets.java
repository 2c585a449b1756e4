package dev.lockstep.compiler.lookahead;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** FIRST_k and FOLLOW_k, by repeating the textbook's rules until nothing changes. */
public final class LookaheadSets {
  public static final int MAX_K = 8;
  private static final long MAX_STEPS = 20_000_000;
  private static final int MAX_STRINGS = 500_000;

  /** Term by term, in the order of the grammar's symbols. */
  public static final Comparator<List<Symbol>> ORDER = LookaheadSets::compare;

  private final Grammar grammar;
  private final int k;
  private final List<Set<List<Symbol>>> first = new ArrayList<>();
  private final List<Set<List<Symbol>>> follow = new ArrayList<>();
  private long steps;
  private int strings;

  public LookaheadSets(Grammar grammar, int k) {
    this.grammar = grammar;
    this.k = k;
    for (Symbol symbol : grammar.symbols()) {
      first.add(new HashSet<>(symbol.isTerminal() ? Set.of(List.of(symbol)) : Set.of()));
      follow.add(new HashSet<>());
    }
    follow.get(grammar.start().id()).add(List.of(grammar.end()));
    repeatUntilStable(this::extendFirst);
    repeatUntilStable(this::extendFollow);
  }

  public Grammar grammar() {
    return grammar;
  }

  public List<List<Symbol>> first(Symbol symbol) {
    return first.get(symbol.id()).stream().sorted(ORDER).toList();
  }

  public List<List<Symbol>> follow(Symbol nonterminal) {
    return follow.get(nonterminal.id()).stream().sorted(ORDER).toList();
  }

  /** FIRST_k(β FOLLOW_k(A)): what can come next when β is all that is left of a rule for A. */
  Set<List<Symbol>> lookaheads(List<Symbol> rest, Symbol left) {
    return concat(firstOf(rest), follow.get(left.id()));
  }

  private void repeatUntilStable(Consumer<Production> rule) {
    int before;
    do {
      before = strings;
      grammar.productions().forEach(rule);
    } while (strings > before);
  }

  private void extendFirst(Production production) {
    extend(first.get(production.left().id()), firstOf(production.right()));
  }

  private void extendFollow(Production production) {
    Set<List<Symbol>> after = Set.copyOf(follow.get(production.left().id()));
    for (int i = production.length() - 1; i >= 0; i--) {
      Symbol symbol = production.right().get(i);
      if (!symbol.isTerminal()) {
        extend(follow.get(symbol.id()), after);
      }
      after = concat(first.get(symbol.id()), after);
    }
  }

  private void extend(Set<List<Symbol>> set, Set<List<Symbol>> more) {
    strings -= set.size();
    set.addAll(more);
    strings += set.size();
    checkLimits(strings);
  }

  private Set<List<Symbol>> firstOf(List<Symbol> symbols) {
    Set<List<Symbol>> result = Set.of(List.of());
    for (Symbol symbol : symbols) {
      result = concat(result, first.get(symbol.id()));
    }
    return result;
  }

  /**
   * Each head followed by each tail, cut to length k. A head of length k needs no tail, as for k =
   * 1.
   */
  private Set<List<Symbol>> concat(Set<List<Symbol>> heads, Set<List<Symbol>> tails) {
    Set<List<Symbol>> result = new HashSet<>();
    for (List<Symbol> head : heads) {
      if (head.size() == k) {
        result.add(head);
      } else {
        for (List<Symbol> tail : tails) {
          List<Symbol> joined = new ArrayList<>(head);
          joined.addAll(tail.subList(0, Math.min(tail.size(), k - head.size())));
          result.add(joined);
        }
      }
      steps += head.size() == k ? 1 : tails.size();
      checkLimits(result.size());
    }
    return result;
  }

  private void checkLimits(int count) {
    if (count > MAX_STRINGS || steps > MAX_STEPS) {
      throw RejectedException.tooLarge(
          "with k = %s the sets take more than %s strings or %s steps"
              .formatted(k, MAX_STRINGS, MAX_STEPS));
    }
  }

  private static int compare(List<Symbol> one, List<Symbol> other) {
    for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
      if (one.get(i) != other.get(i)) {
        return Integer.compare(one.get(i).id(), other.get(i).id());
      }
    }
    return Integer.compare(one.size(), other.size());
  }
}
