package dev.lockstep.harness.compare;

import java.util.OptionalLong;

/**
 * How one phase's output is marked. Crashes, limits, and accepting or rejecting the wrong input are
 * dealt with before a comparison is asked.
 */
public interface Comparison {
  /** Does once all the work that does not depend on a student's output. */
  OutputKey key(Question question, Answer reference) throws UnfitTestException;

  /** False where the output says everything, as a test program's report does. */
  default boolean marksExitStatus() {
    return true;
  }

  /** Whether what is printed before a rejection is marked too, as tokens and parser steps are. */
  default boolean marksOutputBeforeError() {
    return false;
  }

  /**
   * What efficiency is scored by, where the output itself has a cost, as an allocation's spills do.
   * It is asked only of an output that has passed.
   */
  default OptionalLong cost(Question question, String output) {
    return OptionalLong.empty();
  }
}
