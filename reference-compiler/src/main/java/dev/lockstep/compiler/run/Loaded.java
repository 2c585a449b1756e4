package dev.lockstep.compiler.run;

import dev.lockstep.compiler.source.Messages;

/** The result of reading emitted code: a program, or the first thing wrong with the text. */
public sealed interface Loaded<T> {
  record Ready<T>(T program) implements Loaded<T> {}

  /** The line and column count from 1; the line is 0 if no single line is wrong. */
  record Refused<T>(int line, int column, String message) implements Loaded<T> {
    public Refused {
      message = Messages.shortened(message);
    }
  }

  /** The program, for text that only a bug of ours could have made wrong. */
  default T orElseThrow() {
    if (this instanceof Ready<T> ready) {
      return ready.program();
    }
    throw new IllegalStateException(toString());
  }
}
