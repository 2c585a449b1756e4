package dev.lockstep.compiler.parse;

import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.BitSet;

/**
 * Is told about each step of a table-driven parser, just before it is taken. On a valid sentence
 * the LL and LR parsers make the same calls of {@link #shift} and {@link #reduce} in the same
 * order, so one listener can build trees for both.
 */
public interface ParseListener {
  /** The terminal at this position is consumed. */
  void shift(int position);

  /** All of a production's right side has been seen. */
  void reduce(Production production);

  /**
   * The terminal at this position cannot come next. An error that comes very soon after another is
   * not reported.
   *
   * @param expected the terminals for which the table has an entry
   * @return whether to recover and go on
   */
  boolean error(int position, BitSet expected);

  /** Top down only: a nonterminal is replaced by a right side. */
  default void expand(Production production) {}

  /** In recovery: a symbol is dropped from the stack. */
  default void pop(Symbol symbol) {}

  /** In recovery: the terminal at this position is dropped from the input. */
  default void skip(int position) {}

  /** In yacc's recovery: the terminal {@code error} is shifted. */
  default void shiftError() {}
}
