package dev.lockstep.harness.compare.automaton;

import dev.lockstep.compiler.lex.Lexer;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.front.TokenComparison;

/** The tokens that a lex file finds in standard input are compared like any others. */
public final class ScanComparison implements Comparison {
  private final Comparison tokens =
      new TokenComparison(question -> Source.decodeVerbatim("", question.stdin()));

  @Override
  public boolean marksOutputBeforeError() {
    return true;
  }

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    AutomatonComparison.refuseWarnings(question.source(), Lexer::of);
    return tokens.key(question, reference);
  }
}
