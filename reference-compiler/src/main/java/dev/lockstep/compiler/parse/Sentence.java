package dev.lockstep.compiler.parse;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.notation.Spellings;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The terminals to parse, as they were typed: between blanks, with or without a final {@code $}.
 */
public final class Sentence {
  private static final int MAX_TERMINALS = 100_000;

  private final Grammar grammar;
  private final IntList terminals = new IntList();
  private final List<String> values = new ArrayList<>();
  private final IntList starts = new IntList();
  private final IntList ends = new IntList();

  /**
   * Reads the words of a text. A word such as {@code num=42} is a terminal with a value.
   *
   * @throws RejectedException about the text, if a word is not a terminal of the grammar
   */
  public Sentence(Grammar grammar, String text) {
    this.grammar = grammar;
    var in = new Cursor(text);
    IntPredicate blank = c -> Character.isBmpCodePoint(c) && Spellings.isBlank((char) c);
    for (in.takeWhile(blank); !in.atEnd(); in.takeWhile(blank)) {
      int start = in.offset();
      add(in.takeWhile(blank.negate()), start);
    }
    if (!terminals.isEmpty() && terminals.last() == grammar.end().id()) {
      terminals.removeLast();
    }
    for (int i = 0; i < terminals.size(); i++) {
      if (terminals.get(i) == grammar.end().id()) {
        throw RejectedException.syntax(starts.get(i), 1, "the end of input can only come last");
      }
    }
  }

  private void add(String word, int start) {
    int equals = grammar.terminalSpelt(word).isPresent() ? -1 : word.indexOf('=', 1);
    Optional<Symbol> terminal =
        grammar.terminalSpelt(equals < 0 ? word : word.substring(0, equals));
    if (terminal.isEmpty() && Spellings.isEmptyString(word)) {
      return;
    }
    if (terminal.isEmpty()) {
      String message = "'" + word + "' is no terminal of the grammar; put spaces between terminals";
      throw new RejectedException(
          Diagnostic.error(Diagnostic.Kind.LEXICAL, start, word.length(), message));
    }
    if (terminals.size() == MAX_TERMINALS) {
      throw RejectedException.syntax(start, 1, "there are over " + MAX_TERMINALS + " terminals");
    }
    terminals.add(terminal.get().id());
    values.add(word.substring(equals + 1));
    starts.add(start);
    ends.add(start + word.length());
  }

  public int[] ids() {
    return terminals.toArray();
  }

  public int length() {
    return terminals.size();
  }

  /** The terminal at a position, or {@code $} at the end. */
  public Symbol at(int position) {
    return position < length() ? grammar.symbol(terminals.get(position)) : grammar.end();
  }

  /** What followed the terminal's {@code =}, or else its word. */
  public String valueAt(int position) {
    return values.get(position);
  }

  /** A syntax error at a terminal, or at the end just after the last. */
  public Diagnostic errorAt(int position, String message) {
    int start = position < length() ? starts.get(position) : ends.isEmpty() ? 0 : ends.last();
    int end = position < length() ? ends.get(position) : start;
    return Diagnostic.error(Diagnostic.Kind.SYNTAX, start, end - start, message);
  }

  /** The usual error message of a table-driven parser. */
  public Diagnostic unexpectedAt(int position, BitSet expected) {
    String found = position < length() ? "'" + at(position) + "'" : "end of input";
    String wanted = Symbol.spell(grammar.symbolsIn(expected));
    return errorAt(
        position,
        "unexpected " + found + (expected.isEmpty() ? "" : "; expected one of: " + wanted));
  }
}
