package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.source.RejectedException;

/** Stops the construction of an automaton that grows too large. */
final class SizeLimit {
  private static final int MAX_STATES = 100_000;
  private static final int MAX_ITEMS = 30_000_000;

  private final LrMethod method;
  private long items;

  SizeLimit(LrMethod method) {
    this.method = method;
  }

  /** Counts the items of one more state, given how many states are known by now. */
  void count(int stateItems, int knownStates) {
    items += stateItems;
    String automaton = "the " + method.title() + " automaton ";
    if (knownStates > MAX_STATES) {
      throw RejectedException.tooLarge(automaton + "has more than " + MAX_STATES + " states");
    }
    if (items > MAX_ITEMS) {
      throw RejectedException.tooLarge(
          automaton + "stopped at " + knownStates + " states, with over " + MAX_ITEMS + " items");
    }
  }
}
