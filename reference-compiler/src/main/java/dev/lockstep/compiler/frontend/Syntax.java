package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.syntax.Token;
import java.util.List;
import java.util.Set;

/** The description of one language's syntax. */
public interface Syntax {
  /** The start of the names of its token and grammar files, which are stored beside its class. */
  String fileStem();

  /** The names of the optional rules that are switched on in those files. */
  default Set<String> switches() {
    return Set.of();
  }

  /** Parses a whole file by recursive descent. */
  void parse(Descent in);

  /** A reminder of the rule that is usually the cause of an error at {@code found}, or "". */
  String hint(Token previous, Token found, List<String> expected);
}
