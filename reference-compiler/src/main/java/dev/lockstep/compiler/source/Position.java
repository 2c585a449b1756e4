package dev.lockstep.compiler.source;

/** A place in a text. Lines and columns count from 1, and a column is one Unicode character. */
public record Position(int line, int column) {
  @Override
  public String toString() {
    return line + ":" + column;
  }
}
