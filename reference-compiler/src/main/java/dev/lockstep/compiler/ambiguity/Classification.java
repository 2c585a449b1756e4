package dev.lockstep.compiler.ambiguity;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.Conflict;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Recursion;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Conflicts;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lookahead.LookaheadSets;
import dev.lockstep.compiler.lookahead.LookaheadTables;
import dev.lockstep.compiler.lr.LrAutomaton;
import dev.lockstep.compiler.lr.LrConflicts;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrTable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which classes a grammar belongs to, and why it is not in the others. Precedence is ignored. */
public final class Classification {
  /** One class. The reason may be empty for a member. */
  public record Membership(String name, boolean member, String reason) {
    public static Membership unless(String name, Optional<String> objection) {
      return new Membership(name, objection.isEmpty(), objection.orElse(""));
    }

    @Override
    public String toString() {
      return name + (member ? ": yes" : ": no") + (reason.isEmpty() ? "" : ", " + reason);
    }
  }

  private Classification() {}

  /** LL(1), the four LR classes, and right- and left-linear. */
  public static List<Membership> of(Grammar grammar) {
    LrTable lalr = LrTable.of(grammar, LrMethod.LALR);
    return List.of(
        ll1(grammar),
        lr(LrTable.of(grammar, LrMethod.LR0)),
        lr(LrTable.of(grammar, LrMethod.SLR)),
        lr(lalr),
        lr1(lalr),
        linear(grammar, "right-linear", right -> right.subList(0, right.size() - 1)),
        linear(grammar, "left-linear", right -> right.subList(1, right.size())));
  }

  /** Strong LL(k) and SLR(k). */
  public static List<Membership> withLookahead(Grammar grammar, int k) {
    var sets = new LookaheadSets(grammar, k);
    LrAutomaton lr0 = LrAutomaton.of(grammar, LrMethod.LR0);
    Stream<String> llClashes =
        grammar.nonterminals().stream()
            .flatMap(left -> clashes("for " + left, LookaheadTables.strongLlRow(sets, left)));
    Stream<String> lrClashes =
        IntStream.range(0, lr0.states().size())
            .boxed()
            .flatMap(
                state -> clashes("in state " + state, LookaheadTables.slrRow(sets, lr0, state)));
    return List.of(
        Membership.unless("strong LL(" + k + ")", llClashes.findFirst()),
        Membership.unless("SLR(" + k + ")", lrClashes.findFirst()));
  }

  private static Stream<String> clashes(
      String row, Map<List<Symbol>, ? extends Collection<?>> cells) {
    return cells.entrySet().stream()
        .filter(cell -> cell.getValue().size() > 1)
        .map(
            cell ->
                "conflict %s on %s: %s"
                    .formatted(row, Symbol.spell(cell.getKey()), join(cell.getValue(), "; ")));
  }

  private static Membership ll1(Grammar grammar) {

    List<Production> recursion = Recursion.onTheLeft(grammar).example();
    return Membership.unless(
        "LL(1)",
        Ll1Conflicts.of(new Ll1Table(grammar))
            .findFirst()
            .map(
                conflict ->
                    recursion.isEmpty()
                        ? conflict.toString()
                        : "it is left recursive: " + join(recursion, ", then ")));
  }

  private static Membership lr(LrTable table) {
    return Membership.unless(
        table.automaton().method().title(),
        LrConflicts.of(table.ignoringPrecedence())
            .findFirst()
            .map(
                c -> c + (table.summary().hasConflicts() ? "" : " (precedence settles them all)")));
  }

  /** Merging states adds only reduce/reduce conflicts, so the large automaton is seldom needed. */
  private static Membership lr1(LrTable lalr) {
    LrTable.Summary summary = lalr.ignoringPrecedence().summary();
    if (summary.shiftReduce() > 0) {
      return new Membership(
          "LR(1)", false, "a shift/reduce conflict of LALR(1) is in the canonical table too");
    }
    return summary.hasConflicts()
        ? lr(LrTable.of(lalr.grammar(), LrMethod.LR1))
        : new Membership("LR(1)", true, "");
  }

  /** Linear grammars allow a nonterminal at one end of a right side, and terminals elsewhere. */
  private static Membership linear(
      Grammar grammar, String name, UnaryOperator<List<Symbol>> elsewhere) {
    return grammar.productions().stream()
        .filter(
            p ->
                p.length() > 0 && !elsewhere.apply(p.right()).stream().allMatch(Symbol::isTerminal))
        .findFirst()
        .map(production -> new Membership(name, false, "because of " + production))
        .orElse(new Membership(name, true, "so the language is regular"));
  }

  private static String join(Collection<?> things, String separator) {
    String more = things.size() > Conflict.MAX_CHOICES ? separator + "…" : "";
    return things.stream()
        .limit(Conflict.MAX_CHOICES)
        .map(Object::toString)
        .collect(joining(separator, "", more));
  }
}
