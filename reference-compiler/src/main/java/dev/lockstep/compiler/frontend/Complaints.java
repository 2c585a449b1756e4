package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.source.Characters;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.typed.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Writes the messages for lexical and syntax errors, and says where else each may fairly be
 * reported.
 */
final class Complaints {
  private static final Set<Diagnostic.Kind> EITHER =
      Set.of(Diagnostic.Kind.LEXICAL, Diagnostic.Kind.SYNTAX);
  private static final int LONGEST_QUOTATION = 30;
  private static final Set<String> OPERATORS =
      Set.of("+", "-", "*", "/", "<", "<=", ">", ">=", "==", "!=", "&&", "||", "=");

  private final Source source;
  private final Tokens tokens;
  private final Syntax syntax;

  Complaints(Source source, Tokens tokens, Syntax syntax) {
    this.source = source;
    this.tokens = tokens;
    this.syntax = syntax;
  }

  Problem lexical(int position) {
    Token token = tokens.get(position);
    Span opening = new Span(token.span().start(), token.span().start() + 1);
    Diagnostic diagnostic =
        switch (token.kind()) {
          case UNCLOSED_COMMENT -> Code.UNCLOSED_COMMENT.at(opening);
          case UNCLOSED_STRING -> Code.UNCLOSED_STRING.at(token.span());
          case UNKNOWN_ESCAPE -> Code.UNKNOWN_ESCAPE.at(token.span(), unknownEscape(token.text()));
          default ->
              Code.STRAY_CHARACTER.at(
                  token.span(),
                  Characters.describe(token.text().codePointAt(0)),
                  hint(position, List.of()));
        };
    // Many scanners hand a stray character to the parser, which then reports it.
    return problem(position, diagnostic, token.kind() == Token.Kind.STRAY_CHARACTER);
  }

  Problem syntax(int position, List<Symbol> expected, Ll1Table table) {
    Token token = tokens.get(position);
    Diagnostic diagnostic =
        Code.UNEXPECTED_TOKEN.at(
            token.span(), describe(expected, table), found(token), hint(position, expected));
    // Some scanners refuse 12ab and ab12 as errors, where the longest match makes two tokens.
    Token previous = previous(position);
    boolean runTogether =
        position > 0
            && previous.span().end() == token.span().start()
            && isWord(previous)
            && isWord(token);
    return problem(position, diagnostic, runTogether);
  }

  private Problem problem(int position, Diagnostic diagnostic, boolean eitherKind) {
    boolean atEnd = tokens.get(position).kind() == Token.Kind.END;
    return new Problem(
        diagnostic,
        eitherKind ? EITHER : Set.of(diagnostic.kind()),
        source.lineOf(previous(position).span().start()),
        atEnd ? source.lineCount() : source.lineOf(diagnostic.offset()));
  }

  private Token previous(int position) {
    return tokens.get(Math.max(0, position - 1));
  }

  private String hint(int position, List<Symbol> expected) {
    String hint =
        syntax.hint(
            previous(position), tokens.get(position), expected.stream().map(Symbol::name).toList());
    return hint.isEmpty() ? "" : "; " + hint;
  }

  private static boolean isWord(Token token) {
    return token.kind() != Token.Kind.END && Character.isLetterOrDigit(token.text().charAt(0));
  }

  /** Says "an expression" rather than listing all that can start one. */
  private static String describe(List<Symbol> expected, Ll1Table table) {
    Grammar grammar = table.grammar();
    List<Symbol> left = new ArrayList<>(expected);
    List<String> words = new ArrayList<>();
    for (String phrase : List.of("a Statement", "an Expression", "a Type")) {
      Optional<Symbol> nonterminal = grammar.symbol(phrase.substring(phrase.indexOf(' ') + 1));
      List<Symbol> first =
          nonterminal.map(table.sets()::first).map(grammar::symbolsIn).orElse(List.of());
      if (!first.isEmpty() && left.containsAll(first)) {
        left.removeAll(first);
        words.add(phrase.toLowerCase(Locale.ROOT));
      }
    }
    boolean anyOperator = left.stream().anyMatch(terminal -> terminal.name().equals("*"));
    for (Symbol terminal : left) {
      if (!anyOperator || !OPERATORS.contains(terminal.name())) {
        words.add(describe(terminal.name()));
      }
    }
    if (anyOperator) {
      words.add(
          left.stream().anyMatch(terminal -> terminal.name().equals("<"))
              ? "an operator"
              : "an arithmetic operator");
    }
    String last = words.remove(words.size() - 1);
    return words.isEmpty() ? last : String.join(", ", words) + " or " + last;
  }

  private static String describe(String terminal) {
    return switch (terminal) {
      case "ID" -> "a name";
      case "INT" -> "an integer";
      case Grammar.END -> "the end of the file";
      default -> "'" + terminal + "'";
    };
  }

  private static String found(Token token) {
    String text = token.text();
    if (token.kind() == Token.Kind.END) {
      return describe(Grammar.END);
    }
    return "'"
        + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text)
        + "'";
  }

  private static String unknownEscape(String literal) {
    int backslash = literal.indexOf('\\');
    while (Escapes.isEscape(literal.charAt(backslash + 1))) {
      backslash = literal.indexOf('\\', backslash + 2);
    }
    return literal.substring(backslash, literal.offsetByCodePoints(backslash, 2));
  }
}
