package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/**
 * The LR(0) items of an augmented grammar, as ints. Those of one production are consecutive, so
 * adding 1 to an item moves its dot. Items 0 and 1 are {@code S' -> • S} and {@code S' -> S •}.
 */
public final class Items {
  static final int INITIAL = 0;
  public static final int ACCEPTING = 1;

  /** The symbol after a dot at the end. */
  public static final int NO_SYMBOL = -1;

  private final Grammar grammar;
  private final int[] nextSymbols;
  private final int[] productionIds;
  private final int[] firstItems;

  /** By symbol, the first item of each of its productions. */
  private final int[][] expansions;

  public Items(Grammar grammar) {
    this.grammar = grammar;
    var next = IntList.of(grammar.start().id(), NO_SYMBOL);
    var owners = IntList.of(-1, -1);
    firstItems = new int[grammar.productions().size()];
    for (Production production : grammar.productions()) {
      firstItems[production.id()] = next.size();
      for (int dot = 0; dot <= production.length(); dot++) {
        next.add(dot < production.length() ? production.right().get(dot).id() : NO_SYMBOL);
        owners.add(production.id());
      }
    }
    nextSymbols = next.toArray();
    productionIds = owners.toArray();

    BitSet productive = SymbolFacts.productive(grammar);
    expansions = new int[grammar.symbols().size()][];
    for (Symbol symbol : grammar.symbols()) {
      var firsts = new IntList();
      for (Production production : grammar.productionsOf(symbol)) {
        if (SymbolFacts.allIn(production.right(), productive)) {
          firsts.add(firstItems[production.id()]);
        }
      }
      expansions[symbol.id()] = firsts.toArray();
    }
  }

  public Grammar grammar() {
    return grammar;
  }

  public int count() {
    return nextSymbols.length;
  }

  /** The id of the symbol after the dot, or {@link #NO_SYMBOL}. */
  public int next(int item) {
    return nextSymbols[item];
  }

  public boolean expectsNonterminal(int item) {
    return nextSymbols[item] >= grammar.terminalCount();
  }

  /** Whether the item belongs to {@code S' -> S}, which is not a production of the grammar. */
  static boolean isAugmented(int item) {
    return item <= ACCEPTING;
  }

  public Production production(int item) {
    return grammar.productions().get(productionIds[item]);
  }

  /** How many symbols come before the dot. */
  public int dot(int item) {
    return isAugmented(item) ? item : item - firstItems[productionIds[item]];
  }

  /** The symbols after the dot. */
  public List<Symbol> rest(int item) {
    List<Symbol> right = right(item);
    return right.subList(dot(item), right.size());
  }

  /** The items {@code A -> • α} of a symbol A. The caller must not change the array. */
  int[] expansions(int symbol) {
    return expansions[symbol];
  }

  /** The kernel, and then {@code B -> • γ} for each B after a dot, until there are no more. */
  public IntList closure(int[] kernel) {
    IntList closure = IntList.of(kernel);
    var expanded = new BitSet();
    for (int i = 0; i < closure.size(); i++) {
      int symbol = nextSymbols[closure.get(i)];
      if (symbol >= grammar.terminalCount() && !expanded.get(symbol)) {
        expanded.set(symbol);
        for (int item : expansions[symbol]) {
          closure.add(item);
        }
      }
    }
    return closure;
  }

  /** {@code E -> E • + T} */
  public String spell(int item) {
    var text = new StringJoiner(" ");
    text.add(isAugmented(item) ? augmentedName() : production(item).left().name()).add("->");
    right(item).subList(0, dot(item)).forEach(symbol -> text.add(symbol.name()));
    text.add("•");
    rest(item).forEach(symbol -> text.add(symbol.name()));
    return text.toString();
  }

  private List<Symbol> right(int item) {
    return isAugmented(item) ? List.of(grammar.start()) : production(item).right();
  }

  private String augmentedName() {
    String name = grammar.start().name() + "'";
    while (grammar.symbol(name).isPresent()) {
      name += "'";
    }
    return name;
  }
}
