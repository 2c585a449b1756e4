package dev.lockstep.compiler.lex;

import dev.lockstep.compiler.automaton.Dfa;
import dev.lockstep.compiler.automaton.SubsetConstruction;
import dev.lockstep.compiler.regex.Regex;
import dev.lockstep.compiler.regex.Thompson;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** For a rule {@code r/s}, finds where r ends in a match of both. */
record TrailingContext(Dfa head, Dfa tail) {
  static TrailingContext of(Regex head, Regex tail) {
    return new TrailingContext(
        SubsetConstruction.of(Thompson.nfaOf(head)),
        SubsetConstruction.of(Thompson.nfaOf(reversed(tail))));
  }

  /** The last place that has an r before it and an s after it. The tail is run backwards. */
  int split(String text, int start, int end) {
    var headEnds = new BitSet();
    int state = head.start();
    for (int at = start; at < end; at = text.offsetByCodePoints(at, 1)) {
      state = head.next(state, text.codePointAt(at));
      headEnds.set(text.offsetByCodePoints(at, 1) - start, head.isAccepting(state));
    }
    state = tail.start();
    int at = end;
    while (!tail.isAccepting(state) || !headEnds.get(at - start)) {
      state = tail.next(state, text.codePointBefore(at));
      at = text.offsetByCodePoints(at, -1);
    }
    return at;
  }

  private static Regex reversed(Regex regex) {
    if (regex instanceof Regex.Sequence sequence) {
      List<Regex> parts = new ArrayList<>();
      sequence.parts().forEach(part -> parts.add(reversed(part)));
      Collections.reverse(parts);
      return new Regex.Sequence(parts);
    }
    if (regex instanceof Regex.Choice choice) {
      return new Regex.Choice(choice.options().stream().map(TrailingContext::reversed).toList());
    }
    if (regex instanceof Regex.Repeat repeat) {
      return new Regex.Repeat(reversed(repeat.body()), repeat.min(), repeat.max());
    }
    return regex;
  }
}
