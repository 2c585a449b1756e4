package dev.lockstep.compiler.lex;

import dev.lockstep.compiler.regex.Regex;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One pattern and its action.
 *
 * @param conditions the start conditions in which it is active
 * @param atLineStart whether it began with {@code ^}
 * @param trailing what must follow without being consumed: the s of {@code r/s}
 */
record LexRule(
    BitSet conditions,
    boolean atLineStart,
    Regex pattern,
    @Nullable Regex trailing,
    LexAction action) {
  LexRule withAction(LexAction other) {
    return new LexRule(conditions, atLineStart, pattern, trailing, other);
  }
}
