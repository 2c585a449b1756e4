package dev.lockstep.compiler.topdown;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.parse.ParseTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a derivation of a sentence. Alternatives are tried in the order of the grammar, and
 * a form with more terminals than the sentence is abandoned.
 */
public final class BacktrackingParser {
  public static final int DEFAULT_MAX_FORMS = 100_000;

  /** What to tell a user about a search that is neither successful nor exhausted. */
  public static final String LIMIT_MESSAGE = "the search reached its limit with no answer";

  /** A bound on memory, in symbols, where the overhead of each form counts as a few symbols. */
  private static final long MAX_SYMBOLS = 30_000_000;

  private static final long FORM_UPKEEP = 20;

  /** The order of the search. */
  public enum Strategy {
    /** Expands every nonterminal of each form, and tries no form twice. */
    BFS,

    /** Expands only the leftmost, so a form can be abandoned once its first terminals are wrong. */
    LEFTMOST_BFS,

    /** The same depth first, which needs little memory but can descend for ever. */
    LEFTMOST_DFS;

    /** Its name on the command line. */
    public String method() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * How a search ended.
   *
   * @param derivation the forms from the start symbol to the sentence; none if it was not found
   * @param exhausted whether every form was tried, which proves that there is no derivation
   */
  public record Result(
      List<List<Symbol>> derivation, Optional<ParseTree> tree, int formsTried, boolean exhausted) {}

  /** A form, and the step that made it from its parent. */
  private record Form(List<Symbol> symbols, @Nullable Step step) {}

  private record Step(Form parent, int index, Production production) {}

  private final Grammar grammar;
  private final List<Symbol> goal;
  private final Strategy strategy;
  private final Deque<Form> frontier = new ArrayDeque<>();
  private final Set<List<Symbol>> seen = new HashSet<>();
  private long symbolsWritten;

  public BacktrackingParser(Grammar grammar, int[] sentence, Strategy strategy) {
    this.grammar = grammar;
    this.goal = Arrays.stream(sentence).mapToObj(grammar::symbol).toList();
    this.strategy = strategy;
    frontier.add(new Form(List.of(grammar.start()), null));
    seen.add(frontier.element().symbols());
  }

  public Result search(int maxForms) {
    int tried = 0;
    while (!frontier.isEmpty() && tried < maxForms && symbolsWritten < MAX_SYMBOLS) {
      Form form = frontier.removeFirst();
      tried++;
      if (form.symbols().equals(goal)) {
        return found(form, tried);
      }
      List<Form> successors = isPromising(form.symbols()) ? successors(form) : List.of();
      if (strategy == Strategy.LEFTMOST_DFS) {
        for (int i = successors.size() - 1; i >= 0; i--) {
          frontier.addFirst(successors.get(i));
        }
      } else {
        successors.stream().filter(next -> seen.add(next.symbols())).forEach(frontier::addLast);
      }
    }
    return new Result(List.of(), Optional.empty(), tried, frontier.isEmpty());
  }

  private boolean isPromising(List<Symbol> form) {
    if (form.stream().filter(Symbol::isTerminal).count() > goal.size()) {
      return false;
    }
    List<Symbol> prefix = form.stream().takeWhile(Symbol::isTerminal).toList();
    return strategy == Strategy.BFS || prefix.equals(goal.subList(0, prefix.size()));
  }

  private List<Form> successors(Form form) {
    List<Form> successors = new ArrayList<>();
    for (int i = 0; i < form.symbols().size(); i++) {
      Symbol symbol = form.symbols().get(i);
      for (Production production : grammar.productionsOf(symbol)) {
        List<Symbol> next = new ArrayList<>(form.symbols());
        next.remove(i);
        next.addAll(i, production.right());
        symbolsWritten += next.size() + FORM_UPKEEP;
        successors.add(new Form(next, new Step(form, i, production)));
      }
      if (symbolsWritten >= MAX_SYMBOLS || (!symbol.isTerminal() && strategy != Strategy.BFS)) {
        break;
      }
    }
    return successors;
  }

  /** Undoes the steps from the last to the first, which builds the tree bottom up. */
  private Result found(Form last, int tried) {
    List<List<Symbol>> derivation = new ArrayList<>(List.of(last.symbols()));
    List<ParseTree> forest = new ArrayList<>(goal.stream().map(ParseTree::leaf).toList());
    for (Step step = last.step(); step != null; step = step.parent().step()) {
      derivation.add(step.parent().symbols());
      List<ParseTree> children =
          forest.subList(step.index(), step.index() + step.production().length());
      ParseTree node = ParseTree.node(step.production(), children);
      children.clear();
      children.add(node);
    }
    Collections.reverse(derivation);
    return new Result(derivation, Optional.of(forest.get(0)), tried, false);
  }
}
