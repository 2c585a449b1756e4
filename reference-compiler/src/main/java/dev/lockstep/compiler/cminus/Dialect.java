package dev.lockstep.compiler.cminus;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The ways in which courses commonly extend the book's C-Minus. */
public enum Dialect {
  /** Digits and underscores in names. */
  C_IDENTIFIERS,
  /** Comments from {@code //} to the end of the line. */
  LINE_COMMENTS,
  /** {@code int main(void)} as well as {@code void main(void)}. */
  INT_MAIN,
  /** {@code f()} for {@code f(void)}. */
  EMPTY_PARAMETERS,
  /** {@code -x}. */
  UNARY_MINUS;

  /** As written on a command line or in an assignment. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Optional<Dialect> withId(String id) {
    return Arrays.stream(values()).filter(dialect -> dialect.id().equals(id)).findFirst();
  }
}
