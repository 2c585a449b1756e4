package dev.lockstep.harness.compare.front;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Alignment;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.AnswerKey;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Excerpts;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Token streams are equal when kinds, lexemes and lines are, and columns if the group asks. */
public final class TokenComparison implements Comparison {
  private static final String FORM = "LINE:COL KIND LEXEME, such as '1:6 identifier x'";
  private static final Pattern TOKEN =
      Pattern.compile("(?s)[ \t]*+(\\d{1,9}+):(\\d{1,9}+)[ \t]++([^ \t]++)[ \t]*+(.*)");

  private record Token(int line, int column, String kind, String lexeme) {
    boolean spells(Token other) {
      return kind.equals(other.kind) && lexeme.equals(other.lexeme);
    }

    String described() {
      return Printable.line(kind) + " " + Printable.quote(lexeme);
    }

    @Override
    public String toString() {
      return line + ":" + column + " " + kind + " " + lexeme;
    }
  }

  private final Function<Question, Source> scannedText;

  /** The function gives the text that was scanned: the file, or the standard input. */
  public TokenComparison(Function<Question, Source> scannedText) {
    this.scannedText = scannedText;
  }

  @Override
  public boolean marksOutputBeforeError() {
    return true;
  }

  @Override
  public AnswerKey key(Question question, Answer reference) throws UnfitTestException {
    List<Token> expected = OutputReader.readReference(TokenComparison::read, reference);
    Source source = scannedText.apply(question);
    boolean columns = question.marking().columns();
    return output ->
        Alignment.of(
                expected,
                read(output),
                (a, b) ->
                    a.spells(b) && a.line() == b.line() && (!columns || a.column() == b.column()),
                Token::toString)
            .map(difference -> explain(difference, source))
            .orElse(Judgement.PASSED);
  }

  private static List<Token> read(String output) throws MalformedException {
    List<Token> tokens = new ArrayList<>();
    for (Line line : Line.nonBlank(output)) {
      Matcher parts = TOKEN.matcher(line.text());
      if (!parts.matches()) {
        throw new MalformedException(line, FORM);
      }
      tokens.add(
          new Token(
              Integer.parseInt(parts.group(1)),
              Integer.parseInt(parts.group(2)),
              parts.group(3),
              parts.group(4)));
    }
    return tokens;
  }

  private static Judgement explain(Alignment<Token> difference, Source source) {
    Token expected = difference.expected();
    Token actual = difference.actual();
    Token marked = expected != null ? expected : Objects.requireNonNull(actual);
    var picture =
        new Difference.Lines(
            difference.rows(),
            Excerpts.of(source, marked.line(), marked.column(), marked.lexeme().length()));
    String token = "Token %d, on line %d".formatted(difference.index() + 1, marked.line());
    if (expected == null || actual == null) {
      String fault = expected == null ? ", should not be there: " : ", is missing: ";
      return Judgement.wrong(token + fault + marked.described() + ".", picture);
    }
    if (!expected.spells(actual)) {
      return Judgement.wrong(
          token + ", should be " + expected.described() + ", but is " + actual.described() + ".",
          picture);
    }
    return Judgement.wrong(
            "Token %d, %s, is at %d:%d, but you put it at %d:%d."
                .formatted(
                    difference.index() + 1,
                    expected.described(),
                    expected.line(),
                    expected.column(),
                    actual.line(),
                    actual.column()),
            picture)
        .by("position");
  }
}
