package dev.lockstep.harness.feature;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.compiler.frontend.Scanned;
import dev.lockstep.compiler.syntax.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the features of tokens, and of the comments and white space between them. */
final class TextFeatures {
  private static final int LONG_NAME = 41;
  private static final int SHORTEST_INTEGER_INSTRUCTION = 5;
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|\\{[^}]*}");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final String OPERATOR = "[-+*/<>=!:&|]+";

  private final List<String> keywords;
  private final FoundFeatures found;
  private final Map<String, String> namesInLowerCase = new HashMap<>();
  private int comments;

  TextFeatures(List<String> keywords, FoundFeatures found) {
    this.keywords = keywords;
    this.found = found;
  }

  /** Finds what is gone once a file is decoded. */
  void inBytes(byte[] file) {
    String bytes = new String(file, ISO_8859_1);
    found.when(bytes.startsWith("\u00ef\u00bb\u00bf"), "byte-order-mark");
    found.when(bytes.contains("\r\n"), "carriage-return");
    found.when(bytes.replace("\r\n", "").contains("\r"), "carriage-return.alone");
    found.when(
        !bytes.isEmpty() && !bytes.endsWith("\n") && !bytes.endsWith("\r"), "no-last-line-end");
  }

  void inText(String text, Scanned scanned) {
    Token previous = null;
    for (Token token : scanned.tokens()) {
      String gap =
          text.substring(previous == null ? 0 : previous.span().end(), token.span().start());
      gap(gap);
      token(token);
      if (previous != null) {
        neighbours(previous, gap, token);
      }
      found.when(gap.contains("\n"), "lines");
      previous = token;
    }
    int end = scanned.error().map(error -> error.diagnostic().offset()).orElse(text.length());
    String rest = text.substring(previous == null ? 0 : previous.span().end(), end);
    gap(rest);
    found.when(previous == null && scanned.error().isEmpty(), "no-tokens");
    found.when(
        end == text.length() && !rest.isEmpty() && !rest.endsWith("\n") && !rest.isBlank(),
        "no-last-line-end.after-comment");
  }

  private void gap(String gap) {
    Matcher comment = COMMENT.matcher(gap);
    while (comment.find()) {
      comment(comment.group());
    }
    String blanks = comment.replaceAll("-");
    found.when(blanks.contains("\t"), "tab");
    found.when(blanks.contains("\f"), "form-feed");
    found.when(blanks.contains("\n\n"), "lines.blank");
  }

  private void comment(String comment) {
    if (comment.startsWith("//")) {
      found.add("line-comment");
      found.when(comment.contains("/*") || comment.contains("*/"), "line-comment.marks");
      return;
    }
    int marks = comment.startsWith("{") ? 1 : 2;
    String inside = comment.substring(marks, comment.length() - marks);
    found.add("comment");
    found.when(++comments > 1, "comment.several");
    found.when(inside.isEmpty(), "comment.empty");
    found.when(inside.contains("\n"), "comment.lines");
    found.when(marks == 2 && (inside.contains("*") || inside.contains("/")), "comment.star");
    found.when(marks == 2 && inside.endsWith("*"), "comment.star.before-end");
    found.when(inside.contains(comment.substring(0, marks)), "comment.opener");
    found.when(inside.chars().anyMatch(c -> c > '~'), "comment.not-ascii");
  }

  private void token(Token token) {
    String text = token.text();
    switch (token.kind()) {
      case KEYWORD -> found.add("keyword");
      case SYMBOL -> found.add(text.length() == 1 ? "symbol" : "symbol.double");
      case BOOLEAN -> found.add("boolean");
      case IDENTIFIER -> name(text);
      case INTEGER -> integer(text);
      case FLOAT -> {
        found.add("float");
        found.when(text.matches("\\..*|\\d+\\.(\\D.*)?"), "float.bare-point");
        found.when(text.matches(".*[eE].*"), "float.exponent");
      }
      default -> string(text.substring(1, text.length() - 1));
    }
  }

  private void name(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    found.add("name");
    found.when(name.length() >= LONG_NAME, "name.long");
    found.when(name.contains("_"), "name.underscore");
    found.when(name.chars().anyMatch(Character::isDigit), "name.digit");
    found.when(keywords.contains(lower), "name.keyword-in-capitals");
    found.when(keywords.stream().anyMatch(name::startsWith), "name.keyword-prefix");
    found.when(!namesInLowerCase.computeIfAbsent(lower, first -> name).equals(name), "name.case");
  }

  private void integer(String digits) {
    double value = Double.parseDouble(digits);
    found.add("number");
    found.when(digits.length() > 1 && digits.startsWith("0"), "number.leading-zero");
    found.when(value > 0 && value <= SHORTEST_INTEGER_INSTRUCTION, "number.small");
    found.when(value > Byte.MAX_VALUE, "number.large");
    found.when(value > Short.MAX_VALUE, "number.large.very");
    found.when(value > Integer.MAX_VALUE, "number.huge");
  }

  private void string(String inside) {
    found.add("string");
    found.when(inside.isEmpty(), "string.empty");
    found.when(
        inside.contains("/*") || inside.contains("//") || inside.contains(";"),
        "string.comment-marks");
    for (Matcher escape = ESCAPE.matcher(inside); escape.find(); ) {
      found.add(
          switch (escape.group(1)) {
            case "n", "t" -> "string.escape";
            case "\"" -> "string.escape.special.quote";
            case "\\" -> "string.escape.special.backslash";
            default -> "string.escape.special.rare";
          });
    }
  }

  private void neighbours(Token first, String gap, Token second) {
    boolean operators = first.text().matches(OPERATOR) && second.text().matches(OPERATOR);
    if (!gap.isEmpty()) {
      found.when(operators && second.is("="), "symbol.split");
      found.when(COMMENT.matcher(gap).matches() && !gap.startsWith("//"), "comment.between-tokens");
      return;
    }
    boolean afterNumber = first.is("INT") || first.is("FLOAT");
    boolean word = Character.isLetter(second.text().charAt(0));
    found.add("touching");
    found.when(operators, "touching.operators");
    found.when((first.is("-") || first.is("+")) && second.is("INT"), "touching.sign");
    found.when(afterNumber && word, "touching.number-name");
    found.when(
        Character.isLetter(first.text().charAt(0)) && second.is("INT"), "touching.name-number");
    found.when(afterNumber && second.text().matches("[eE]"), "float.unfinished-exponent");
    found.when(afterNumber && second.is("FLOAT"), "float.two-points");
  }
}
