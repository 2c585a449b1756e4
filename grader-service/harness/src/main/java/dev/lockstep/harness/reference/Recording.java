package dev.lockstep.harness.reference;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.run.Finish;
import dev.lockstep.harness.run.PipelineRun;
import dev.lockstep.harness.run.StaffCommandException;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Asks the staff's compiler every test once, so that grading needs only the recorded answers. */
public final class Recording {
  /** A reference that hangs on every test would keep its author waiting for many minutes. */
  private static final int MOST_TIME_OUTS = 3;

  private final StaffReference reference;
  private final Map<String, FileTree.File> files = new TreeMap<>();
  private final Set<String> problems = new LinkedHashSet<>();
  private @Nullable Question lastQuestion;
  private @Nullable PipelineRun lastRun;
  private int timeOuts;

  private Recording(StaffReference reference) {
    this.reference = reference;
  }

  public static FileTree of(Assignment assignment, Sandbox sandbox)
      throws InvalidAssignmentException, SandboxException {
    try (StaffReference reference = StaffReference.open(assignment, sandbox)) {
      var recording = new Recording(reference);
      for (Group group : assignment.groups()) {
        for (Group.Test test : group.tests()) {
          if (!test.corrected() && recording.timeOuts < MOST_TIME_OUTS) {
            recording.record(group, test);
          }
        }
      }
      if (recording.timeOuts == MOST_TIME_OUTS) {
        recording.problems.add(
            "The reference ran out of time on "
                + MOST_TIME_OUTS
                + " tests, so the others were not tried.");
      }
      if (!recording.problems.isEmpty()) {
        throw new InvalidAssignmentException(List.copyOf(recording.problems));
      }
      return new FileTree(recording.files);
    } catch (StaffCommandException e) {
      throw new InvalidAssignmentException(List.of(e.getMessage()));
    }
  }

  @SuppressWarnings("ReferenceEquality") // The cases of one test program share one question.
  private void record(Group group, Group.Test test) throws SandboxException {
    PipelineRun run =
        lastRun != null && test.question() == lastQuestion
            ? lastRun
            : reference.run(group, test.question());
    lastQuestion = test.question();
    lastRun = run;
    try {
      AnswerFiles.write(
          files,
          group,
          test,
          StaffReference.answerIn(group, test.question(), run),
          test.written() != null);
    } catch (UnfitTestException e) {
      // Where the answer is written, a fault of the reference's own is only a disagreement. A fault
      // in a staff step would fail every student.
      if (test.written() != null && run.steps().size() == 1) {
        AnswerFiles.writeFailure(files, group, test, e.getMessage());
        return;
      }
      problems.add(
          InvalidAssignmentException.problem(group.fileOf(test), e.line(), e.getMessage()));
      timeOuts +=
          run.finish() instanceof Finish.Failed failed
                  && failed.judgement().verdict() == Verdict.TIME_LIMIT
              ? 1
              : 0;
    }
  }
}
