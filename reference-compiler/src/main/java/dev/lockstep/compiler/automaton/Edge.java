package dev.lockstep.compiler.automaton;

import org.jspecify.annotations.Nullable;

/** A transition on any character of the label, or on ε if there is no label. */
public record Edge(@Nullable CharSet label, int target) {
  public String spelling() {
    return label == null ? "ε" : label.toString();
  }
}
