package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import java.util.List;

/**
 * A grammar, and the parts of its file that are between <code>{:</code> and <code>:}</code> after
 * its alternatives. They hold attribute equations, which most phases have no use for.
 */
public record AnnotatedGrammar(Grammar grammar, List<Annotation> annotations) {
  /** The offsets of one block's contents, and the id of the production that it follows. */
  public record Annotation(int production, int start, int end) {}
}
