package dev.lockstep.compiler.tm;

/** The 17 standard opcodes, then the extension for floats and text. */
public enum Opcode {
  HALT,
  IN,
  OUT,
  ADD,
  SUB,
  MUL,
  DIV,

  LD,
  ST,
  LDA,
  LDC,
  JLT,
  JLE,
  JGT,
  JGE,
  JEQ,
  JNE,

  FADD,
  FSUB,
  FMUL,
  FDIV,
  FCMP,
  ITOF,
  GETI,
  GETF,
  PUTI,
  PUTF,
  PUTC;

  /** Whether the operands are {@code r,d(s)} rather than {@code r,s,t}. */
  public boolean takesAddress() {
    return compareTo(LD) >= 0 && compareTo(JNE) <= 0;
  }

  boolean isJump() {
    return compareTo(JLT) >= 0 && compareTo(JNE) <= 0;
  }

  boolean isExtension() {
    return compareTo(JNE) > 0;
  }
}
