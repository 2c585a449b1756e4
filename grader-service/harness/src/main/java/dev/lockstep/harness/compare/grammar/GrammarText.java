package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Recursion;
import dev.lockstep.compiler.notation.Ebnf;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.source.Position;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Excerpts;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A grammar as it was printed. */
record GrammarText(Source source, Grammar grammar) {
  static GrammarText ofBnf(String output) throws MalformedException {
    return read(Source.of("output.bnf", output));
  }

  static GrammarText ofEbnf(String output) throws MalformedException {
    return read(Source.of("output.ebnf", output));
  }

  private static GrammarText read(Source source) throws MalformedException {
    try {
      return new GrammarText(source, GrammarFiles.read(source));
    } catch (RejectedException e) {
      Position at = source.position(e.diagnostic().offset());
      throw new MalformedException(
          new Line(at.line(), source.line(at.line())),
          at.column(),
          e.diagnostic().length(),
          "It must be %s: %s."
              .formatted(
                  source.extension().toUpperCase(Locale.ROOT),
                  Printable.line(e.diagnostic().message())));
    }
  }

  /** A wrong answer, with a picture of the production that should have gone. */
  Judgement wrongAt(Production production, String message) {
    Position at = source.position(production.offset());
    var line = new Line(at.line(), source.line(at.line()));
    return GrammarQuestion.wrong(
        "property",
        message,
        new Difference.Place("Your grammar", Excerpts.of(line, at.column(), 1)));
  }

  Optional<Judgement> leftRecursion() {
    return loop("is still left recursive", Recursion.onTheLeft(grammar));
  }

  /**
   * For each recursive rule of EBNF, a production that leads back to it. A repetition is recursive
   * once it is turned into BNF, so only the rules that were written count.
   */
  List<Production> waysBack(Recursion recursion) {
    return GrammarFiles.readAsEbnf(source).stream()
        .map(Ebnf.Definition::name)
        .distinct()
        .flatMap(name -> grammar.symbol(name).flatMap(recursion::wayBackTo).stream())
        .toList();
  }

  Optional<Judgement> cycle() {
    return loop("can still derive itself alone", Recursion.inCycles(grammar));
  }

  private Optional<Judgement> loop(String complaint, Recursion recursion) {
    List<Production> loop = recursion.example();
    String steps = loop.stream().limit(8).map(Production::toString).collect(joining(", then "));
    return loop.stream()
        .findFirst()
        .map(first -> wrongAt(first, first.left() + " " + complaint + ": " + steps + "."));
  }
}
