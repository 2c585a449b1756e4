package dev.lockstep.compiler.source;

/** A range of a source's text, from one offset up to but not including another. */
public record Span(int start, int end) {
  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return new Span(start, last.end);
  }

  public int length() {
    return end - start;
  }
}
