package dev.lockstep.harness.compare;

/** Marks outputs for one question, in bounded time and memory whatever they hold. Thread-safe. */
public interface AnswerKey {
  Judgement judge(String output) throws MalformedException;
}
