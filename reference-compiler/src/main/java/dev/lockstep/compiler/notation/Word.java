package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;

/** A piece of a grammar file, and where it starts. */
record Word(String text, int offset) {
  int end() {
    return offset + text.length();
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  RejectedException syntaxError(String message) {
    return RejectedException.syntax(offset, text.length(), message);
  }

  RejectedException semanticError(String message) {
    return RejectedException.semantic(offset, text.length(), message);
  }

  Diagnostic warning(String message) {
    return Diagnostic.warning(Diagnostic.Kind.SYNTAX, offset, text.length(), message);
  }
}
