package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.notation.Spellings;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A question about a grammar, once it is known to have just one right answer. */
public record GrammarQuestion(Question question, Source source, Grammar grammar) {

  /** For a phase whose answer does not depend on what helper nonterminals are called. */
  static GrammarQuestion of(Question question) throws UnfitTestException {
    Source source = question.source();
    var test = new GrammarQuestion(question, source, GrammarFiles.read(source));
    for (Diagnostic useless : SymbolFacts.uselessSymbolWarnings(test.grammar)) {
      String cause = StrictGrammars.warning(question).map(slips -> ". See " + slips).orElse("");
      throw test.unfit(
          useless.offset(),
          useless.message() + "; textbooks treat useless symbols in different ways" + cause);
    }
    Set<Rule> seen = new HashSet<>();
    for (Production production : test.grammar.productions()) {
      if (!seen.add(Rule.of(production))) {
        throw test.unfit(production.offset(), production + " is in the grammar twice");
      }
    }
    if (!test.option("--format").orElse("plain").equals("plain")) {
      throw new UnfitTestException(0, "only --format plain can be marked");
    }
    return test;
  }

  /** For a phase whose answer names every production, or depends on their shape. */
  public static GrammarQuestion asWritten(Question question) throws UnfitTestException {
    GrammarQuestion test = of(question);
    if (question.extension().equals("ebnf")) {
      throw new UnfitTestException(0, "the answer depends on how EBNF is turned into BNF");
    }
    for (Production production : test.grammar.productions()) {
      if (production.left().name().startsWith("$@")) {
        throw test.unfit(
            production.offset(), "a mid-rule action adds a nonterminal with no standard name");
      }
    }
    return test;
  }

  UnfitTestException unfit(int offset, String message) {
    return new UnfitTestException(source.lineOf(offset), Printable.block(message, 500));
  }

  /** The value of one of the group's options. */
  Optional<String> option(String name) {
    return Marking.option(question.marking().options(), name);
  }

  /** The standard input as a string of the grammar's symbols, by their names. */
  List<String> symbolsOfInput() {
    return Pattern.compile("[\\s\\h]++")
        .splitAsStream(Source.decode("", question.stdin()).text())
        .flatMap(word -> grammar.symbol(word).or(() -> grammar.terminalSpelt(word)).stream())
        .map(Symbol::name)
        .toList();
  }

  int lookahead() {
    return Integer.parseInt(option("-k").orElse("1"));
  }

  /**
   * Symbols as the reference spells them: between spaces, and ε for none however it was written.
   */
  String spell(List<String> words) {
    var spelt = new StringJoiner(" ").setEmptyValue(Grammar.EPSILON);
    for (String word : words) {
      if (!Spellings.isEmptyString(word) || grammar.symbol(word).isPresent()) {
        spelt.add(word);
      }
    }
    return spelt.toString();
  }

  /** {@code A -> α} as the reference spells it; empty if the words are not of that form. */
  Optional<String> spellProduction(List<String> words) {
    return words.size() < 2 || !Spellings.isArrow(words.get(1))
        ? Optional.empty()
        : Optional.of(words.get(0) + " -> " + spell(words.subList(2, words.size())));
  }

  /** {@code {a, b}} */
  String spell(BitSet terminals) {
    return grammar.symbolsIn(terminals).stream().map(Symbol::name).collect(joining(", ", "{", "}"));
  }

  /** The parts of a line between words that are a bare bar, which is never a symbol. */
  static List<List<String>> splitAtBars(List<String> words) {
    List<List<String>> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= words.size(); i++) {
      if (i == words.size() || words.get(i).equals("|")) {
        parts.add(words.subList(start, i));
        start = i + 1;
      }
    }
    return parts;
  }

  /** A wrong answer. The message may hold anything from the output, so it is made safe here. */
  static Judgement wrong(String way, String message, @Nullable Difference picture) {
    return Judgement.wrong(Printable.block(message, 700), picture).by(way);
  }
}
