package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.lex.Scanner;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A file's tokens, with the stretches of text that are none, and then {@link Token.Kind#END}. They
 * are scanned as they are asked for, so an early error in a huge file costs little.
 */
final class Tokens {
  private final Scanner scanner;
  private final List<Token.Kind> kinds;
  private final List<Token> scanned = new ArrayList<>();
  private final Map<String, String> spellings = new HashMap<>();
  private int end;

  Tokens(Scanner scanner, List<Token.Kind> kinds) {
    this.scanner = scanner;
    this.kinds = kinds;
  }

  /** The token at a position, which must not be past that of the end. */
  Token get(int position) {
    while (scanned.size() <= position) {
      scanned.add(scan());
    }
    return scanned.get(position);
  }

  /** The tokens before the first error, or else before the end. */
  List<Token> wellFormed() {
    int count = 0;
    while (!get(count).isError() && get(count).kind() != Token.Kind.END) {
      count++;
    }
    return List.copyOf(scanned.subList(0, count));
  }

  private Token scan() {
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
