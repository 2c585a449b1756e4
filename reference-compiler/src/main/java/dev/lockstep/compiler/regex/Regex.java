package dev.lockstep.compiler.regex;

import dev.lockstep.compiler.automaton.CharSet;
import java.util.List;

/** A regular expression. */
public sealed interface Regex {
  /** The empty string. */
  Regex EPSILON = new Sequence(List.of());

  /** Any one of these characters. */
  record Chars(CharSet set) implements Regex {}

  /** {@code r s t} */
  record Sequence(List<Regex> parts) implements Regex {}

  /** {@code r | s | t} */
  record Choice(List<Regex> options) implements Regex {}

  /** {@code r{min,max}}, of which {@code r*}, {@code r+} and {@code r?} are cases. */
  record Repeat(Regex body, int min, int max) implements Regex {
    public static final int UNBOUNDED = -1;
  }
}
