package dev.lockstep.harness.compare.front;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Alignment;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Excerpts;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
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
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Token streams are equal when kinds, lexemes and lines are, and columns if the group asks. */
public final class TokenComparison implements Comparison {
  private static final String FORM = "LINE:COL KIND LEXEME, such as '1:6 identifier x'";
  private static final Pattern TOKEN =
      Pattern.compile("(?s)[ \t]*+(\\d{1,9}+)(?::(\\d{1,9}+))?:?[ \t]++([^ \t]++)[ \t]*+(.*)");

  /** A line or column that the output does not give is 0. */
  private record Token(int line, int column, String kind, String lexeme) {
    boolean spells(Token other) {
      return kind.equals(other.kind) && lexeme.equals(other.lexeme);
    }

    String described() {
      return Printable.line(kind) + " " + Printable.quote(lexeme);
    }

    @Override
    public String toString() {
      return ((line == 0 ? "" : place()) + " " + kind + " " + lexeme).strip();
    }

    String place() {
      return column == 0 ? String.valueOf(line) : line + ":" + column;
    }
  }

  private final Function<Question, Source> scannedText;
  private final com.google.re2j.@Nullable Pattern ownForm;

  /** The function gives the text that was scanned: the file, or the standard input. */
  public TokenComparison(Function<Question, Source> scannedText) {
    this.scannedText = scannedText;
    this.ownForm = null;
  }

  /** For a course's own form, a pattern with the groups kind, lexeme, line and column. */
  public TokenComparison(com.google.re2j.Pattern ownForm) {
    this.scannedText = Question::source;
    this.ownForm = ownForm;
  }

  @Override
  public boolean marksOutputBeforeError() {
    return true;
  }

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    boolean columns = question.marking().columns();
    List<Token> expected = OutputReader.readReference(output -> read(output, columns), reference);
    Source source = scannedText.apply(question);
    return output ->
        Alignment.of(
                expected,
                read(output, columns),
                (a, b) ->
                    a.spells(b) && a.line() == b.line() && (!columns || a.column() == b.column()),
                Token::toString)
            .map(difference -> explain(difference, source))
            .orElse(Judgement.PASSED);
  }

  private List<Token> read(String output, boolean columns) throws MalformedException {
    List<Token> tokens = new ArrayList<>();
    for (Line line : Line.nonBlank(output)) {
      tokens.add(ownForm == null ? inStandardForm(line, columns) : inOwnForm(line, ownForm));
    }
    return tokens;
  }

  private static Token inStandardForm(Line line, boolean columns) throws MalformedException {
    Matcher parts = TOKEN.matcher(line.text());
    if (!parts.matches() || (columns && parts.group(2) == null)) {
      throw new MalformedException(line, FORM);
    }
    return new Token(
        number(parts.group(1)), number(parts.group(2)), parts.group(3), parts.group(4));
  }

  private static Token inOwnForm(Line line, com.google.re2j.Pattern form)
      throws MalformedException {
    var parts = form.matcher(line.text().strip());
    if (!parts.matches()) {
      throw new MalformedException(line, "a token that matches " + Printable.quote(form.pattern()));
    }
    UnaryOperator<String> group =
        name ->
            form.namedGroups().containsKey(name) ? requireNonNullElse(parts.group(name), "") : "";
    return new Token(
        number(group.apply("line")),
        number(group.apply("column")),
        group.apply("kind"),
        group.apply("lexeme"));
  }

  private static int number(@Nullable String digits) {
    return digits != null && digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
  }

  private static Judgement explain(Alignment<Token> difference, Source source) {
    Token expected = difference.expected();
    Token actual = difference.actual();
    Token marked = expected != null ? expected : Objects.requireNonNull(actual);
    var picture =
        new Difference.Lines(
            difference.rows(),
            Excerpts.of(source, marked.line(), marked.column(), marked.lexeme().length()));
    String token =
        "Token "
            + (difference.index() + 1)
            + (marked.line() == 0 ? "" : ", on line " + marked.line());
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
            "Token %d, %s, is at %s, but you put it at %s."
                .formatted(
                    difference.index() + 1, expected.described(), expected.place(), actual.place()),
            picture)
        .by(
            expected.line() == actual.line()
                ? Judgement.PINPOINTED + "a wrong column"
                : "a wrong line");
  }
}
