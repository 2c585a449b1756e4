package dev.lockstep.server.explorer;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.ambiguity.Classification;
import dev.lockstep.compiler.attribute.AttributeGrammar;
import dev.lockstep.compiler.attribute.Evaluation;
import dev.lockstep.compiler.display.ParseTrace;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Parser;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrParser;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.notation.AnnotatedGrammar;
import dev.lockstep.compiler.parse.ParseTree;
import dev.lockstep.compiler.parse.ParseTreeBuilder;
import dev.lockstep.compiler.parse.Sentence;
import dev.lockstep.compiler.parse.TableParser;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.topdown.BacktrackingParser;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** How a grammar parses the typed terminals. */
record ParsePanels(Query query, AnnotatedGrammar annotated) {
  private static final int MAX_FORMS = 20_000;

  void steps(Canvas canvas) {
    withSentence(
        canvas,
        sentence -> {
          if (isSearch()) {
            search(canvas, sentence);
            return;
          }
          List<List<String>> rows = new ArrayList<>(List.of(ParseTrace.COLUMNS));
          List<Diagnostic> errors =
              ParseTrace.trace(
                  parser(sentence),
                  sentence,
                  row -> {
                    // One more than is shown, so that the table says that it was cut.
                    if (rows.size() <= Canvas.MAX_ROWS + 1) {
                      rows.add(row);
                    }
                  });
          canvas.table(
              query.method().title()
                  + ". In a conflict the parser shifts, or chooses the first production",
              rows,
              false);
          canvas.diagnostics(errors, input());
          if (errors.isEmpty()) {
            draw(
                canvas,
                "The parse tree",
                ParseTreeBuilder.treeOf(sentence, parser(sentence)),
                node -> "");
          }
        });
  }

  private void search(Canvas canvas, Sentence sentence) {
    var strategy = BacktrackingParser.Strategy.valueOf(query.method().name());
    BacktrackingParser.Result result =
        new BacktrackingParser(annotated.grammar(), sentence.ids(), strategy).search(MAX_FORMS);
    String outcome =
        result.tree().isPresent()
            ? "found a derivation"
            : result.exhausted() ? "showed that there is no derivation" : "gave up";
    canvas.note(
        query.method().title()
            + " "
            + outcome
            + " after "
            + result.formsTried()
            + " sentential forms.");
    if (result.tree().isPresent()) {
      canvas.code(
          "The derivation",
          result.derivation().stream().map(Symbol::spell).collect(joining("\n⇒ ")));
      draw(canvas, "The parse tree", result.tree().get(), node -> "");
    }
  }

  void attributes(Canvas canvas) {
    if (annotated.annotations().isEmpty()) {
      return;
    }
    var grammar = new AttributeGrammar(query.source(), annotated);
    canvas.note(
        Classification.Membership.unless("S-attributed", grammar.objectionToS()).toString());
    canvas.note(
        Classification.Membership.unless("L-attributed", grammar.objectionToL()).toString());
    Sentence sentence;
    ParseTree tree;
    try {
      sentence = new Sentence(annotated.grammar(), input().text());
      tree = ParseTreeBuilder.treeOf(sentence, parser(sentence));
    } catch (RejectedException e) {
      canvas.note("There is no tree to evaluate: " + e.diagnostic().message() + ".");
      return;
    }
    var evaluation = new Evaluation(grammar, tree, sentence);
    draw(canvas, "The annotated tree", tree, evaluation::spellAt);
    canvas.code(
        "The order of evaluation",
        evaluation.steps().limit(Canvas.MAX_ROWS).collect(joining("\n")));
  }

  static void draw(
      Canvas canvas, String caption, ParseTree tree, Function<ParseTree, String> notes) {
    canvas.tree(
        caption,
        tree,
        node ->
            (node.symbol()
                    + (node.production() != null && node.children().isEmpty() ? " → ε " : " ")
                    + notes.apply(node))
                .strip(),
        ParseTree::children);
  }

  /** An error in the work is about the terminals, and not about the grammar. */
  private void withSentence(Canvas canvas, Consumer<Sentence> work) {
    try {
      work.accept(new Sentence(annotated.grammar(), input().text()));
    } catch (RejectedException e) {
      canvas.diagnostics(List.of(e.diagnostic()), input());
    }
  }

  private boolean isSearch() {
    return query.method() != Query.Method.LL1 && query.method().lr().isEmpty();
  }

  private TableParser parser(Sentence sentence) {
    return query.method() == Query.Method.LL1
        ? new Ll1Parser(new Ll1Table(annotated.grammar()), sentence.ids())
        : new LrParser(
            LrTable.of(annotated.grammar(), query.method().lr().orElse(LrMethod.LALR)),
            sentence.ids());
  }

  private Source input() {
    return Source.of("terminals", query.input());
  }
}
