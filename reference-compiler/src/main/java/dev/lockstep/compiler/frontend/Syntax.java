package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.syntax.Token;
import java.util.List;
import java.util.Set;

/** All that a language has to say about how it is written. */
public interface Syntax {
  /** The start of the names of its token and grammar files, which lie beside its class. */
  String fileStem();

  /** The names of the optional rules that are switched on in those files. */
  default Set<String> switches() {
    return Set.of();
  }

  /** Parses a whole file by recursive descent. */
  void parse(Descent in);

  /** A reminder of the rule that is usually behind an error at {@code found}, or "". */
  String hint(Token previous, Token found, List<String> expected);
}
