package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.syntax.Token;
import java.util.ArrayList;
import java.util.List;

/** A file's tokens by position, for the readers that go back. They are scanned on first use. */
final class Tokens {
  private final Tokeniser tokeniser;
  private final List<Token> scanned = new ArrayList<>();

  Tokens(Tokeniser tokeniser) {
    this.tokeniser = tokeniser;
  }

  /** The token at a position, which must not be past that of the end. */
  Token get(int position) {
    while (scanned.size() <= position) {
      scanned.add(tokeniser.next());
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
}
