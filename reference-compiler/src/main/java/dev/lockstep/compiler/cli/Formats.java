package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.display.Format;
import java.util.Locale;

/** The option {@code --format}. */
final class Formats {
  static final Option TEXT =
      Option.choice(
          "--format", "plain text for programs, or an aligned table for people", "plain", "table");
  static final Option ANY =
      Option.choice(
          "--format",
          "plain text for programs, a table for people, or a graph for Graphviz",
          "plain",
          "table",
          "dot");

  private Formats() {}

  static Format of(Invocation call) {
    return Format.valueOf(call.choice(ANY).toUpperCase(Locale.ROOT));
  }
}
