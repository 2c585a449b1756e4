package dev.lockstep.compiler.automaton;

import java.util.List;

/** The read-only view that an NFA and a DFA share. States count from 0. */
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
