package dev.lockstep.server.forge;

import java.io.IOException;
import java.time.Duration;

/** A failed conversation with a forge, with what to do next. The message is for the student. */
final class ForgeTrouble extends IOException {
  private static final long serialVersionUID = 1L;

  enum Kind {
    /** Such as an outage. */
    PASSING,
    /** Asking again will not help until someone changes the token or the repository. */
    LASTING,
    /** Lockstep chose to wait, and sent no request. */
    NOT_ASKED
  }

  private final Kind kind;
  private final Duration pause;

  ForgeTrouble(Kind kind, String message, Duration pause) {
    super(message);
    this.kind = kind;
    this.pause = pause;
  }

  /** Any other failure is assumed to be temporary. */
  static Kind kindOf(IOException failure) {
    return failure instanceof ForgeTrouble trouble ? trouble.kind : Kind.PASSING;
  }

  /** The usual pause before the next try, or a longer one if the failure asks for it. */
  static Duration pauseAfter(IOException failure, Duration usual) {
    return failure instanceof ForgeTrouble trouble && trouble.pause.compareTo(usual) > 0
        ? trouble.pause
        : usual;
  }
}
