package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.GrammarBuilder;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reads textbook BNF: {@code E -> E + T | T}, with symbols between spaces. */
final class BnfReader {
  private final Source source;
  private final Consumer<Diagnostic> warnings;

  /** The alternatives as written. Later lines may still add to the last. */
  private final List<WrittenRule> alternatives = new ArrayList<>();

  private BnfReader(Source source, Consumer<Diagnostic> warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  static AnnotatedGrammar read(Source source, Consumer<Diagnostic> warnings) {
    var reader = new BnfReader(source, warnings);
    reader.readLines(BnfLines.of(source, warnings));
    return reader.build();
  }

  /** The same, but it corrects and reports the slips of a grammar that was copied from a book. */
  static AnnotatedGrammar readAsMeant(Source source, Consumer<Diagnostic> warnings, Slips slips) {
    var reader = new BnfReader(source, warnings);
    reader.readLines(BracketedNames.joined(BnfLines.of(source, warnings), slips));
    if (!reader.alternatives.isEmpty()) {
      reader.mend(slips);
    }
    return reader.build();
  }

  /** Throws unless each line is a rule or continues a rule. */
  static void checkLines(Source source) {
    new BnfReader(source, warning -> {}).readLines(BnfLines.of(source, warning -> {}));
  }

  private void mend(Slips slips) {
    List<WrittenRule> rules = Spacing.ofBnf(alternatives, slips);
    boolean respaced = !rules.equals(alternatives);
    if (source.text().indexOf('|') < 0) {
      rules = EmptyStrings.withSlashesAsBars(rules, slips);
    }
    rules = EmptyStrings.spelt(EmptyStrings.withoutEmptyQuotes(rules, slips), respaced, slips);
    alternatives.clear();
    for (WrittenRule rule : rules) {
      alternatives.add(rule.with(new ArrayList<>()));
      append(rule.body());
    }
  }

  private void readLines(List<List<Word>> lines) {
    boolean afterMark = false;
    for (int i = 0; i < lines.size(); i++) {
      List<Word> words = new ArrayList<>(lines.get(i));
      if (words.size() == 1 && !isMark(words.get(0)) && i + 1 < lines.size()) {
        boolean arrowOnNextLine = Spellings.isArrow(lines.get(i + 1).get(0).text());
        if (arrowOnNextLine) {
          words.addAll(lines.get(++i));
        }
      }
      readLine(words, afterMark);
      afterMark = isMark(words.get(words.size() - 1));
    }
  }

  /** line: LEFT arrow words | '|' words | arrow words | words that go on from the line above */
  private void readLine(List<Word> words, boolean afterMark) {
    Word first = words.get(0);
    if (!isMark(first) && words.size() > 1 && Spellings.isArrow(words.get(1).text())) {
      if (first.is(Grammar.EPSILON) || first.is(Grammar.END)) {
        throw first.semanticError("'" + first.text() + "' is reserved, so it cannot have a rule");
      }
      alternatives.add(new WrittenRule(first, first.offset(), new ArrayList<>()));
      append(words.subList(2, words.size()));
    } else if (alternatives.isEmpty()) {
      throw missingArrow(words);
    } else if (isMark(first)) {
      startAlternative(first);
      append(words.subList(1, words.size()));
    } else if (words.stream().noneMatch(word -> Spellings.isArrow(word.text()))
        && (afterMark || column(first) > column(last().left()))) {
      append(words);
    } else {
      throw missingArrow(words);
    }
  }

  private RejectedException missingArrow(List<Word> words) {
    Word first = words.get(0);
    if (isMark(first)) {
      return first.syntaxError("expected a nonterminal before '" + first.text() + "'");
    }
    if (words.stream().anyMatch(word -> Spellings.isArrow(word.text()))) {
      return words.get(1).syntaxError("a rule's left side is one symbol, with no spaces in it");
    }
    String expected = "expected '->' after '" + first.text() + "'";
    return words.size() == 1
        ? RejectedException.syntax(first.end(), 1, expected)
        : words.get(1).syntaxError(expected + ", but found '" + words.get(1).text() + "'");
  }

  private void append(List<Word> words) {
    for (Word word : words) {
      if (word.is("|")) {
        startAlternative(word);
      } else {
        last().body().add(word);
      }
    }
  }

  private void startAlternative(Word mark) {
    alternatives.add(new WrittenRule(last().left(), mark.offset(), new ArrayList<>()));
  }

  private AnnotatedGrammar build() {
    if (alternatives.isEmpty()) {
      throw RejectedException.syntax(0, 0, "the file has no rule; write one as 'S -> a S b | ε'");
    }
    var builder = new GrammarBuilder();
    String start = alternatives.get(0).left().text();
    boolean startIsUsed =
        alternatives.stream().anyMatch(a -> a.body().stream().anyMatch(word -> word.is(start)));
    Set<String> nonterminals = WrittenRule.nonterminals(alternatives);
    List<AnnotatedGrammar.Annotation> annotations = new ArrayList<>();
    for (int id = 0; id < alternatives.size(); id++) {
      WrittenRule alternative = alternatives.get(id);
      List<String> right = new ArrayList<>();
      for (Word word : alternative.body()) {
        if (word.text().startsWith(BnfLines.ANNOTATION)) {
          annotations.add(new AnnotatedGrammar.Annotation(id, word.offset() + 2, word.end() - 2));
        } else if (word.is(Grammar.END)) {
          dropEndMarker(word, alternative, !startIsUsed && alternative.left().is(start));
        } else if (!Spellings.isEmptyString(word.text()) || nonterminals.contains(word.text())) {
          warnIfSuspect(word);
          right.add(word.text());
        }
      }
      builder.add(new Rule(alternative.left().text(), right), null, alternative.offset());
    }
    return new AnnotatedGrammar(builder.build(), annotations);
  }

  /** Some books write the augmenting rule out, as {@code S -> E $}. */
  private void dropEndMarker(Word marker, WrittenRule alternative, boolean isTopRule) {
    if (!isTopRule || alternative.body().indexOf(marker) < alternative.body().size() - 1) {
      throw marker.semanticError(
          "'$' is the end of input and cannot stand here; for a dollar sign, write it in quotes");
    }
    warnings.accept(marker.warning("'$' is left out: the end of input always follows the start"));
  }

  private void warnIfSuspect(Word word) {
    String text = word.text();
    if (text.indexOf('|') >= 0 && !text.matches("['\"].*['\"]|\\p{Punct}+")) {
      warnings.accept(word.warning("'" + text + "' is read as one symbol; put spaces round '|'"));
    } else if (Spellings.isArrow(text)) {
      warnings.accept(
          word.warning("this arrow is read as a terminal; give each rule its own line"));
    }
  }

  private WrittenRule last() {
    return alternatives.get(alternatives.size() - 1);
  }

  private int column(Word word) {
    return source.position(word.offset()).column();
  }

  private static boolean isMark(Word word) {
    return word.is("|") || Spellings.isArrow(word.text());
  }
}
