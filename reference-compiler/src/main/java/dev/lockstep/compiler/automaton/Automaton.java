package dev.lockstep.compiler.automaton;

import java.util.List;

/** What an NFA and a DFA both are to someone who looks at them. States count from 0. */
public sealed interface Automaton permits Nfa, Dfa {
  /** The tag of a state that does not accept. */
  int NO_TAG = -1;

  int stateCount();

  int start();

  int tag(int state);

  List<Edge> edges(int state);

  boolean accepts(String text);

  default boolean isAccepting(int state) {
    return tag(state) != NO_TAG;
  }
}
