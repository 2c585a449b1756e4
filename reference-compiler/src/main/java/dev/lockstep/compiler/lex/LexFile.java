package dev.lockstep.compiler.lex;

import java.util.List;
import java.util.Map;

/**
 * All that matters in a lex file.
 *
 * @param conditions the names of the start conditions, INITIAL first
 * @param endActions the {@code <<EOF>>} action of each condition that has one
 * @param rejectsUnmatched {@code %option nodefault}
 */
record LexFile(
    List<String> conditions,
    List<LexRule> rules,
    Map<Integer, LexAction> endActions,
    boolean rejectsUnmatched) {}
