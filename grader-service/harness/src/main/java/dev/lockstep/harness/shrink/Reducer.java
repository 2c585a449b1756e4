package dev.lockstep.harness.shrink;

import dev.lockstep.harness.compare.Question;
import java.util.List;
import java.util.function.Supplier;

/** Proposes smaller or simpler forms of one kind of input. */
public interface Reducer {
  /** The largest cuts first. Each is made only when its turn comes. */
  List<Supplier<Question>> proposals(Question question);

  /** Whether its proposals are many and seldom good, so that it waits until no other helps. */
  default boolean isLastResort() {
    return false;
  }

  /** The same input made easier to read, which need not be smaller. */
  default Question tidied(Question question) {
    return question;
  }
}
