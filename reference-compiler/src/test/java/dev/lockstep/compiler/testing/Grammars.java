package dev.lockstep.compiler.testing;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.parse.ParseTree;
import dev.lockstep.compiler.parse.Sentence;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Textbook grammars, random ones, and a slow but obviously right way to list their sentences. */
public final class Grammars {
  public static final String EXPRESSIONS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";
  public static final String LL_EXPRESSIONS =
      "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id\n";
  public static final String DANGLING_ELSE = "S -> if c then S | if c then S else S | x\n";
  public static final String NOT_SLR = "S -> L = R | R\nL -> * R | id\nR -> L\n";
  public static final String NOT_LALR = "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c\n";

  private Grammars() {}

  public static Grammar of(String bnf) {
    return GrammarFiles.read(Source.of("test.bnf", bnf));
  }

  /** Over the terminals a, b and c, perhaps with useless symbols. */
  public static Grammar wild(Random random) {
    int nonterminals = 1 + random.nextInt(5);
    Set<Rule> rules = new LinkedHashSet<>();
    for (int left = 0; left < nonterminals; left++) {
      for (int alternatives = 1 + random.nextInt(3); alternatives > 0; alternatives--) {
        List<String> right = new ArrayList<>();
        for (int length = random.nextInt(7) == 0 ? 0 : 1 + random.nextInt(3);
            length > 0;
            length--) {
          right.add(
              random.nextInt(5) < 3
                  ? "" + "abc".charAt(random.nextInt(3))
                  : "N" + random.nextInt(nonterminals));
        }
        rules.add(new Rule("N" + left, right));
      }
    }
    return Grammar.of(rules);
  }

  /** So many seeded grammars without useless symbols. */
  public static List<Grammar> reduced(int count) {
    var random = new Random(count);
    return Stream.generate(() -> wild(random))
        .filter(grammar -> SymbolFacts.uselessSymbolWarnings(grammar).isEmpty())
        .filter(grammar -> grammar.productions().size() > 2)
        .limit(count)
        .toList();
  }

  /** The sentences up to a length, for terminals of one character, as the least fixed point. */
  public static Set<String> sentences(Grammar grammar, int maxLength) {
    return derived(grammar, maxLength).get(grammar.start());
  }

  public static Map<Symbol, Set<String>> derived(Grammar grammar, int maxLength) {
    Map<Symbol, Set<String>> derived = new HashMap<>();
    grammar
        .symbols()
        .forEach(s -> derived.put(s, new TreeSet<>(s.isTerminal() ? Set.of(s.name()) : Set.of())));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Production production : grammar.productions()) {
        Set<String> strings = Set.of("");
        for (Symbol symbol : production.right()) {
          Set<String> longer = new HashSet<>();
          for (String head : strings) {
            derived.get(symbol).stream()
                .filter(tail -> head.length() + tail.length() <= maxLength)
                .forEach(tail -> longer.add(head + tail));
          }
          strings = longer;
        }
        changed |= derived.get(production.left()).addAll(strings);
      }
    }
    return derived;
  }

  /** Every string of the grammar's terminals up to a length. */
  public static List<String> inputs(Grammar grammar, int maxLength) {
    String alphabet = grammar.terminals().stream().skip(1).map(Symbol::name).collect(joining());
    return alphabet.isEmpty() ? List.of("") : RandomPatterns.allStrings(alphabet, maxLength);
  }

  public static Sentence sentence(Grammar grammar, String characters) {
    return new Sentence(grammar, String.join(" ", characters.split("")));
  }

  /** Whether every node of a tree has the children that its production gives it. */
  public static boolean isWellFormed(ParseTree tree) {
    return tree.preorder().stream()
        .allMatch(
            node ->
                node.production() == null
                    ? node.symbol().isTerminal()
                    : node.production()
                        .right()
                        .equals(node.children().stream().map(ParseTree::symbol).toList()));
  }

  public static String text(List<Symbol> terminals) {
    return terminals.stream().map(Symbol::name).collect(joining());
  }
}
