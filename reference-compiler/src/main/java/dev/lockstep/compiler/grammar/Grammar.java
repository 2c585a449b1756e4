package dev.lockstep.compiler.grammar;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A context-free grammar, not augmented. Immutable. */
public final class Grammar {
  public static final String EPSILON = "ε";
  public static final String END = "$";

  /** One occurrence of a symbol on a right side. */
  public record Use(Production production, int index) {
    public List<Symbol> before() {
      return production.right().subList(0, index);
    }

    public List<Symbol> after() {
      return production.right().subList(index + 1, production.length());
    }
  }

  private final Map<String, Symbol> byName;
  private final List<Symbol> symbols;
  private final int terminalCount;
  private final List<Production> productions;
  private final List<List<Production>> alternatives = new ArrayList<>();
  private final List<List<Use>> uses = new ArrayList<>();
  private final Symbol start;
  private final Map<String, Precedence> precedences;
  private final Map<String, String> aliases;

  Grammar(
      Map<String, Symbol> byName,
      List<Production> productions,
      Symbol start,
      Map<String, Precedence> precedences,
      Map<String, String> aliases) {
    this.byName = byName;
    this.symbols = List.copyOf(byName.values());
    this.productions = List.copyOf(productions);
    this.start = start;
    this.precedences = new HashMap<>(precedences);
    this.aliases = new HashMap<>(aliases);
    int terminals = 0;
    for (Symbol symbol : symbols) {
      terminals += symbol.isTerminal() ? 1 : 0;
      alternatives.add(new ArrayList<>());
      uses.add(new ArrayList<>());
    }
    this.terminalCount = terminals;
    for (Production production : productions) {
      alternatives.get(production.left().id()).add(production);
      for (int i = 0; i < production.length(); i++) {
        uses.get(production.right().get(i).id()).add(new Use(production, i));
      }
    }
    alternatives.replaceAll(List::copyOf);
  }

  /** The grammar of these rules, of which the first has the start symbol on its left. */
  public static Grammar of(Collection<Rule> rules) {
    var builder = new GrammarBuilder();
    rules.forEach(builder::add);
    return builder.build();
  }

  /** The grammar with the very same symbols, but only some of the productions. */
  public Grammar keeping(Predicate<Production> wanted) {
    List<Production> kept = new ArrayList<>();
    for (Production old : productions) {
      if (wanted.test(old)) {
        kept.add(
            new Production(kept.size(), old.left(), old.right(), old.precedence(), old.offset()));
      }
    }
    return new Grammar(byName, kept, start, precedences, aliases);
  }

  public Symbol start() {
    return start;
  }

  /** The terminal {@code $}. */
  public Symbol end() {
    return symbols.get(0);
  }

  public List<Symbol> symbols() {
    return symbols;
  }

  /** {@code $} first, then the others in the order of the file. */
  public List<Symbol> terminals() {
    return symbols.subList(0, terminalCount);
  }

  public int terminalCount() {
    return terminalCount;
  }

  public List<Symbol> nonterminals() {
    return symbols.subList(terminalCount, symbols.size());
  }

  public Symbol symbol(int id) {
    return symbols.get(id);
  }

  public Optional<Symbol> symbol(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The symbols whose ids are in the set. */
  public List<Symbol> symbolsIn(BitSet ids) {
    List<Symbol> members = new ArrayList<>();
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      members.add(symbols.get(id));
    }
    return members;
  }

  /** The terminal that a word of input means: by name, by alias, or without its quotes. */
  public Optional<Symbol> terminalSpelt(String word) {
    for (String spelling : List.of(word, "'" + word + "'", "\"" + word + "\"")) {
      Symbol symbol = byName.get(aliases.getOrDefault(spelling, spelling));
      if (symbol != null && symbol.isTerminal()) {
        return Optional.of(symbol);
      }
    }
    return Optional.empty();
  }

  public List<Production> productions() {
    return productions;
  }

  public List<Production> productionsOf(Symbol nonterminal) {
    return alternatives.get(nonterminal.id());
  }

  public List<Use> usesOf(Symbol symbol) {
    return Collections.unmodifiableList(uses.get(symbol.id()));
  }

  public @Nullable Precedence precedenceOf(Symbol terminal) {
    return precedences.get(terminal.name());
  }

  /** The productions by name, those of the start symbol first. */
  public List<Rule> rules() {
    return Stream.concat(
            productionsOf(start).stream(),
            productions.stream().filter(production -> production.left() != start))
        .map(Rule::of)
        .toList();
  }

  /** The grammar as a {@code .bnf} file, a nonterminal a line. */
  @Override
  public String toString() {
    var text = new StringBuilder();
    List<Symbol> order = new ArrayList<>(nonterminals());
    order.remove(start);
    order.add(0, start);
    for (Symbol left : order) {
      text.append(left).append(" -> ");
      text.append(
          productionsOf(left).stream().map(p -> Symbol.spell(p.right())).collect(joining(" | ")));
      text.append('\n');
    }
    return text.toString();
  }
}
