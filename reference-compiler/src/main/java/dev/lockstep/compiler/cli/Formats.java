package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.display.Format;
import java.util.Locale;

/** The option {@code --format}. */
final class Formats {
  static final Option TEXT =
      Option.choice("--format", "for programs, or aligned for people", "plain", "table");
  static final Option ANY =
      Option.choice(
          "--format", "for programs, for people, or for Graphviz", "plain", "table", "dot");

  private Formats() {}

  static Format of(Invocation call) {
    return Format.valueOf(call.choice(ANY).toUpperCase(Locale.ROOT));
  }
}
