package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.display.AutomatonView;
import dev.lockstep.compiler.display.Format;
import dev.lockstep.compiler.display.LlView;
import dev.lockstep.compiler.display.LrView;
import dev.lockstep.compiler.display.SetView;
import dev.lockstep.compiler.grammar.Conflict;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.ll.Ll1Conflicts;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lookahead.LookaheadSets;
import dev.lockstep.compiler.lookahead.LookaheadTables;
import dev.lockstep.compiler.lr.ItemNfa;
import dev.lockstep.compiler.lr.LalrByMerging;
import dev.lockstep.compiler.lr.LalrBySlr;
import dev.lockstep.compiler.lr.Lr1ItemNfa;
import dev.lockstep.compiler.lr.LrAutomaton;
import dev.lockstep.compiler.lr.LrConflicts;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrTable;
import java.util.List;
import java.util.stream.Stream;

/** The phases that print a grammar's sets and parse tables. Conflicts go to standard error. */
final class TablePhases {
  static final Option LOOKAHEAD =
      Option.value("-k", "N", "terminals of lookahead, from 1 to " + LookaheadSets.MAX_K);

  private static final int MAX_EXPLAINED = 1000;

  private static final Option SUMMARY =
      Option.flag("--summary", "only the numbers of states and conflicts");
  private static final Option ROUTE =
      Option.choice(
          "--route",
          "by item sets, or by the subset construction on the NFA of items",
          "direct",
          "item-nfa");
  private static final Option LALR_ROUTE =
      Option.choice(
          "--route",
          "on the LR(0) automaton, by merging LR(1) states, or by the annotated grammar",
          "direct",
          "item-nfa",
          "merge",
          "annotated");

  private static final Option KIND_OF_ITEMS =
      Option.choice("--method", "items without a lookahead, or with one", "lr0", "lr1");

  private TablePhases() {}

  static List<Phase> all() {
    List<Option> textOptions = List.of(LOOKAHEAD, Formats.TEXT);
    return List.of(
        new Phase("first", "the FIRST sets", textOptions, TablePhases::first),
        new Phase("follow", "the FOLLOW sets", textOptions, TablePhases::follow),
        new Phase(
            "ll1",
            "the LL(1) table, or with -k the strong LL(k) table",
            textOptions,
            TablePhases::ll),
        lr(LrMethod.LR0, List.of(SUMMARY, ROUTE, Formats.ANY)),
        lr(LrMethod.SLR, List.of(SUMMARY, LOOKAHEAD, ROUTE, Formats.ANY)),
        lr(LrMethod.LALR, List.of(SUMMARY, LALR_ROUTE, Formats.ANY)),
        lr(LrMethod.LR1, List.of(SUMMARY, Formats.ANY)),
        new Phase(
            "item-nfa",
            "the NFA of LR(0) or LR(1) items",
            List.of(KIND_OF_ITEMS, Formats.ANY),
            TablePhases::itemNfa));
  }

  static int lookahead(Invocation call) {
    return (int) call.number(LOOKAHEAD, 1, LookaheadSets.MAX_K, 1);
  }

  private static ExitStatus first(Invocation call) {
    SetView.first(GrammarPhases.read(call), lookahead(call)).print(Formats.of(call), call.out());
    return ExitStatus.DONE;
  }

  private static ExitStatus follow(Invocation call) {
    SetView.follow(GrammarPhases.read(call), lookahead(call)).print(Formats.of(call), call.out());
    return ExitStatus.DONE;
  }

  private static ExitStatus ll(Invocation call) {
    Grammar grammar = GrammarPhases.read(call);
    if (lookahead(call) > 1) {
      LlView.of(new LookaheadSets(grammar, lookahead(call))).print(Formats.of(call), call.out());
      return ExitStatus.DONE;
    }
    var table = new Ll1Table(grammar);
    LlView.of(table).print(Formats.of(call), call.out());
    return explain(Ll1Conflicts.of(table), call);
  }

  private static Phase lr(LrMethod method, List<Option> options) {
    return new Phase(
        method.phase(), "the " + method.title() + " table", options, call -> lr(method, call));
  }

  private static ExitStatus lr(LrMethod method, Invocation call) {
    LrAutomaton automaton = automaton(GrammarPhases.read(call), method, call.choice(LALR_ROUTE));
    if (lookahead(call) > 1) {
      return slrK(automaton, call);
    }
    LrTable table = LrTable.of(automaton);
    if (call.has(SUMMARY)) {
      LrView.print(table.summary(), call.out());
      return ExitStatus.DONE;
    }
    LrView.of(table).print(Formats.of(call), call.out());
    return explain(LrConflicts.of(table), call);
  }

  private static LrAutomaton automaton(Grammar grammar, LrMethod method, String route) {
    return switch (route) {
      case "item-nfa" -> new ItemNfa(grammar).automaton(method);
      case "merge" -> LalrByMerging.of(grammar);
      case "annotated" -> new LalrBySlr(grammar).automaton();
      default -> LrAutomaton.of(grammar, method);
    };
  }

  private static ExitStatus slrK(LrAutomaton automaton, Invocation call) {
    var sets = new LookaheadSets(automaton.grammar(), lookahead(call));
    if (call.has(SUMMARY)) {
      LrView.print(LookaheadTables.slrSummary(sets, automaton), call.out());
    } else {
      LrView.ofSlr(sets, automaton).print(Formats.of(call), call.out());
    }
    return ExitStatus.DONE;
  }

  private static ExitStatus itemNfa(Invocation call) {
    Grammar grammar = GrammarPhases.read(call);
    boolean withLookaheads = call.choice(KIND_OF_ITEMS).equals("lr1");
    AutomatonView view =
        withLookaheads
            ? AutomatonView.ofLr1Items(new Lr1ItemNfa(grammar))
            : AutomatonView.of(new ItemNfa(grammar));
    view.print(Formats.of(call), call.out());
    if (withLookaheads && Formats.of(call) == Format.PLAIN) {
      // The edges alone do not show the lookaheads.
      for (int state = 0; state < view.automaton().stateCount(); state++) {
        call.out().print("item " + state + " " + view.notes().apply(state) + "\n");
      }
    }
    return ExitStatus.DONE;
  }

  /** The table is flushed first, so that in a terminal the two outputs do not interleave. */
  static ExitStatus explain(Stream<Conflict> conflicts, Invocation call) {
    call.out().flush();
    List<Conflict> first = conflicts.limit(MAX_EXPLAINED + 1).toList();
    first.stream()
        .limit(MAX_EXPLAINED)
        .forEach(conflict -> call.err().print(conflict.render(call.source())));
    if (first.size() > MAX_EXPLAINED) {
      call.err()
          .print("There are more conflicts; only the first " + MAX_EXPLAINED + " are explained.\n");
    }
    return ExitStatus.DONE;
  }
}
