package dev.lockstep.compiler.ambiguity;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.ShortestPaths;
import dev.lockstep.compiler.grammar.ShortestYields;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.lr.Items;
import dev.lockstep.compiler.parse.ParseTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every sentence of a grammar up to a length, derived bottom up by an agenda, as a chart parser
 * would if it were given all inputs at once.
 *
 * <p>A <em>fact</em> says that a symbol, or the part of an item before its dot, derives a string.
 * An item's fact and a fact of the symbol after its dot make a fact for the next item. A finished
 * item's fact makes a fact for its left side. Each pair of facts is combined once, so a fact that
 * is made twice has two parse trees. Facts too long to be part of a short enough sentence are never
 * made.
 */
public final class BoundedLanguage {
  /** A sentence's two parse trees. */
  public record Ambiguity(ParseTree first, ParseTree second) {}

  /** An item's fact, and that of the symbol after it. A symbol's fact needs only the item's. */
  private record Proof(Fact item, @Nullable Fact symbol) {}

  private static final class Fact {
    /** A symbol's id, or an item, which is numbered after all the symbols. */
    final int node;

    /** A char for each terminal's id. */
    final String text;

    final @Nullable Proof proof;
    @Nullable Proof otherProof;

    /** Whether it has another proof, or depends on a fact that has another. */
    boolean ambiguous;

    Fact(int node, String text, @Nullable Proof proof) {
      this.node = node;
      this.text = text;
      this.proof = proof;
    }
  }

  private final Grammar grammar;
  private final Items items;
  private final int firstItemNode;

  /** By node: the longest text that leaves room for the rest of a sentence. */
  private final long[] room;

  private final List<Fact> facts = new ArrayList<>();
  private final List<Map<String, Fact>> known = new ArrayList<>();

  /** By node and then by length, the facts that the agenda has dealt with. */
  private final List<NavigableMap<Long, List<Fact>>> done = new ArrayList<>();

  /** By symbol, the items that expect it. */
  private final List<IntList> expecting = new ArrayList<>();

  private long steps;

  private BoundedLanguage(Grammar grammar, int maxLength) {
    this.grammar = grammar;
    this.items = new Items(grammar);
    this.firstItemNode = grammar.symbols().size();
    this.room = new long[firstItemNode + items.count()];
    for (int node = 0; node < room.length; node++) {
      known.add(new HashMap<>());
      done.add(new TreeMap<>());
    }
    var yields = new ShortestYields(grammar);
    var contexts = new ShortestPaths<>(yields, grammar.start(), this::stepsDown);
    for (Symbol symbol : grammar.symbols()) {
      expecting.add(new IntList());
      room[symbol.id()] = maxLength - contexts.lengthTo(symbol);
    }
    for (int item = Items.ACCEPTING + 1; item < items.count(); item++) {
      room[firstItemNode + item] =
          room[items.production(item).left().id()] - yields.length(items.rest(item));
      if (items.next(item) != Items.NO_SYMBOL) {
        expecting.get(items.next(item)).add(item);
      }
    }
  }

  /** Empty if it would take more than {@code maxSteps}, a step being a fact made or looked for. */
  public static Optional<BoundedLanguage> of(Grammar grammar, int maxLength, long maxSteps) {
    long setUp =
        grammar.productions().stream().mapToLong(p -> (long) p.length() * p.length()).sum();
    if (grammar.terminalCount() > Character.MAX_VALUE || setUp > maxSteps) {
      return Optional.empty();
    }
    var language = new BoundedLanguage(grammar, maxLength);
    return language.deriveAll(maxSteps) ? Optional.of(language) : Optional.empty();
  }

  /** Each as its terminals' names. */
  public Set<List<String>> sentences() {
    return spelt(known.get(grammar.start().id()).values().stream());
  }

  /** Those with more than one parse tree. */
  public Set<List<String>> ambiguousSentences() {
    return spelt(ambiguousFactsOfStart());
  }

  /** A shortest sentence with two parse trees. */
  public Optional<Ambiguity> ambiguity() {
    return ambiguousFactsOfStart()
        .min(Comparator.comparingInt(fact -> fact.text.length()))
        .map(fact -> new Ambiguity(trees(fact, false).get(0), trees(fact, true).get(0)));
  }

  private Set<List<String>> spelt(Stream<Fact> sentences) {
    return sentences
        .map(fact -> fact.text.chars().mapToObj(id -> grammar.symbol(id).name()).toList())
        .collect(Collectors.toSet());
  }

  /** A fact is made after the facts that it depends on, so one pass is enough. */
  private Stream<Fact> ambiguousFactsOfStart() {
    for (Fact fact : facts) {
      Proof proof = fact.proof;
      fact.ambiguous =
          fact.otherProof != null
              || (proof != null && proof.item().ambiguous)
              || (proof != null && proof.symbol() != null && proof.symbol().ambiguous);
    }
    return facts.stream().filter(fact -> fact.node == grammar.start().id() && fact.ambiguous);
  }

  private List<ShortestPaths.Step<Symbol>> stepsDown(Symbol left) {
    List<ShortestPaths.Step<Symbol>> down = new ArrayList<>();
    for (Production production : grammar.productionsOf(left)) {
      for (int i = 0; i < production.length(); i++) {
        List<Symbol> around = new ArrayList<>(production.right());
        down.add(new ShortestPaths.Step<>(around.remove(i), around));
      }
    }
    return down;
  }

  private boolean deriveAll(long maxSteps) {
    for (Symbol terminal : grammar.terminals()) {
      add(terminal.id(), String.valueOf((char) terminal.id()), null);
    }
    for (int item = Items.ACCEPTING + 1; item < items.count(); item++) {
      if (items.dot(item) == 0) {
        add(firstItemNode + item, "", null);
      }
    }
    for (int next = 0; next < facts.size() && steps <= maxSteps; next++) {
      Fact fact = facts.get(next);
      combine(fact);
      done.get(fact.node)
          .computeIfAbsent((long) fact.text.length(), n -> new ArrayList<>())
          .add(fact);
    }
    return steps <= maxSteps;
  }

  private void combine(Fact fact) {
    int item = fact.node - firstItemNode;
    if (item < 0) {
      for (int waiting : expecting.get(fact.node).toArray()) {
        int node = firstItemNode + waiting;
        forEachThatFits(node, room[node + 1] - fact.text.length(), left -> advance(left, fact));
      }
    } else if (items.next(item) == Items.NO_SYMBOL) {
      add(items.production(item).left().id(), fact.text, new Proof(fact, null));
    } else {
      long left = room[fact.node + 1] - fact.text.length();
      forEachThatFits(items.next(item), left, right -> advance(fact, right));
    }
  }

  private void forEachThatFits(int node, long maxLength, Consumer<Fact> action) {
    steps++;
    done.get(node).headMap(maxLength, true).values().forEach(list -> list.forEach(action));
  }

  private void advance(Fact item, Fact symbol) {
    add(item.node + 1, item.text + symbol.text, new Proof(item, symbol));
  }

  private void add(int node, String text, @Nullable Proof proof) {
    steps++;
    if (text.length() <= room[node]) {
      var fact = new Fact(node, text, proof);
      Fact earlier = known.get(node).putIfAbsent(text, fact);
      if (earlier == null) {
        facts.add(fact);
      } else {
        earlier.otherProof = proof;
      }
    }
  }

  /**
   * A symbol's tree, or an item's trees so far. If asked, it takes the other proof at some fork.
   */
  private List<ParseTree> trees(Fact fact, boolean other) {
    boolean forksHere = other && fact.otherProof != null;
    Proof proof = forksHere ? fact.otherProof : fact.proof;
    if (proof == null) {
      return fact.node < firstItemNode
          ? List.of(ParseTree.leaf(grammar.symbol(fact.node)))
          : List.of();
    }
    List<ParseTree> children = new ArrayList<>(trees(proof.item(), other && !forksHere));
    if (proof.symbol() == null) {
      return List.of(ParseTree.node(items.production(proof.item().node - firstItemNode), children));
    }
    children.addAll(trees(proof.symbol(), other && !forksHere));
    return children;
  }
}
