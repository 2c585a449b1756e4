package dev.lockstep.harness.reference;

import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.sandbox.SandboxException;

/** Says what is right for an input, at any time, or that it is not a fair test. */
public interface Reference extends AutoCloseable {
  Expected answer(Group group, Question question) throws UnfitTestException, SandboxException;

  @Override
  default void close() {}
}
