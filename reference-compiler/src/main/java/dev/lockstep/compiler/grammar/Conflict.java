package dev.lockstep.compiler.grammar;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import java.util.List;
import java.util.stream.Stream;

/**
 * A conflict in a table, explained.
 *
 * @param offset where one of the conflicting productions was written
 * @param choices each thing that the parser could do, and the item or set that says so
 * @param input a shortest input that reaches it, as {@code read • lookahead}; empty if none does
 */
public record Conflict(int offset, String headline, List<String> choices, String input) {
  public static final int MAX_CHOICES = 12;

  public Conflict {
    if (choices.size() > MAX_CHOICES) {
      String rest = "and " + (choices.size() - MAX_CHOICES + 1) + " more";
      choices = Stream.concat(choices.stream().limit(MAX_CHOICES - 1), Stream.of(rest)).toList();
    }
  }

  /** A warning with the source line, and then the explanation, indented. */
  public String render(Source source) {
    return Diagnostic.warning(Diagnostic.Kind.SEMANTIC, offset, 1, headline).render(source)
        + explanation();
  }

  /** The choices and the input, as indented lines. */
  public String explanation() {
    return Stream.concat(choices.stream(), Stream.of(reach())).collect(joining("\n  ", "  ", "\n"));
  }

  /** On one line. */
  @Override
  public String toString() {
    return headline + ": " + String.join("; ", choices) + "; " + reach();
  }

  private String reach() {
    return input.isEmpty() ? "no input reaches it" : "shortest input that reaches it: " + input;
  }
}
