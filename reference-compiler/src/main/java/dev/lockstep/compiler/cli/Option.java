package dev.lockstep.compiler.cli;

import java.util.List;

/**
 * An option of a phase. If an option takes a value in one phase, it takes a value in every phase.
 *
 * @param name with its dashes
 * @param placeholder the word shown for its value in the help; empty for a flag
 * @param choices the values allowed, the default first; empty if any value is allowed
 */
record Option(String name, String placeholder, List<String> choices, String help) {
  static Option flag(String name, String help) {
    return new Option(name, "", List.of(), help);
  }

  static Option value(String name, String placeholder, String help) {
    return new Option(name, placeholder, List.of(), help);
  }

  static Option choice(String name, String help, String... choices) {
    return new Option(name, String.join("|", choices), List.of(choices), help);
  }

  boolean takesValue() {
    return !placeholder.isEmpty();
  }

  String usage() {
    return takesValue() ? name + " " + placeholder : name;
  }
}
