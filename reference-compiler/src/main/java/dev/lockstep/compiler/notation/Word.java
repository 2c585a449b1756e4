package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.automaton.CharSet;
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

  /** Where any character may be in a name, one that cannot be seen would make a second name. */
  Word checkedForControls() {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && !Character.isWhitespace(c)) {
        String message = "unexpected control character " + CharSet.of(c) + "; is this plain text?";
        throw new RejectedException(
            Diagnostic.error(Diagnostic.Kind.LEXICAL, offset + i, 1, message));
      }
    }
    return this;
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
