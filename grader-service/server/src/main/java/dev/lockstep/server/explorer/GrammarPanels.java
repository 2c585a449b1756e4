package dev.lockstep.server.explorer;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.ambiguity.AmbiguitySearch;
import dev.lockstep.compiler.ambiguity.BoundedLanguage;
import dev.lockstep.compiler.ambiguity.Classification;
import dev.lockstep.compiler.diagram.SyntaxDiagrams;
import dev.lockstep.compiler.display.LlView;
import dev.lockstep.compiler.display.LrView;
import dev.lockstep.compiler.display.SetView;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Conflicts;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lr.ItemSets;
import dev.lockstep.compiler.lr.LrConflicts;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrState;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.notation.Ebnf;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.notation.Reading;
import dev.lockstep.compiler.transform.LeftFactoring;
import dev.lockstep.compiler.transform.LeftRecursionRemoval;
import dev.lockstep.compiler.transform.Simplification;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What there is to see in a grammar by itself. */
record GrammarPanels(Query query, Grammar grammar) {
  private static final int AMBIGUITY_LENGTH = 9;

  /** Small, so that a search that finds nothing leaves time for the other panels. */
  private static final int AMBIGUITY_STEPS = 100_000;

  static void explore(Exploration exploration) {
    exploration
        .read((source, warnings) -> GrammarFiles.readAnnotated(source, Reading.AS_MEANT, warnings))
        .ifPresent(
            annotated -> {
              var own = new GrammarPanels(exploration.query(), annotated.grammar());
              var parsing = new ParsePanels(exploration.query(), annotated);
              exploration.stage(Stage.DIAGRAM, own::diagrams);
              exploration.stage(Stage.SETS, own::sets);
              exploration.stage(Stage.LL_TABLE, own::llTable);
              exploration.stage(Stage.LR_TABLE, own::lrTable);
              exploration.stage(Stage.PARSE, parsing::steps);
              exploration.stage(Stage.ATTRIBUTES, parsing::attributes);
              exploration.stage(Stage.CLASSES, own::classes);
              exploration.stage(Stage.REWRITES, own::rewrites);
            });
  }

  private void diagrams(Canvas canvas) {
    List<Ebnf.Definition> rules =
        GrammarFiles.readAsEbnf(query.source(), Reading.AS_MEANT, warning -> {});
    canvas.picture("A syntax diagram of each rule", new SyntaxDiagrams(rules).svg(rules));
    if (query.notation() != Query.Notation.BNF) {
      canvas.code("As BNF", grammar.toString());
    }
  }

  private void sets(Canvas canvas) {
    Function<Symbol, String> first = SetView.first(grammar, 1).members();
    Function<Symbol, String> follow = SetView.follow(grammar, 1).members();
    List<List<String>> rows = new ArrayList<>(List.of(List.of("", "FIRST", "FOLLOW")));
    grammar
        .nonterminals()
        .forEach(
            symbol -> rows.add(List.of(symbol.name(), first.apply(symbol), follow.apply(symbol))));
    canvas.table("ε marks a nullable symbol, and $ is the end of the input", rows, false);
  }

  private void llTable(Canvas canvas) {
    var table = new Ll1Table(grammar);
    canvas.table(
        "The right side to expand, by nonterminal and lookahead",
        LlView.of(table).grid().rows(),
        true);
    canvas.conflicts(Ll1Conflicts.of(table));
  }

  /** The table of the chosen method, or LALR(1)'s if that is a top-down one. */
  private void lrTable(Canvas canvas) {
    LrTable table = LrTable.of(grammar, query.method().lr().orElse(LrMethod.LALR));
    List<LrState> states = table.automaton().states();
    String title = table.automaton().method().title();
    canvas.graph(
        "The " + title + " automaton. A marked state has a conflict",
        states.size(),
        state -> states.get(state).accepts(),
        table::hasConflict,
        state -> {
          LrState from = states.get(state);
          return IntStream.range(0, from.transitionCount())
              .mapToObj(
                  i ->
                      Canvas.edge(
                          state, grammar.symbol(from.symbolAt(i)).name(), from.targetAt(i)));
        });
    var itemSets = new ItemSets(table.automaton());
    canvas.code(
        "Item sets",
        IntStream.range(0, Math.min(states.size(), Canvas.MAX_ROWS))
            .mapToObj(state -> "state " + state + "\n  " + String.join("\n  ", itemSets.of(state)))
            .collect(joining("\n")));
    canvas.code(
        "Productions",
        grammar.productions().stream().map(p -> (p.id() + 1) + "  " + p).collect(joining("\n")));
    canvas.table(
        "The " + title + " table: s5 shifts to state 5, and r2 reduces by production 2",
        LrView.of(table).grid().rows(),
        true);
    canvas.conflicts(LrConflicts.of(table));
  }

  private void classes(Canvas canvas) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Class", "Member", "Reason")));
    for (Classification.Membership each : Classification.of(grammar)) {
      rows.add(
          List.of(each.name(), each.member() ? "yes" : "no", each.reason().replace("; ", "\n")));
    }
    canvas.table("Precedence declarations do not count here", rows, false);
    AmbiguitySearch search = AmbiguitySearch.upTo(grammar, AMBIGUITY_LENGTH, AMBIGUITY_STEPS);
    if (search.found().isPresent()) {
      BoundedLanguage.Ambiguity found = search.found().get();
      canvas.note(
          "It is ambiguous. A shortest sentence with two trees is: "
              + Symbol.spell(found.first().frontier()));
      ParsePanels.draw(canvas, "One tree", found.first(), node -> "");
      ParsePanels.draw(canvas, "The other", found.second(), node -> "");
    } else if (search.searchedLength() >= 0) {
      canvas.note("No sentence up to length " + search.searchedLength() + " has two parse trees.");
    }
  }

  private void rewrites(Canvas canvas) {
    canvas.code("Left factored", LeftFactoring.of(grammar).toString());
    canvas.code("Without left recursion", LeftRecursionRemoval.of(grammar).toString());
    canvas.code("Without ε-rules", Simplification.withoutEpsilonRules(grammar).toString());
  }
}
