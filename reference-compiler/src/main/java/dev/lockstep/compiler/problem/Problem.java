package dev.lockstep.compiler.problem;

import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import java.util.Set;

/**
 * A diagnostic, with the kinds and lines under which another compiler may report the same error.
 */
public record Problem(
    Diagnostic diagnostic, Set<Diagnostic.Kind> kinds, int firstLine, int lastLine) {
  /** A problem that can only be of its own kind, on any line of a construct. */
  public static Problem within(Source source, Span construct, Diagnostic diagnostic) {
    int first = Math.min(construct.start(), diagnostic.offset());
    int last = Math.max(construct.end() - 1, diagnostic.offset());
    return new Problem(
        diagnostic, Set.of(diagnostic.kind()), source.lineOf(first), source.lineOf(last));
  }

  /** What is missing has no line of its own, so any line is accepted. */
  public static Problem anywhere(Source source, Diagnostic diagnostic) {
    return new Problem(diagnostic, Set.of(diagnostic.kind()), 1, source.lineCount());
  }

  public boolean isError() {
    return diagnostic.isError();
  }

  public boolean admits(Diagnostic.Kind kind, int line) {
    return isError() && kinds.contains(kind) && line >= firstLine && line <= lastLine;
  }
}
