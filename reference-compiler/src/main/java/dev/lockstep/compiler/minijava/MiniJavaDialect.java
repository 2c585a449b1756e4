package dev.lockstep.compiler.minijava;

import java.util.Locale;

/** The ways in which courses commonly extend the book's MiniJava. */
public enum MiniJavaDialect {
  /** The type {@code boolean[]}. */
  BOOLEAN_ARRAYS,
  /** {@code System.out.println} also takes a boolean. */
  PRINT_BOOLEAN,
  /** Variables at the start of {@code main}. */
  MAIN_LOCALS;

  /** As written on a command line or in an assignment. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
