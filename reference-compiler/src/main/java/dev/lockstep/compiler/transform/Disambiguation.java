package dev.lockstep.compiler.transform;

import static dev.lockstep.compiler.transform.Draft.concat;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Precedence;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The textbook's two ways to remove ambiguity: a nonterminal for each level of precedence, and
 * matched and unmatched statements. Both keep the language. No algorithm fixes every ambiguous
 * grammar, so the result may still be ambiguous.
 */
public final class Disambiguation {
  /** Infix productions that bind equally tightly. */
  private record Level(boolean groupsToTheRight, List<List<String>> rightSides) {}

  private final Draft draft;
  private final String name;
  private final List<Production> infix = new ArrayList<>();
  private final List<List<String>> prefix = new ArrayList<>();
  private final List<List<String>> postfix = new ArrayList<>();
  private final List<List<String>> atoms = new ArrayList<>();

  /** Sorts the productions of A into A op A, op A, A op, and the rest. */
  private Disambiguation(Draft draft, Symbol left, List<Production> productions) {
    this.draft = draft;
    this.name = left.name();
    for (Production production : productions) {
      List<Symbol> right = production.right();
      boolean opens = right.size() > 1 && right.get(0).equals(left);
      boolean closes = right.size() > 1 && right.get(right.size() - 1).equals(left);
      if (opens && closes) {
        infix.add(production);
      } else {
        (opens ? postfix : closes ? prefix : atoms).add(Rule.of(production).right());
      }
    }
  }

  public static Grammar of(Grammar original) {
    var draft = new Draft(original);
    for (Symbol left : original.nonterminals()) {
      new Disambiguation(draft, left, original.productionsOf(left)).rewrite();
    }
    return draft.toGrammar();
  }

  private void rewrite() {
    if (atoms.isEmpty()) {
      return; // It derives no string, and a level without rules would turn into a terminal.
    }
    if (!infix.isEmpty() || (!prefix.isEmpty() && !postfix.isEmpty())) {
      splitIntoLevels();
    } else if (postfix.isEmpty()) {
      danglingPair().ifPresent(pair -> matchElses(pair.get(0), pair.get(1)));
    }
  }

  /** E -> E + E | id becomes E -> E + E' | E' and E' -> id. Unary operators bind most tightly. */
  private void splitIntoLevels() {
    draft.takeRightSides(name);
    String current = name;
    for (Level level : levels()) {
      String tighter = draft.newHelperOf(name);
      String first = level.groupsToTheRight() ? tighter : current;
      String last = level.groupsToTheRight() ? current : tighter;
      for (List<String> right : level.rightSides()) {
        draft.add(current, startingWith(first, endingWith(last, right)));
      }
      draft.add(current, List.of(tighter));
      current = tighter;
    }
    for (List<String> right : prefix) {
      draft.add(current, endingWith(current, right));
    }
    if (!prefix.isEmpty() && !postfix.isEmpty()) {
      String tighter = draft.newHelperOf(name);
      draft.add(current, List.of(tighter));
      current = tighter;
    }
    for (List<String> right : postfix) {
      draft.add(current, startingWith(current, right));
    }
    for (List<String> right : atoms) {
      draft.add(current, right);
    }
  }

  /**
   * The lowest precedence first: by yacc's precedences if all have one, and else in the order
   * written.
   */
  private Collection<Level> levels() {
    boolean declared = infix.stream().allMatch(production -> production.precedence() != null);
    Map<Integer, Level> levels = new TreeMap<>();
    for (Production production : infix) {
      Precedence precedence = declared ? production.precedence() : null;
      boolean toTheRight =
          precedence != null && precedence.associativity() == Precedence.Associativity.RIGHT;
      levels
          .computeIfAbsent(
              precedence == null ? production.id() : precedence.level(),
              rank -> new Level(toTheRight, new ArrayList<>()))
          .rightSides()
          .add(Rule.of(production).right());
    }
    return levels.values();
  }

  /** S -> α S and S -> α S β S. With two such pairs, matching would lose sentences. */
  private Optional<List<List<String>>> danglingPair() {
    // In the order of a dictionary, a right side comes just before those that begin with it.
    List<List<String>> sorted = new ArrayList<>(prefix);
    sorted.sort((a, b) -> String.join(" ", a).compareTo(String.join(" ", b)));
    List<List<List<String>>> pairs = new ArrayList<>();
    for (int i = 1; i < sorted.size(); i++) {
      List<String> shorter = sorted.get(i - 1);
      List<String> longer = sorted.get(i);
      if (longer.size() > shorter.size() && Collections.indexOfSubList(longer, shorter) == 0) {
        pairs.add(List.of(shorter, longer));
      }
    }
    return pairs.size() == 1 ? Optional.of(pairs.get(0)) : Optional.empty();
  }

  /** Only a matched statement may come before an else, so the else belongs to the nearest if. */
  private void matchElses(List<String> withoutElse, List<String> withElse) {
    draft.takeRightSides(name);
    String matched = draft.newHelperOf(name);
    String unmatched = draft.newHelperOf(name);
    draft.add(name, List.of(matched));
    draft.add(name, List.of(unmatched));
    draft.add(unmatched, withoutElse);
    for (List<String> right : prefix) {
      List<String> revised = new ArrayList<>(right);
      if (right.equals(withElse)) {
        revised.set(withoutElse.size() - 1, matched);
      }
      if (!right.equals(withoutElse)) {
        draft.add(matched, endingWith(matched, revised));
        draft.add(unmatched, endingWith(unmatched, revised));
      }
    }
    atoms.forEach(right -> draft.add(matched, right));
  }

  private static List<String> startingWith(String first, List<String> right) {
    return concat(List.of(first), Draft.tail(right));
  }

  private static List<String> endingWith(String last, List<String> right) {
    return concat(right.subList(0, right.size() - 1), List.of(last));
  }
}
