package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.syntax.Token;
import java.util.Set;

/** The vocabulary of a recursive-descent parser. Terminals are named as in the grammar files. */
public final class Descent {
  private final Tokeniser tokens;
  private final TreeBuilder builder;
  private int position;
  private Token next;
  private String lookahead;

  Descent(Tokeniser tokens, TreeBuilder builder) {
    this.tokens = tokens;
    this.builder = builder;
    this.next = tokens.next();
    this.lookahead = next.terminal();
  }

  public boolean at(String terminal) {
    return lookahead.equals(terminal);
  }

  /** Takes the next token if it is this one. */
  public boolean accept(String terminal) {
    boolean found = at(terminal);
    if (found) {
      advance();
    }
    return found;
  }

  /** Takes the next token if it is one of these. */
  public boolean accept(Set<String> terminals) {
    return terminals.contains(lookahead) && accept(lookahead);
  }

  public void expect(String terminal) {
    if (!accept(terminal)) {
      throw error();
    }
  }

  public void expect(Set<String> terminals) {
    if (!accept(terminals)) {
      throw error();
    }
  }

  private void advance() {
    builder.shift(next);
    position++;
    next = tokens.next();
    lookahead = next.terminal();
  }

  /** Announces that a phrase ends with the token just taken. */
  public void end(Phrase phrase) {
    builder.end(phrase);
  }

  /** What to throw when the next token fits no alternative. */
  public RuntimeException error() {
    return new SyntaxError(position);
  }
}
