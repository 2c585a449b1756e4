package dev.lockstep.compiler.notation;

import java.util.List;

/** The right side of an EBNF rule. */
public sealed interface Ebnf {
  /** A rule, and where it was written. */
  record Definition(String name, Ebnf body, int offset) {}

  /** A symbol. Unless it was quoted, it is a nonterminal if it has a rule. */
  record Name(String text, boolean quoted) implements Ebnf {}

  /** {@code a b c}, or ε if there are no parts. */
  record Sequence(List<Ebnf> parts) implements Ebnf {}

  /** {@code a | b} */
  record Choice(List<Ebnf> options) implements Ebnf {}

  /** {@code [ a ]} or {@code a?} */
  record Maybe(Ebnf body) implements Ebnf {}

  /** <code>{ a }</code> or {@code a*}; or, at least once, {@code a+}. */
  record Loop(Ebnf body, boolean atLeastOnce) implements Ebnf {}
}
