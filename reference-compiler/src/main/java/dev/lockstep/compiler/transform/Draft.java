package dev.lockstep.compiler.transform;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.GrammarBuilder;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A grammar that is being rewritten: each nonterminal's right sides, by name and without repeats.
 */
final class Draft {
  private static final int MAX_SIZE = 2_000_000;

  private final Map<String, Set<List<String>>> rules = new LinkedHashMap<>();
  private final Map<String, List<String>> helpers = new HashMap<>();
  private final List<String> originals = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> primesUsed = new HashMap<>();
  private String start;
  private long size;

  Draft(Grammar grammar) {
    start = grammar.start().name();
    grammar.symbols().forEach(symbol -> taken.add(symbol.name()));
    grammar.rules().forEach(rule -> add(rule.left(), rule.right()));
    originals.addAll(rules.keySet());
  }

  /** The nonterminals that the grammar came with, the start symbol first. */
  List<String> originals() {
    return originals;
  }

  void add(String left, List<String> right) {
    size += 1 + right.size();
    if (size > MAX_SIZE) {
      throw RejectedException.tooLarge("the rewritten grammar has over " + MAX_SIZE + " symbols");
    }
    rules.computeIfAbsent(left, key -> new LinkedHashSet<>()).add(right);
  }

  List<List<String>> rightSides(String left) {
    return List.copyOf(rules.getOrDefault(left, Set.of()));
  }

  /** Gives a nonterminal's right sides, and leaves it with none. */
  List<List<String>> takeRightSides(String left) {
    List<List<String>> taken = rightSides(left);
    rules.put(left, new LinkedHashSet<>());
    return taken;
  }

  /** A', A'', A''' and then A'4, whichever is free. Its rules will follow those of A. */
  String newHelperOf(String owner) {
    String name;
    do {
      int primes = primesUsed.merge(owner, 1, Integer::sum);
      name = owner + (primes <= 3 ? "'".repeat(primes) : "'" + primes);
    } while (!taken.add(name));
    helpers.computeIfAbsent(owner, key -> new ArrayList<>()).add(name);
    return name;
  }

  void setStart(String name) {
    start = name;
  }

  Grammar toGrammar() {
    var builder = new GrammarBuilder().start(start);
    for (String original : originals) {
      rightSides(original).forEach(right -> builder.add(new Rule(original, right)));
      for (String helper : helpers.getOrDefault(original, List.of())) {
        rightSides(helper).forEach(right -> builder.add(new Rule(helper, right)));
      }
    }
    return builder.build();
  }

  static List<String> concat(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  static List<String> tail(List<String> right) {
    return right.subList(1, right.size());
  }
}
