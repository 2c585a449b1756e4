package dev.lockstep.harness.bug;

import static dev.lockstep.harness.bug.ProgramBugs.BRACES;
import static dev.lockstep.harness.bug.ProgramBugs.EVERY;
import static dev.lockstep.harness.bug.ProgramBugs.LOUDEN;
import static dev.lockstep.harness.bug.ProgramBugs.VC;

import dev.lockstep.compiler.frontend.Scanned;
import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.source.Position;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Bugs of hand-written scanners. */
final class TokenBugs {
  /** A line of the output of {@code tokens}. */
  private record Printed(int line, int column, String kind, String text) {
    Printed as(String otherKind, String otherText) {
      return new Printed(line, column, otherKind, otherText);
    }

    List<Printed> splitAt(int index, String firstKind, String secondKind) {
      return List.of(
          as(firstKind, text.substring(0, index)),
          new Printed(line, column + index, secondKind, text.substring(index)));
    }

    @Override
    public String toString() {
      return line + ":" + column + " " + kind + " " + text + "\n";
    }
  }

  private TokenBugs() {}

  static List<Bug> all() {
    return List.of(
        respelling(
            "split-comparison",
            "<= and >= are scanned as two tokens",
            BRACES,
            "[<>]=",
            token -> token.splitAt(1, "symbol", "symbol")),
        respelling(
            "keyword-prefix",
            "a name that starts with 'if' is split after it",
            EVERY,
            "if.+",
            token -> token.splitAt(2, "keyword", "identifier")),
        respelling(
            "keywords-ignore-case",
            "If and ELSE are treated as keywords",
            EVERY,
            "(?i)if|else",
            TokenBugs::asKeyword),
        respelling(
            "leading-zeros-dropped",
            "007 is printed as 7, not as it is spelt",
            EVERY,
            "0\\d+",
            token -> List.of(token.as("integer", token.text().replaceFirst("^0+(?=.)", "")))),
        respelling(
            "booleans-as-keywords",
            "true and false are given the kind 'keyword'",
            VC,
            "true|false",
            TokenBugs::asKeyword),
        respelling(
            "float-needs-point",
            "3e4 is scanned as an integer and a name",
            VC,
            "\\d+[eE]\\d+",
            token ->
                token.splitAt(
                    token.text().toLowerCase(Locale.ROOT).indexOf('e'), "integer", "identifier")),
        bug(
            "digits-in-names",
            "x1 is scanned as one name",
            LOUDEN,
            question -> scan(question, question.source(), TokenBugs::joiningDigits)),
        rewriting(
            "comment-lines-not-counted",
            "line ends inside a comment are not counted",
            EVERY,
            (question, text) ->
                comment(question)
                    .matcher(text)
                    .replaceAll(
                        found -> Matcher.quoteReplacement(found.group().replace('\n', ' ')))),
        rewriting(
            "greedy-comment",
            "a comment ends at the last closing mark in the file",
            EVERY,
            (question, text) -> blank(isTiny(question) ? "(?s)\\{.*}" : "(?s)/\\*.*\\*/", text)),
        rewriting(
            "nested-comments",
            "comments nest",
            EVERY,
            (question, text) ->
                comment(question)
                    .matcher(text)
                    .replaceAll(
                        found -> Matcher.quoteReplacement(nesting(question, found.group())))),
        rewriting(
            "double-star-closer",
            "**/ does not close a comment",
            BRACES,
            (question, text) -> text.replaceAll("(?<!/)\\*\\*/", "** ")),
        rewriting(
            "escaped-quote-ends-string",
            "\\\" closes a string",
            VC,
            (question, text) -> text.replace("\\\"", " \"")),
        overlooking(
            "unclosed-comment-accepted",
            "a comment may be open at the end of the file",
            Code.UNCLOSED_COMMENT),
        overlooking(
            "stray-character-skipped",
            "a character that starts no token is skipped",
            Code.STRAY_CHARACTER));
  }

  private static Bug bug(
      String name,
      String description,
      Set<String> extensions,
      Function<Question, Answer> compiler) {
    return new Bug(name, description, Set.of("tokens"), extensions, compiler);
  }

  private static List<Printed> asKeyword(Printed token) {
    return List.of(token.as("keyword", token.text()));
  }

  /** A scanner that gets wrong the tokens whose text matches a pattern. */
  private static Bug respelling(
      String name,
      String description,
      Set<String> extensions,
      String pattern,
      Function<Printed, List<Printed>> change) {
    return bug(
        name,
        description,
        extensions,
        question ->
            scan(
                question,
                question.source(),
                tokens ->
                    tokens.stream()
                        .flatMap(
                            token ->
                                token.text().matches(pattern)
                                    ? change.apply(token).stream()
                                    : Stream.of(token))
                        .toList()));
  }

  /** A scanner that sees the text as the reference sees a changed one. */
  private static Bug rewriting(
      String name,
      String description,
      Set<String> extensions,
      BiFunction<Question, String, String> change) {
    return bug(
        name,
        description,
        extensions,
        question ->
            scan(
                question,
                Source.of(question.fileName(), change.apply(question, question.source().text())),
                tokens -> tokens));
  }

  private static Bug overlooking(String name, String description, Code code) {
    return rewriting(
        name,
        description,
        EVERY,
        (question, text) ->
            ProgramBugs.frontEnd(question)
                .tokens(question.source())
                .error()
                .map(Problem::diagnostic)
                .filter(error -> error.code().equals(code.id()))
                .map(
                    error ->
                        text.substring(0, error.offset())
                            + (code == Code.STRAY_CHARACTER
                                ? " " + text.substring(error.offset() + error.length())
                                : ""))
                .orElse(text));
  }

  private static Answer scan(
      Question question, Source source, UnaryOperator<List<Printed>> change) {
    Scanned scanned = ProgramBugs.frontEnd(question).tokens(source);
    List<Printed> tokens = new ArrayList<>();
    for (Token token : scanned.tokens()) {
      Position position = source.position(token.span().start());
      tokens.add(
          new Printed(position.line(), position.column(), token.kind().label(), token.text()));
    }
    String out = change.apply(tokens).stream().map(Printed::toString).collect(Collectors.joining());
    return scanned
        .error()
        .map(error -> ProgramBugs.rejected(source, out, error.diagnostic()))
        .orElse(Answer.done(out));
  }

  private static List<Printed> joiningDigits(List<Printed> tokens) {
    List<Printed> joined = new ArrayList<>();
    for (Printed token : tokens) {
      Printed last = joined.isEmpty() ? token : joined.get(joined.size() - 1);
      boolean touching =
          last.line() == token.line() && last.column() + last.text().length() == token.column();
      if (touching && last.kind().equals("identifier") && token.kind().equals("integer")) {
        joined.set(joined.size() - 1, last.as("identifier", last.text() + token.text()));
      } else {
        joined.add(token);
      }
    }
    return joined;
  }

  private static boolean isTiny(Question question) {
    return question.extension().equals("tny");
  }

  private static Pattern comment(Question question) {
    return Pattern.compile(isTiny(question) ? "\\{[^}]*}" : "(?s)/\\*.*?\\*/");
  }

  /** The comment without its closer, if an inner opener would have used that up. */
  private static String nesting(Question question, String comment) {
    String opener = isTiny(question) ? "{" : "/*";
    String open = comment.substring(0, comment.length() - opener.length());
    return open.indexOf(opener, opener.length()) < 0 ? comment : open + " ".repeat(opener.length());
  }

  /** Turns what matches into spaces, and keeps the lines. */
  private static String blank(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .replaceAll(found -> found.group().replaceAll("[^\\n]", " "));
  }
}
