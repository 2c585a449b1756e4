package dev.lockstep.compiler.tm;

/**
 * One cell of the instruction memory: {@code r,s,t}, or {@code r,d(s)}. The operand that its form
 * lacks is 0.
 *
 * @param line where the instruction is in the text, or 0 for a cell that was never filled
 */
record TmInstruction(Opcode opcode, int r, int s, int t, int d, int line) {
  static final int PC = 7;
  static final int REGISTERS = 8;
  static final TmInstruction UNFILLED = new TmInstruction(Opcode.HALT, 0, 0, 0, 0, 0);
}
