package dev.lockstep.compiler.regex;

import dev.lockstep.compiler.automaton.Nfa;
import dev.lockstep.compiler.collect.IntList;
import java.util.List;

/**
 * Regular expression to NFA (Aho, Lam, Sethi and Ullman, algorithm 3.23), with the states numbered
 * as in that book. Each method builds a fragment from a given state and returns its last state. No
 * edge enters a fragment's first state or leaves its last, which is why fragments can share them.
 */
public final class Thompson {
  private final Nfa nfa;

  public Thompson(Nfa nfa) {
    this.nfa = nfa;
  }

  public static Nfa nfaOf(Regex regex) {
    var nfa = new Nfa();
    nfa.accept(new Thompson(nfa).build(regex, nfa.addState()), 0);
    return nfa;
  }

  public int build(Regex regex, int from) {
    if (regex instanceof Regex.Chars chars) {
      int to = nfa.addState();
      nfa.addEdge(from, chars.set(), to);
      return to;
    }
    if (regex instanceof Regex.Sequence sequence) {
      return sequence(sequence.parts(), from);
    }
    if (regex instanceof Regex.Choice choice) {
      return choice(choice.options(), from);
    }
    return repeat((Regex.Repeat) regex, from);
  }

  private int sequence(List<Regex> parts, int from) {
    int last = parts.isEmpty() ? after(from) : from;
    for (Regex part : parts) {
      last = build(part, last);
    }
    return last;
  }

  private int choice(List<Regex> options, int from) {
    var ends = new IntList();
    for (Regex option : options) {
      ends.add(build(option, after(from)));
    }
    return join(ends);
  }

  /** r{2,} is r r+, and r{2,4} is r r (r r?)?. */
  private int repeat(Regex.Repeat repeat, int from) {
    boolean unbounded = repeat.max() == Regex.Repeat.UNBOUNDED;
    int last = from;
    for (int copy = unbounded ? 1 : 0; copy < repeat.min(); copy++) {
      last = build(repeat.body(), last);
    }
    if (unbounded) {
      return loop(repeat.body(), last, repeat.min() == 0);
    }
    var exits = IntList.of(last);
    for (int copy = repeat.min(); copy < repeat.max(); copy++) {
      exits.add(build(repeat.body(), after(exits.last())));
    }
    return join(exits);
  }

  private int loop(Regex body, int from, boolean maySkip) {
    int bodyStart = after(from);
    int bodyEnd = build(body, bodyStart);
    nfa.addEpsilon(bodyEnd, bodyStart);
    return join(maySkip ? IntList.of(bodyEnd, from) : IntList.of(bodyEnd));
  }

  /** A new state, an ε-edge after this one. */
  private int after(int state) {
    return join(IntList.of(state));
  }

  /** A new state, an ε-edge after each of these. */
  private int join(IntList states) {
    int joined = nfa.addState();
    for (int i = 0; i < states.size(); i++) {
      nfa.addEpsilon(states.get(i), joined);
    }
    return joined;
  }
}
