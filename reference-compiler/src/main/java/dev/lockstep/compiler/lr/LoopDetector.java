package dev.lockstep.compiler.lr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Notices when an LR parser will go on for ever without consuming input, which it can once a
 * conflict has been resolved by default. That happens exactly when it takes the same transition
 * twice and has not, in between, popped the state from which it first took it.
 */
final class LoopDetector {
  /** Shorter runs are not worth watching: a loop will still be there afterwards. */
  private static final int PATIENCE = 32;

  private record Transition(long stateAndSymbol, int depth) {}

  private final Deque<Transition> standing = new ArrayDeque<>();
  private final Set<Long> taken = new HashSet<>();
  private int run;

  void inputMoved() {
    if (run > PATIENCE) {
      while (!standing.isEmpty()) {
        taken.remove(standing.pop().stateAndSymbol());
      }
    }
    run = 0;
  }

  /** Notes a transition from the state that is on top of a stack of this depth. */
  boolean repeats(int depth, int state, int symbol) {
    if (++run <= PATIENCE) {
      return false;
    }
    while (!standing.isEmpty() && standing.element().depth() > depth) {
      taken.remove(standing.pop().stateAndSymbol());
    }
    standing.push(new Transition((long) state << 32 | symbol, depth));
    return !taken.add(standing.element().stateAndSymbol());
  }
}
