package dev.lockstep.harness.compare;

/** Marks outputs for one question, in bounded time and memory whatever they hold. Thread-safe. */
public interface OutputKey {
  Judgement judge(String output) throws MalformedException;

  /** This key, once it is known that the answer which the assignment gives would pass. */
  default OutputKey passing(Answer reference) throws UnfitTestException {
    Judgement judgement = OutputReader.readReference(this::judge, reference);
    if (!judgement.passed()) {
      throw new UnfitTestException(
          0, "the expected answer would not pass. A student would read: " + judgement.message());
    }
    return this;
  }
}
