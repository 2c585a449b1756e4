package dev.lockstep.harness.feature;

/** What some built-in languages have and others lack, beside their {@link Construct}s. */
public enum Trait {
  /** A variable must be declared before it is used. */
  DECLARATIONS,
  /** {@code int x = 1;} */
  INITIALISERS,
  /** {@code int x, y;} */
  DECLARATOR_LISTS,
  /** A local array starts full of zeros. */
  ZEROED_ARRAYS,
  /** Variables may be floats and booleans, and there are literals of both. */
  FLOATS_AND_BOOLEANS,
  /** A comparison gives an integer, and any integer can be a condition. */
  INT_CONDITIONS,
  /** All six comparisons of C, rather than only {@code <} and {@code =}. */
  SIX_COMPARISONS,
  /** {@code a < b == c} needs no parentheses. */
  CHAINED_COMPARISONS,
  /** Operands are evaluated from left to right, so an assignment among them is fair. */
  FIXED_ORDER,
  /** {@code +x} */
  PLUS_SIGN,
  /** A name may have an underscore and digits. */
  UNDERSCORES,
  /** {@code // note} */
  LINE_COMMENTS,
  /** {@code void main} */
  VOID_MAIN,
  /** {@code int main} */
  INT_MAIN,
  /** {@code f(void)} */
  VOID_PARAMETERS,
  /** {@code f()} */
  EMPTY_PARAMETERS,
  /**
   * Each printing function whose name ends in {@code Ln} also has a version that prints no line
   * end.
   */
  PRINTING_WITHOUT_LINE_END,
  /** {@code new boolean[n]} */
  BOOLEAN_ARRAYS,
  /** The one print statement takes a boolean too. */
  PRINT_BOOLEAN,
  /** The main class's method may declare variables. */
  MAIN_LOCALS
}
