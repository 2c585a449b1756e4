package dev.lockstep.compiler.grammar;

/** A yacc precedence. A higher level binds more tightly. */
public record Precedence(int level, Associativity associativity) {
  /** What happens between two operators of one level. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONASSOC,

    /** Bison's {@code %precedence}: the conflict stays. */
    UNDECLARED
  }
}
