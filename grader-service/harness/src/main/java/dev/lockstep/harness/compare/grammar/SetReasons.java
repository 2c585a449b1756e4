package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Why a terminal is, or is not, in a FIRST or FOLLOW set. */
final class SetReasons {
  /** A rule that puts a member in, and whether the student already has all that it starts from. */
  private record Reason(String sentence, boolean premisesKnown) {}

  private final GrammarQuestion test;
  private final Grammar grammar;
  private final FirstFollow sets;
  private final boolean first;

  /** Whether the student's set for a nonterminal has a member. */
  private final BiPredicate<String, String> studentHas;

  SetReasons(GrammarQuestion test, boolean first, BiPredicate<String, String> studentHas) {
    this.test = test;
    this.grammar = test.grammar();
    this.sets = new FirstFollow(grammar);
    this.first = first;
    this.studentHas = studentHas;
  }

  /**
   * One mistake spreads through many sets. This is a missing entry that no other missing entry
   * explains.
   */
  Cells.Entry rootCause(List<Cells.Entry> missing) {
    return missing.stream()
        .filter(
            entry ->
                test.lookahead() == 1 && reasons(entry).stream().anyMatch(Reason::premisesKnown))
        .findFirst()
        .orElse(missing.get(0));
  }

  String forMissing(Cells.Entry entry) {
    return reasons(entry).stream()
        .max(Comparator.comparing(Reason::premisesKnown))
        .orElseThrow()
        .sentence();
  }

  String against(Cells.Entry entry) {
    Optional<Symbol> owner = grammar.symbol(entry.row());
    if (owner.isEmpty()) {
      return "The grammar has no such nonterminal.";
    }
    Symbol symbol = owner.get();
    if (entry.value().equals(Grammar.EPSILON)) {
      return first
          ? "Each production of " + symbol + " has a symbol that cannot derive ε."
          : "A FOLLOW set holds terminals and $, never ε.";
    }
    if (grammar.symbol(entry.value()).filter(Symbol::isTerminal).isEmpty()) {
      return "It is not a terminal of the grammar.";
    }
    Stream<String> rules =
        first
            ? grammar.productionsOf(symbol).stream()
                .map(p -> p + " gives " + test.spell(sets.first(p.right())))
            : grammar.usesOf(symbol).stream()
                .map(use -> use.production() + " gives " + test.spell(followers(use)));
    String given = rules.limit(6).collect(joining("; "));
    return "No rule puts it there" + (given.isEmpty() ? "." : ": " + given + ".");
  }

  private BitSet followers(Grammar.Use use) {
    BitSet followers = sets.first(use.after());
    if (sets.isNullable(use.after())) {
      followers.or(sets.follow(use.production().left()));
    }
    return followers;
  }

  private List<Reason> reasons(Cells.Entry entry) {
    Symbol owner = grammar.symbol(entry.row()).orElseThrow();
    if (entry.value().equals(Grammar.EPSILON)) {
      return nullableReasons(owner);
    }
    Symbol member = grammar.symbol(entry.value()).orElseThrow();
    return first ? firstReasons(owner, member) : followReasons(owner, member);
  }

  private List<Reason> nullableReasons(Symbol owner) {
    return grammar.productionsOf(owner).stream()
        .filter(production -> sets.isNullable(production.right()))
        .map(p -> new Reason("The right side of " + p + " derives ε.", knownNullable(p.right())))
        .toList();
  }

  private List<Reason> firstReasons(Symbol owner, Symbol member) {
    List<Reason> reasons = new ArrayList<>();
    for (Production production : grammar.productionsOf(owner)) {
      for (int i = 0;
          i < production.length() && sets.isNullable(production.right().subList(0, i));
          i++) {
        Symbol next = production.right().get(i);
        List<Symbol> before = production.right().subList(0, i);
        if (sets.first(next).get(member.id())) {
          String sentence =
              "In %s, %s%s."
                  .formatted(
                      production,
                      before.isEmpty() ? "" : Symbol.spell(before) + " can derive ε, and then ",
                      next == member ? "it comes first" : next + " can start with it");
          reasons.add(
              new Reason(
                  sentence,
                  knownNullable(before)
                      && (next == member || studentHas.test(next.name(), member.name()))));
        }
      }
    }
    return reasons;
  }

  private List<Reason> followReasons(Symbol owner, Symbol member) {
    List<Reason> reasons = new ArrayList<>();
    if (owner == grammar.start() && member == grammar.end()) {
      reasons.add(new Reason("The end of input follows the start symbol.", true));
    }
    for (Grammar.Use use : grammar.usesOf(owner)) {
      Symbol left = use.production().left();
      String rest = Symbol.spell(use.after());
      if (sets.first(use.after()).get(member.id())) {
        reasons.add(
            new Reason(
                "In %s, %s is followed by %s, which can start with it."
                    .formatted(use.production(), owner, rest),
                true));
      } else if (sets.isNullable(use.after()) && sets.follow(left).get(member.id())) {
        String place =
            use.after().isEmpty()
                ? "comes last"
                : "is followed only by " + rest + ", which can derive ε";
        reasons.add(
            new Reason(
                "In %s, %s %s, so it gets all of FOLLOW(%s)."
                    .formatted(use.production(), owner, place, left),
                studentHas.test(left.name(), member.name())));
      }
    }
    return reasons;
  }

  private boolean knownNullable(List<Symbol> symbols) {
    return symbols.stream().allMatch(symbol -> studentHas.test(symbol.name(), Grammar.EPSILON));
  }
}
