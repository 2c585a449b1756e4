package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.lex.Scanner;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives a file's tokens one by one, with the pieces of text that are not tokens, and then {@link
 * Token.Kind#END}. It reads no further than it is asked to, so an early error in a huge file costs
 * little.
 */
final class Tokeniser {
  private final Scanner scanner;
  private final List<Token.Kind> kinds;
  private final Map<String, String> spellings = new HashMap<>();
  private int end;

  Tokeniser(Scanner scanner, List<Token.Kind> kinds) {
    this.scanner = scanner;
    this.kinds = kinds;
  }

  Token next() {

    int next = scanner.next();
    if (next == Scanner.END) {
      return new Token(Token.Kind.END, "", new Span(end, end));
    }
    Token.Kind kind = next == Scanner.UNMATCHED ? Token.Kind.STRAY_CHARACTER : kinds.get(next);
    String lexeme = scanner.lexeme();
    String known = spellings.putIfAbsent(lexeme, lexeme);
    end = scanner.end();
    return new Token(kind, known == null ? lexeme : known, new Span(scanner.start(), end));
  }
}
