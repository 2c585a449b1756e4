package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads EBNF as textbooks, Wirth, ISO 14977 and the W3C write it. They disagree about a few marks,
 * which are interpreted for each file by how its rules start and end.
 */
public final class EbnfReader {
  private static final int MAX_DEPTH = 200;

  /** The words of the file, and later those of the rule that is being read. */
  private List<Word> words;

  private final boolean quotesTerminals;

  /** ISO's rules open with {@code =}, and have commas between their symbols. */
  private final boolean iso;

  /** Marks that are terminals. */
  private Set<Word> literal = Set.of();

  private int next;
  private int depth;

  private EbnfReader(List<Word> words) {
    this.words = words;
    this.quotesTerminals = words.stream().anyMatch(EbnfWords::isQuoted);
    this.iso = words.size() > 1 && words.get(1).is("=");
  }

  /**
   * The rules of a file, in order.
   *
   * @throws RejectedException at the first error
   */
  public static List<Ebnf.Definition> read(Source source) {
    var reader = new EbnfReader(EbnfWords.of(source));
    return reader.rules(source).stream().map(reader::definition).toList();
  }

  /** The same, but it corrects and reports the slips of a grammar that was copied from a book. */
  static List<Ebnf.Definition> readAsMeant(Source source, Slips slips) {
    var reader = new EbnfReader(EbnfWords.of(source));
    List<WrittenRule> written = reader.rules(source);
    // Where terminals have quotes, a name without them is not a run of terminals.
    List<WrittenRule> rules = reader.quotesTerminals ? written : Spacing.ofEbnf(written, slips);
    rules = EmptyStrings.spelt(rules, !rules.equals(written), slips);
    reader.literal = LiteralMarks.in(rules, !reader.iso, slips);
    return rules.stream().map(reader::definition).toList();
  }

  /** rule: name arrow choice terminator? */
  private List<WrittenRule> rules(Source source) {
    if (words.isEmpty()) {
      throw RejectedException.syntax(0, 0, "the file has no rule; write one as 'S -> a { b }'");
    }
    if (!startsRule(0, source)) {
      throw words.get(0).syntaxError("expected a rule: a name, and then '->', '::=' or '='");
    }
    int[] heads = IntStream.range(0, words.size()).filter(i -> startsRule(i, source)).toArray();
    int[] ends = Arrays.copyOfRange(heads, 1, heads.length + 1);
    ends[ends.length - 1] = words.size();
    // A semicolon can be a terminal, unless terminals are quoted or it closes every rule.
    boolean terminated = quotesTerminals || iso || Arrays.stream(ends).allMatch(this::closesAt);
    List<WrittenRule> rules = new ArrayList<>();
    for (int i = 0; i < heads.length; i++) {
      Word head = words.get(heads[i]);
      int end = terminated && closesAt(ends[i]) ? ends[i] - 1 : ends[i];
      rules.add(new WrittenRule(head, head.offset(), words.subList(heads[i] + 2, end)));
    }
    return rules;
  }

  private Ebnf.Definition definition(WrittenRule rule) {
    Word head = rule.left();
    if (head.is("ε") || head.is("ϵ")) {
      throw head.semanticError("'ε' is reserved, so it cannot have a rule");
    }
    words = rule.body();
    next = 0;
    Ebnf body = choice();
    if (next < words.size()) {
      throw words.get(next).syntaxError("this closes nothing; for the terminal, use quotes");
    }
    return new Ebnf.Definition(nameOf(head), body, head.offset());
  }

  private boolean startsRule(int i, Source source) {
    if (i + 1 >= words.size() || !EbnfWords.isName(words.get(i))) {
      return false;
    }
    Word arrow = words.get(i + 1);
    boolean opensLikeTheFirst = (arrow.is("=") || arrow.is(":")) && arrow.is(words.get(1).text());
    return (Spellings.isArrow(arrow.text()) || opensLikeTheFirst)
        && (i == 0
            || closesAt(i)
            || source.lineOf(words.get(i - 1).offset()) < source.lineOf(arrow.offset()));
  }

  private boolean closesAt(int index) {
    return words.get(index - 1).is(";") || words.get(index - 1).is(".");
  }

  /** choice: sequence ('|' sequence)* */
  private Ebnf choice() {
    List<Ebnf> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (match("|"));
    return options.size() == 1 ? options.get(0) : new Ebnf.Choice(options);
  }

  /** sequence: (term ','?)* */
  private Ebnf sequence() {
    List<Ebnf> parts = new ArrayList<>();
    while (next < words.size() && !seesAnyOf("|)]}")) {
      parts.add(term());
      if (iso) {
        match(",");
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Ebnf.Sequence(parts);
  }

  /** term: primary ('*' | '+' | '?')* */
  private Ebnf term() {
    Ebnf term = primary();
    int outerDepth = depth;
    while (seesAnyOf("*+?")) {
      Word mark = words.get(next);
      if (!quotesTerminals && words.get(next - 1).end() < mark.offset()) {
        throw mark.syntaxError(
            "this could be a terminal or a repetition: quote it, or remove the space before it");
      }
      descend(words.get(next++));
      term = mark.is("?") ? new Ebnf.Maybe(term) : new Ebnf.Loop(term, mark.is("+"));
    }
    depth = outerDepth;
    return term;
  }

  /** primary: '(' choice ')' | '[' choice ']' | '{' choice '}' | quoted | symbol */
  private Ebnf primary() {
    Word word = words.get(next++);
    if (literal.contains(word)) {
      return new Ebnf.Name(word.text(), true);
    }
    return switch (word.text()) {
      case "(" -> enclosed(word, ")");
      case "[" -> new Ebnf.Maybe(enclosed(word, "]"));
      case "{" -> new Ebnf.Loop(enclosed(word, "}"), false);
      case "''", "\"\"" -> new Ebnf.Sequence(List.of());
      default -> symbol(word);
    };
  }

  private Ebnf symbol(Word word) {
    if (EbnfWords.isQuoted(word)) {
      return new Ebnf.Name(word.text().substring(1, word.text().length() - 1), true);
    }
    if (Spellings.isArrow(word.text()) || word.is(Grammar.END)) {
      throw word.syntaxError("unexpected '" + word.text() + "'; for the terminal, use quotes");
    }
    if ((iso && word.is("-")) || word.text().startsWith("..") || word.is("…")) {
      throw word.syntaxError("exceptions and ranges are not supported; for a terminal, use quotes");
    }
    return Spellings.isEmptyString(word.text())
        ? new Ebnf.Sequence(List.of())
        : new Ebnf.Name(nameOf(word), false);
  }

  private Ebnf enclosed(Word opening, String closing) {
    descend(opening);
    Ebnf body = choice();
    if (!match(closing)) {
      throw Cursor.neverClosed(opening.offset(), opening.text(), closing);
    }
    depth--;
    return body;
  }

  private void descend(Word word) {
    if (++depth > MAX_DEPTH) {
      throw word.syntaxError("the rule nests more than " + MAX_DEPTH + " deep");
    }
  }

  private static String nameOf(Word word) {
    return word.text().replace(' ', '-');
  }

  private boolean seesAnyOf(String marks) {
    return next < words.size()
        && !literal.contains(words.get(next))
        && words.get(next).text().length() == 1
        && marks.contains(words.get(next).text());
  }

  private boolean match(String mark) {
    boolean seen = seesAnyOf(mark);
    next += seen ? 1 : 0;
    return seen;
  }
}
