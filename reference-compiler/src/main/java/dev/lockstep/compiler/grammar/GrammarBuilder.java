package dev.lockstep.compiler.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects rules by name. A name with a rule becomes a nonterminal, and any other a terminal. */
public final class GrammarBuilder {
  private record Entry(Rule rule, @Nullable Precedence precedence, int offset) {}

  private final List<Entry> entries = new ArrayList<>();

  private final Map<String, Precedence> precedences = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private @Nullable String start;

  public GrammarBuilder add(Rule rule) {
    return add(rule, null, 0);
  }

  public GrammarBuilder add(Rule rule, @Nullable Precedence precedence, int offset) {
    entries.add(new Entry(rule, precedence, offset));
    return this;
  }

  public void declarePrecedence(String terminal, Precedence precedence) {
    precedences.put(terminal, precedence);
  }

  /** Another spelling by which input may name a terminal. */
  public void declareAlias(String alias, String terminal) {
    aliases.put(alias, terminal);
  }

  /** Without this, the start symbol is the left side of the first rule. */
  public GrammarBuilder start(String name) {
    start = name;
    return this;
  }

  public Grammar build() {
    Set<String> nonterminals = new LinkedHashSet<>();
    for (Entry entry : entries) {
      nonterminals.add(entry.rule().left());
    }
    Map<String, Symbol> symbols = new LinkedHashMap<>();
    define(symbols, Grammar.END, true);

    for (Entry entry : entries) {
      for (String name : entry.rule().right()) {
        if (!nonterminals.contains(name)) {
          define(symbols, name, true);
        }
      }
    }
    for (String name : nonterminals) {
      define(symbols, name, false);
    }

    List<Production> productions = new ArrayList<>();
    for (Entry entry : entries) {
      List<Symbol> right = new ArrayList<>();
      for (String name : entry.rule().right()) {
        right.add(requireNonNull(symbols.get(name)));
      }
      Symbol left = requireNonNull(symbols.get(entry.rule().left()));
      productions.add(
          new Production(
              productions.size(), left, List.copyOf(right), entry.precedence(), entry.offset()));
    }
    Symbol startSymbol = symbols.get(start != null ? start : entries.get(0).rule().left());
    return new Grammar(symbols, productions, requireNonNull(startSymbol), precedences, aliases);
  }

  private static void define(Map<String, Symbol> symbols, String name, boolean terminal) {
    if (!symbols.containsKey(name)) {
      symbols.put(name, new Symbol(symbols.size(), name, terminal));
    }
  }
}
