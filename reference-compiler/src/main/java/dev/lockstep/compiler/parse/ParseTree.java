package dev.lockstep.compiler.parse;

import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A parse tree.
 *
 * @param production how a nonterminal was expanded; null at a terminal
 */
public record ParseTree(Symbol symbol, @Nullable Production production, List<ParseTree> children) {
  public static ParseTree leaf(Symbol terminal) {
    return new ParseTree(terminal, null, List.of());
  }

  public static ParseTree node(Production production, List<ParseTree> children) {
    return new ParseTree(production.left(), production, List.copyOf(children));
  }

  /** The terminals, from left to right. */
  public List<Symbol> frontier() {
    return preorder().stream().map(ParseTree::symbol).filter(Symbol::isTerminal).toList();
  }

  /** Hands over each sentential form of the leftmost or the rightmost derivation. */
  public void derive(boolean leftmost, Consumer<List<Symbol>> forms) {
    List<Symbol> form = new ArrayList<>(List.of(symbol));
    forms.accept(List.copyOf(form));
    int terminalsPassed = 0;
    for (ParseTree node : preorder(leftmost)) {
      if (node.production == null) {
        terminalsPassed++;
      } else {
        int index = leftmost ? terminalsPassed : form.size() - 1 - terminalsPassed;
        form.remove(index);
        form.addAll(index, node.production.right());
        forms.accept(List.copyOf(form));
      }
    }
  }

  /** How many symbols {@link #derive} would hand over in all. */
  public long derivationSize(boolean leftmost) {
    long formLength = 1;
    long total = 1;
    for (ParseTree node : preorder(leftmost)) {
      if (node.production != null) {
        formLength += node.children.size() - 1;
        total += formLength;
      }
    }
    return total;
  }

  /** Every node, each before its children. */
  public List<ParseTree> preorder() {
    return preorder(true);
  }

  private List<ParseTree> preorder(boolean leftFirst) {
    List<ParseTree> nodes = new ArrayList<>();
    Deque<ParseTree> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      ParseTree node = pending.pop();
      nodes.add(node);
      for (int i = 0; i < node.children.size(); i++) {
        pending.push(node.children.get(leftFirst ? node.children.size() - 1 - i : i));
      }
    }
    return nodes;
  }

  /** An S-expression, such as {@code (E (T id))}. Names with parentheses or quotes are quoted. */
  @Override
  public String toString() {
    var text = new StringBuilder();
    write(text);
    return text.toString();
  }

  private void write(StringBuilder text) {
    String name = symbol.name();
    if (name.contains("(") || name.contains(")") || name.contains("\"")) {
      name = '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    text.append(production == null ? "" : "(").append(name);
    children.forEach(child -> child.write(text.append(' ')));
    text.append(production == null ? "" : ")");
  }
}
