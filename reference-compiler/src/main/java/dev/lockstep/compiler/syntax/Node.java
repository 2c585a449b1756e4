package dev.lockstep.compiler.syntax;

import dev.lockstep.compiler.source.Span;

/** A piece of a program. */
public interface Node {
  Span span();
}
