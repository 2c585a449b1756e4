package dev.lockstep.compiler.grammar;

import java.util.List;

/** A production by its symbols' names, independent of any grammar. */
public record Rule(String left, List<String> right) {
  public Rule {
    right = List.copyOf(right);
  }

  public static Rule of(Production production) {
    return new Rule(
        production.left().name(), production.right().stream().map(Symbol::name).toList());
  }

  @Override
  public String toString() {
    return left + " -> " + (right.isEmpty() ? Grammar.EPSILON : String.join(" ", right));
  }
}
