package dev.lockstep.server.feedback;

import dev.lockstep.harness.report.Diagnosis;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.diagnosis.Diagnoses;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Visibility;
import dev.lockstep.server.queue.GradingQueue;
import dev.lockstep.server.queue.Outcomes;
import dev.lockstep.server.queue.Run;
import dev.lockstep.server.queue.Runs;
import dev.lockstep.server.queue.Status;
import dev.lockstep.server.queue.WorkerRegister;
import dev.lockstep.server.submission.Receipt;
import org.springframework.stereotype.Service;

/** The one filter between stored results and their readers. */
@Service
public class Results {
  private final Runs runs;
  private final Outcomes outcomes;
  private final GradingQueue queue;
  private final WorkerRegister workers;
  private final Gradebook gradebook;
  private final Diagnoses diagnoses;

  Results(
      Runs runs,
      Outcomes outcomes,
      GradingQueue queue,
      WorkerRegister workers,
      Gradebook gradebook,
      Diagnoses diagnoses) {
    this.diagnoses = diagnoses;
    this.runs = runs;
    this.outcomes = outcomes;
    this.queue = queue;
    this.workers = workers;
    this.gradebook = gradebook;
  }

  /** The current result, as a visitor who is allowed to open the submission may see it. */
  public ShownResult of(Visit visit, Coursework work, Receipt receipt) {
    return visit.isStaff()
        ? forStaff(runs.get(receipt.runId()))
        : forStudent(work, receipt, visit.account().id());
  }

  /** The current result, as a member of the submission's team may see it. */
  public ShownResult forStudent(Coursework work, Receipt receipt, long studentId) {
    Run run = runs.get(receipt.runId());
    if (run.status().isPending()) {
      return waiting(run);
    }
    Grade grade = gradebook.of(work, studentId, Visibility.STUDENT);
    if (grade.standing(receipt.id()).withheld()) {
      String note =
          "This submission is over the daily quota of results. It is graded and it counts, and you"
              + " will see its result when the final grades are released.";
      return new ShownResult(Status.GRADED, note, null, null, true, Diagnoses.State.DONE);
    }
    return ended(
        run, HiddenTests.filter(outcomes.of(run), work.policy().disclosure()), grade.visibleOnly());
  }

  ShownResult forStaff(Run run) {
    return run.status().isPending() ? waiting(run) : ended(run, outcomes.of(run), false);
  }

  /** A diagnosis uses no hidden test, so it can be added after the filter. */
  private ShownResult ended(Run run, Outcome outcome, boolean visibleOnly) {
    Diagnoses.Current current = diagnoses.of(run.id());
    Diagnosis findings = current.findings();
    Outcome whole =
        findings != null && outcome instanceof Outcome.Graded graded
            ? graded.with(findings)
            : outcome;
    return new ShownResult(run.status(), "", null, whole, visibleOnly, current.state());
  }

  private ShownResult waiting(Run run) {
    Integer place = run.status() == Status.QUEUED ? queue.place(run.id()).orElse(null) : null;
    String note;
    if (place == null) {
      note = run.progress().isEmpty() ? "Starting." : run.progress() + ".";
    } else {
      note = "Number " + place + " in the queue. Waiting never makes you late.";
      note += workers.isAnyAlive() ? "" : " No grader is running at the moment.";
    }
    return new ShownResult(run.status(), note, place, null, false, Diagnoses.State.QUEUED);
  }
}
