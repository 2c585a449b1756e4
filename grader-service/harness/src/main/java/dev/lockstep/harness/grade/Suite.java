package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.phase.Target;
import dev.lockstep.harness.reference.AnswerFiles;
import dev.lockstep.harness.reference.BuiltInReference;
import dev.lockstep.harness.reference.Recording;
import dev.lockstep.harness.run.Simulators;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/** An assignment with an answer key for every test. Immutable: make one for each version. */
public final class Suite {
  private final Assignment assignment;
  private final FileTree recording;
  private final IdentityHashMap<Group.Test, CaseKey> keys = new IdentityHashMap<>();

  private Suite(Assignment assignment, FileTree recording) throws InvalidAssignmentException {
    this.assignment = assignment;
    this.recording = recording;
    Set<String> problems = new LinkedHashSet<>();
    for (Group group : assignment.groups()) {
      for (Group.Test test : group.tests()) {
        try {
          Expected expected = expected(group, test).improvingOn(stepsUnchanged(group, test));
          keys.put(test, new CaseKey(group, test.question(), expected));
        } catch (UnfitTestException e) {
          problems.add(
              InvalidAssignmentException.problem(group.fileOf(test), e.line(), e.getMessage()));
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidAssignmentException(new ArrayList<>(problems));
    }
  }

  /** For a test that is itself code to improve, whoever gave its answer. Else 0. */
  private long stepsUnchanged(Group group, Group.Test test) {
    Target target = group.phase().target();
    if (target == null || group.efficiency() == null || !group.phase().improvesCode()) {
      return 0;
    }
    Question question = test.question();
    var steps = new AtomicLong();
    Simulators.run(target, question, question.source().text(), assignment.limits(), steps::set);
    return steps.get();
  }

  private Expected expected(Group group, Group.Test test) throws UnfitTestException {
    Expected written = test.written();
    Optional<Expected> recorded = AnswerFiles.read(recording, group, test);
    if (written != null) {
      long cost = written.cost() > 0 ? written.cost() : recorded.map(Expected::cost).orElse(0L);
      if (group.efficiency() != null
          && cost == 0
          && recorded.isEmpty()
          && !written.is(Answer.Status.REJECTED)) {
        throw new UnfitTestException(
            0,
            "efficiency needs a cost to compare with. Write a cost for this test, or name a reference");
      }
      return written.withCost(cost);
    }
    if (group.answers() == Group.Origin.BUILT_IN) {
      return new BuiltInReference(assignment.limits()).answer(group, test.question());
    }
    Expected answer =
        recorded.orElseThrow(
            () -> new UnfitTestException(0, "no answer is recorded for this test"));
    return group.answers() == Group.Origin.REFERENCE ? answer.byAnyRejection() : answer;
  }

  /**
   * Works out the answers, and refuses every test that does not have exactly one. It needs no
   * sandbox, so it cannot serve an assignment that has a {@link Assignment#reference() reference}
   * of its own.
   */
  public static Suite of(Assignment assignment) throws InvalidAssignmentException {
    if (assignment.reference() != null) {
      throw new IllegalArgumentException("an assignment's own reference runs only in a sandbox");
    }
    return recorded(assignment, assignment.files().under(Assignment.EXPECTED));
  }

  /** The same for any assignment. The sandbox is used only for a reference of the course's own. */
  public static Suite of(Assignment assignment, Sandbox sandbox)
      throws InvalidAssignmentException, SandboxException {
    return assignment.reference() == null
        ? of(assignment)
        : recorded(assignment, Recording.of(assignment, sandbox));
  }

  /** A suite from what {@link #recording} gave earlier, so that an own reference runs only once. */
  public static Suite recorded(Assignment assignment, FileTree recording)
      throws InvalidAssignmentException {
    return new Suite(assignment, recording);
  }

  public Assignment assignment() {
    return assignment;
  }

  /** The answer of the course's own reference to every test, hidden ones included. */
  public FileTree recording() {
    return recording;
  }

  /** The right answers for all groups, hidden ones included. */
  public FileTree answers() {
    return answers(assignment.groups());
  }

  /** The right answers for some groups, as {@code GROUP/NAME.out} and the like. */
  public FileTree answers(List<Group> groups) {
    Map<String, FileTree.File> files = new TreeMap<>();
    for (Group group : groups) {
      group
          .tests()
          .forEach(test -> AnswerFiles.write(files, group, test, key(test).expected(), false));
    }
    return new FileTree(files);
  }

  /**
   * The tests whose written answer the course's own reference does not give, each with the reason.
   */
  public List<String> disagreements() {
    List<String> found = new ArrayList<>();
    for (Group group : assignment.reference() == null ? List.<Group>of() : assignment.groups()) {
      for (Group.Test test : group.tests()) {
        if (test.written() != null && group.judging().checker() == null) {
          AnswerFiles.read(recording, group, test)
              .map(given -> key(test).judgeBehaviour(given.answer()))
              .filter(judgement -> !judgement.passed())
              .map(
                  judgement ->
                      "the reference would fail this test, with the message: "
                          + judgement.message())
              .or(() -> AnswerFiles.failure(recording, group, test))
              .ifPresent(why -> found.add(group.fileOf(test) + ": " + why));
        }
      }
    }
    return found;
  }

  public CaseKey key(Group.Test test) {
    return Objects.requireNonNull(keys.get(test));
  }
}
