package dev.lockstep.compiler.grammar;

import java.util.List;
import java.util.StringJoiner;

/** A terminal or nonterminal of one grammar, which holds the only instance of it. */
public final class Symbol {
  private final int id;
  private final String name;
  private final boolean terminal;

  Symbol(int id, String name, boolean terminal) {
    this.id = id;
    this.name = name;
    this.terminal = terminal;
  }

  /** Its index in {@link Grammar#symbols}: {@code $} is 0, then terminals, then nonterminals. */
  public int id() {
    return id;
  }

  public String name() {
    return name;
  }

  public boolean isTerminal() {
    return terminal;
  }

  /** Names between spaces, or {@code ε} for none. */
  public static String spell(List<Symbol> symbols) {
    var text = new StringJoiner(" ").setEmptyValue(Grammar.EPSILON);
    for (Symbol symbol : symbols) {
      text.add(symbol.name);
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return name;
  }
}
