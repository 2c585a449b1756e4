package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.display.Format;
import dev.lockstep.compiler.display.ParseTrace;
import dev.lockstep.compiler.display.TreeView;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Conflicts;
import dev.lockstep.compiler.ll.Ll1Parser;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lr.LrConflicts;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrParser;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.parse.ParseTree;
import dev.lockstep.compiler.parse.ParseTreeBuilder;
import dev.lockstep.compiler.parse.Sentence;
import dev.lockstep.compiler.parse.TableParser;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.topdown.BacktrackingParser;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** {@code refc parse}: runs one of the parsers on the terminals from standard input. */
final class ParsePhase {
  private static final int MAX_DERIVED_SYMBOLS = 10_000_000;
  private static final int MAX_FORMS = 1_000_000;

  private static final Option METHOD =
      Option.choice(
          "--method",
          "the table to parse with, or the order of a backtracking search",
          "lalr",
          "ll1",
          "lr0",
          "slr",
          "lr1",
          "bfs",
          "leftmost-bfs",
          "leftmost-dfs");
  private static final Option SHOW =
      Option.choice(
          "--show",
          "the steps, a derivation, or the parse tree",
          "steps",
          "leftmost",
          "rightmost",
          "tree");
  private static final Option LIMIT =
      Option.value(
          "--limit",
          "N",
          "how many sentential forms a search may try; "
              + BacktrackingParser.DEFAULT_MAX_FORMS
              + " by default");

  private ParsePhase() {}

  static Phase phase() {
    return new Phase(
        "parse",
        "parses the terminals on standard input",
        List.of(METHOD, SHOW, LIMIT, Formats.ANY),
        ParsePhase::run);
  }

  private static ExitStatus run(Invocation call) throws IOException {
    Grammar grammar = GrammarPhases.read(call);
    String method = call.choice(METHOD);
    for (BacktrackingParser.Strategy strategy : BacktrackingParser.Strategy.values()) {
      if (strategy.method().equals(method)) {
        return call.about(call.input(), input -> search(grammar, strategy, input));
      }
    }
    Function<Sentence, TableParser> parsers = parsers(grammar, method, call);
    return call.about(
        call.input(),
        input -> {
          var sentence = new Sentence(grammar, input.source().text());
          if (!shown(call).equals("steps")) {
            return show(ParseTreeBuilder.treeOf(sentence, parsers.apply(sentence)), call);
          }
          List<Diagnostic> errors =
              ParseTrace.print(parsers.apply(sentence), sentence, Formats.of(call), call.out());
          return input.report(errors);
        });
  }

  /** Builds a method's table, and warns of its first conflict, which the parser will resolve. */
  static Function<Sentence, TableParser> parsers(Grammar grammar, String method, Invocation call) {
    Optional<LrMethod> lr = LrMethod.ofPhase(method);
    if (lr.isPresent()) {
      LrTable table = LrTable.of(grammar, lr.get());
      TablePhases.explain(LrConflicts.of(table).limit(1), call);
      return sentence -> new LrParser(table, sentence.ids());
    }
    var table = new Ll1Table(grammar);
    TablePhases.explain(Ll1Conflicts.of(table).limit(1), call);
    return sentence -> new Ll1Parser(table, sentence.ids());
  }

  private static ExitStatus search(
      Grammar grammar, BacktrackingParser.Strategy strategy, Invocation input) {
    var sentence = new Sentence(grammar, input.source().text());
    int limit = (int) input.number(LIMIT, 1, MAX_FORMS, BacktrackingParser.DEFAULT_MAX_FORMS);
    BacktrackingParser.Result result =
        new BacktrackingParser(grammar, sentence.ids(), strategy).search(limit);
    if (shown(input).equals("steps")) {
      result.derivation().forEach(form -> input.out().print(Symbol.spell(form) + "\n"));
      input.out().print("forms tried: " + result.formsTried() + "\n");
    } else if (result.tree().isPresent()) {
      return show(result.tree().get(), input);
    }
    if (result.tree().isPresent()) {
      return ExitStatus.DONE;
    }
    String message =
        result.exhausted()
            ? "the grammar does not derive this sentence"
            : BacktrackingParser.LIMIT_MESSAGE
                + ", after "
                + result.formsTried()
                + " sentential forms";
    return input.report(List.of(sentence.errorAt(0, message)));
  }

  private static ExitStatus show(ParseTree tree, Invocation call) {
    boolean leftmost = shown(call).equals("leftmost");
    if (shown(call).equals("tree")) {
      TreeView.of(tree).print(Formats.of(call), call.out());
    } else if (tree.derivationSize(leftmost) > MAX_DERIVED_SYMBOLS) {
      throw RejectedException.tooLarge(
          "the derivation has more than " + MAX_DERIVED_SYMBOLS + " symbols; use --show tree");
    } else {
      tree.derive(leftmost, form -> call.out().print(Symbol.spell(form) + "\n"));
    }
    return ExitStatus.DONE;
  }

  /** Only a tree can be drawn. */
  private static String shown(Invocation call) {
    if (Formats.of(call) != Format.DOT) {
      return call.choice(SHOW);
    }
    if (!call.value(SHOW).orElse("tree").equals("tree")) {
      throw new WrongCallException(
          "--format dot draws the tree, so it cannot be used with another --show");
    }
    return "tree";
  }
}
