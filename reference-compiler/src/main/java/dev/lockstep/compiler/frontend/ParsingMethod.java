package dev.lockstep.compiler.frontend;

/** The three parsers. They build the same tree and stop at the same token. */
public enum ParsingMethod {
  DESCENT,
  LL1,
  LR
}
