package dev.lockstep.compiler.syntax;

import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.source.Span;
import java.util.List;
import java.util.Set;

/** An S-expression, {@code atom} or {@code (label child...)}, that knows where it came from. */
public record Tree(String label, boolean isAtom, List<Tree> children, Span span) {
  private static final Set<String> ONE_CHILD_A_LINE = Set.of("program", "block", "scope", "class");

  /** Past this, indenting would only make the text grow with the square of the depth. */
  private static final int DEEPEST_INDENT = 40;

  public static Tree atom(String text, Span span) {
    return new Tree(text, true, List.of(), span);
  }

  public static Tree atom(Token token) {
    return atom(token.text(), token.span());
  }

  public static Tree list(String label, Span span, List<Tree> children) {
    return new Tree(label, false, List.copyOf(children), span);
  }

  public static Tree list(String label, Span span, Tree... children) {
    return list(label, span, List.of(children));
  }

  /** The text that {@code refc} prints, without the last line end. */
  @Override
  public String toString() {
    return DeepStack.call(() -> print(new StringBuilder(), 0).toString());
  }

  private StringBuilder print(StringBuilder out, int depth) {
    if (isAtom) {
      return out.append(label);
    }
    out.append('(').append(label);
    boolean spreads = ONE_CHILD_A_LINE.contains(label);
    for (Tree child : children) {
      if (spreads && !child.isAtom) {
        child.print(
            out.append('\n').append("  ".repeat(Math.min(depth + 1, DEEPEST_INDENT))), depth + 1);
      } else {
        child.print(out.append(' '), depth);
      }
    }
    return out.append(')');
  }
}
