package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.ambiguity.Classification;
import dev.lockstep.compiler.attribute.AttributeGrammar;
import dev.lockstep.compiler.attribute.Evaluation;
import dev.lockstep.compiler.display.Format;
import dev.lockstep.compiler.display.TreeView;
import dev.lockstep.compiler.parse.ParseTree;
import dev.lockstep.compiler.parse.ParseTreeBuilder;
import dev.lockstep.compiler.parse.Sentence;
import dev.lockstep.compiler.parse.TableParser;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** The phases of a grammar with attribute equations. */
final class AttributePhases {
  private static final Option METHOD =
      Option.choice("--method", "the table to parse with", "lalr", "ll1", "lr0", "slr", "lr1");
  private static final Option SHOW =
      Option.choice(
          "--show",
          "the root's attributes, all attributes in evaluation order, or the annotated tree",
          "root",
          "steps",
          "tree",
          "dot");

  private AttributePhases() {}

  static List<Phase> all() {
    return List.of(
        new Phase(
            "attributes",
            "the attributes, and whether the grammar is S- or L-attributed",
            List.of(),
            AttributePhases::describe),
        new Phase(
            "evaluate",
            "the attributes of the terminals on standard input",
            List.of(METHOD, SHOW),
            AttributePhases::evaluate));
  }

  private static AttributeGrammar read(Invocation call) {
    return new AttributeGrammar(call.source(), GrammarPhases.readAnnotated(call));
  }

  private static ExitStatus describe(Invocation call) {
    AttributeGrammar grammar = read(call);
    for (AttributeGrammar.Attribute attribute : grammar.attributes()) {
      call.out().print(attribute + (attribute.synthesised() ? ": synthesised\n" : ": inherited\n"));
    }
    call.out()
        .print(Classification.Membership.unless("S-attributed", grammar.objectionToS()) + "\n");
    call.out()
        .print(Classification.Membership.unless("L-attributed", grammar.objectionToL()) + "\n");
    return ExitStatus.DONE;
  }

  private static ExitStatus evaluate(Invocation call) throws IOException {
    AttributeGrammar grammar = read(call);
    Function<Sentence, TableParser> parsers =
        ParsePhase.parsers(grammar.grammar(), call.choice(METHOD), call);
    return call.about(
        call.input(),
        input -> {
          var sentence = new Sentence(grammar.grammar(), input.source().text());
          ParseTree tree = ParseTreeBuilder.treeOf(sentence, parsers.apply(sentence));
          return call.about(
              call.source(), file -> show(new Evaluation(grammar, tree, sentence), tree, file));
        });
  }

  private static ExitStatus show(Evaluation evaluation, ParseTree tree, Invocation call) {

    switch (call.choice(SHOW)) {
      case "root" ->
          evaluation
              .valuesAt(tree)
              .forEach(
                  (name, value) ->
                      call.out().print(tree.symbol() + "." + name + " = " + value + "\n"));
      case "steps" -> evaluation.steps().forEach(line -> call.out().print(line + "\n"));
      default ->
          new TreeView(List.of(tree), evaluation::spellAt)
              .print(call.choice(SHOW).equals("dot") ? Format.DOT : Format.TABLE, call.out());
    }
    return ExitStatus.DONE;
  }
}
