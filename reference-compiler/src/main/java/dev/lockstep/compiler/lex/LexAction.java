package dev.lockstep.compiler.lex;

import java.util.List;

/**
 * What an action means for the stream of tokens.
 *
 * @param token the name returned, for {@link Effect#TOKEN}; the feature, for UNSUPPORTED
 */
record LexAction(Effect effect, String token, List<Jump> jumps) {
  static final LexAction SKIP = new LexAction(Effect.SKIP, "", List.of());

  enum Effect {
    SKIP,
    TOKEN,

    /** {@code return yytext[0]}: the token is named after its first character. */
    CHARACTER,

    /** {@code yyterminate()} or {@code return 0}. */
    STOP,
    UNSUPPORTED
  }

  /** {@code BEGIN}, {@code yy_push_state} or {@code yy_pop_state}. */
  record Jump(Kind kind, int condition) {
    enum Kind {
      BEGIN,
      PUSH,
      POP
    }
  }
}
