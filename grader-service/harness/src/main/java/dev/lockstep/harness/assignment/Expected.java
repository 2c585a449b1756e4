package dev.lockstep.harness.assignment;

import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.front.Complaint;
import java.util.List;

/**
 * The right answer to one test.
 *
 * @param answer for a phase that emits code, what that code prints
 * @param cost what efficiency is scored against, such as a count of instructions; 0 if there is
 *     none
 * @param costUnchanged for a test that is itself code to improve, its own cost; else 0
 * @param errorLines lines that must appear on standard error, in this order
 * @param diagnostics those that an author wrote down; a reference's are in its answer
 */
public record Expected(
    Answer answer,
    long cost,
    long costUnchanged,
    List<String> errorLines,
    List<Complaint> diagnostics) {
  public Expected(Answer answer, long cost, List<String> errorLines, List<Complaint> diagnostics) {
    this(answer, cost, 0, errorLines, diagnostics);
  }

  public Expected(Answer answer, long cost) {
    this(answer, cost, List.of(), List.of());
  }

  public Expected withCost(long other) {
    return new Expected(answer, other, costUnchanged, errorLines, diagnostics);
  }

  public Expected improvingOn(long original) {
    return new Expected(answer, cost, original, errorLines, diagnostics);
  }

  /** A reference may reject with any status that the step allows. */
  public Expected byAnyRejection() {
    return is(Answer.Status.REJECTED)
        ? new Expected(
            new Answer(answer.status(), answer.out(), answer.err()), cost, errorLines, diagnostics)
        : this;
  }

  public boolean is(Answer.Status status) {
    return answer.status() == status;
  }
}
