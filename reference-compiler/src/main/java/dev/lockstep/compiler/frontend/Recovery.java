package dev.lockstep.compiler.frontend;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.syntax.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the syntax errors after the first, in the manner of Burke and Fisher. At each error it
 * tries every small repair and keeps the one with which the parse goes furthest. If none goes far,
 * it skips to the next point from which the parse does (panic mode).
 */
final class Recovery {
  private static final int MAX_ERRORS = 20;
  private static final int MAX_DELETED = 3;
  private static final int MAX_POPPED = 60;
  private static final int MAX_SKIPPED = 2000;

  /** How many tokens past the first error are searched for more. */
  private static final int MAX_READ = 100_000;

  /** A repair is tried on this many tokens. */
  private static final int HORIZON = 24;

  /** A repair that parses fewer tokens than this has only moved the error. */
  private static final int CONVINCING = 3;

  /**
   * When several terminals would repair the input equally well, these are likeliest to be missing.
   */
  private static final List<String> OFTEN_MISSING = List.of(";", ")", "]", "}", "then", "end");

  private final Ll1Table table;
  private final Tokens tokens;
  private final Complaints complaints;
  private final int firstError;
  private final int[] terminals;

  /** A way to go on: with this stack from this position. It gets as far as {@code reach}. */
  private record Repair(
      Prediction stack, int position, List<Symbol> inserted, int reach, int cost) {
    boolean beats(Repair other) {
      return reach > other.reach || (reach == other.reach && cost < other.cost);
    }
  }

  Recovery(
      MarkedGrammar grammar, Ll1Table table, Tokens tokens, Complaints complaints, int firstError) {
    this.table = table;
    this.tokens = tokens;
    this.complaints = complaints;
    this.firstError = firstError;
    IntList ids = new IntList();
    for (boolean ended = false; !ended && ids.size() < firstError + MAX_READ; ) {
      Token token = tokens.get(ids.size());
      ended = token.kind() == Token.Kind.END;
      ids.add(grammar.idOf(token));
    }
    this.terminals = ids.toArray();
  }

  List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    Prediction stack = Prediction.start(table);
    int position = 0;
    while (position < terminals.length && problems.size() < MAX_ERRORS) {
      Prediction next = stack.after(terminals[position]);
      if (problems.isEmpty() && (next == null) != (position == firstError)) {
        throw new IllegalStateException("the parsers disagree about " + tokens.get(position));
      }
      if (next != null) {
        stack = next;
        position++;
        continue;
      }
      Repair repair = bestRepair(stack, position);
      problems.add(problemAt(position, stack, repair));
      if (!convinces(repair)) {
        repair = panic(stack, position);
      }
      if (repair == null || tokens.get(position).kind() == Token.Kind.UNCLOSED_COMMENT) {
        break;
      }
      stack = repair.stack();
      position = repair.position();
    }
    return problems;
  }

  private Problem problemAt(int position, Prediction stack, Repair repair) {
    if (tokens.get(position).isError()) {
      return complaints.lexical(position);
    }
    boolean oneIsMissing =
        convinces(repair) && repair.position() == position && repair.inserted().size() == 1;
    boolean isPlain = oneIsMissing && OFTEN_MISSING.contains(repair.inserted().get(0).name());
    return complaints.syntax(position, isPlain ? repair.inserted() : stack.expected(), table);
  }

  /** Deletes up to three tokens and inserts up to two terminals. */
  private Repair bestRepair(Prediction stack, int position) {
    Repair best = bestDeletion(stack, position, List.of());
    for (Symbol first : insertable(stack)) {
      Prediction afterOne = requireNonNull(stack.after(first.id()));
      best = better(best, bestDeletion(afterOne, position, List.of(first)));
      if (best.reach() == position + HORIZON && best.cost() <= 2) {
        continue; // Two insertions could go no further, and would cost no less.
      }
      for (Symbol second : insertable(afterOne)) {
        Prediction afterTwo = requireNonNull(afterOne.after(second.id()));
        best = better(best, bestDeletion(afterTwo, position, List.of(first, second)));
      }
    }
    return best;
  }

  private Repair bestDeletion(Prediction stack, int position, List<Symbol> inserted) {
    Repair best = new Repair(stack, position, inserted, -1, 0);
    for (int next = position; next <= position + MAX_DELETED && next < terminals.length; next++) {
      int reach = reach(stack, next, position + HORIZON);
      int cost = inserted.size() + next - position;
      Repair repair = new Repair(stack, next, inserted, reach, cost);
      best = convinces(repair) ? better(best, repair) : best;
    }
    return best;
  }

  /** Skips tokens and abandons open constructs, as few as possible. */
  private @Nullable Repair panic(Prediction stack, int position) {

    for (int next = position + 1;
        next < Math.min(terminals.length - 1, position + MAX_SKIPPED);
        next++) {
      Token previous = tokens.get(next - 1);
      Repair best = null;
      Prediction outer = previous.is(";") || previous.is("}") ? stack : null;
      for (int popped = 0; outer != null && popped < MAX_POPPED; popped++, outer = outer.below()) {
        Repair repair =
            new Repair(outer, next, List.of(), reach(outer, next, next + HORIZON), popped);
        if (convinces(repair) && (best == null || repair.beats(best))) {
          best = repair;
        }
      }
      if (best != null) {
        return best;
      }
    }
    return null;
  }

  private static List<Symbol> insertable(Prediction stack) {
    List<Symbol> expected = stack.expected();
    expected.removeIf(terminal -> terminal.name().equals(Grammar.END));
    expected.sort(Comparator.comparing(terminal -> !OFTEN_MISSING.contains(terminal.name())));
    return expected;
  }

  /** The position of the next error, or {@code limit} if there is none before it. */
  private int reach(Prediction from, int position, int limit) {
    Prediction stack = from;
    for (int next = position; next < Math.min(limit, terminals.length); next++) {
      stack = stack.after(terminals[next]);
      if (stack == null) {
        return next;
      }
    }
    return limit;
  }

  private static boolean convinces(Repair repair) {
    return repair.reach() >= repair.position() + CONVINCING;
  }

  private static Repair better(Repair incumbent, Repair challenger) {
    return challenger.beats(incumbent) ? challenger : incumbent;
  }
}
