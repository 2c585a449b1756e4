package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** An assignment with an answer key for every test. Immutable: make one for each version. */
public final class Suite {
  private final Assignment assignment;
  private final IdentityHashMap<Group.Test, CaseKey> keys = new IdentityHashMap<>();

  /** Where the model answers come from. */
  private interface Oracle {
    Answers.Model answer(Group group, Group.Test test) throws UnfitTestException;
  }

  private Suite(Assignment assignment, Oracle oracle) throws InvalidAssignmentException {
    this.assignment = assignment;
    Set<String> problems = new LinkedHashSet<>();
    for (Group group : assignment.groups()) {
      for (Group.Test test : group.tests()) {
        try {
          keys.put(test, new CaseKey(group, test.question(), oracle.answer(group, test)));
        } catch (UnfitTestException e) {
          problems.add(problem(group, test, e));
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidAssignmentException(new ArrayList<>(problems));
    }
  }

  /**
   * Works out the answers, and refuses every test that has not exactly one. It needs no sandbox, so
   * it cannot serve an assignment that has a {@link Assignment#reference() reference} of its own.
   */
  public static Suite of(Assignment assignment) throws InvalidAssignmentException {
    if (assignment.reference() != null) {
      throw new IllegalArgumentException("an assignment's own reference runs only in a sandbox");
    }
    if (assignment.hasOwnLanguage()) {
      return recorded(assignment, assignment.files().under(Assignment.EXPECTED));
    }
    return new Suite(
        assignment,
        (group, test) -> BuiltInReference.answer(group, test.question(), assignment.limits()));
  }

  /** The same for any assignment. The sandbox is used only for a reference of the course's own. */
  public static Suite of(Assignment assignment, Sandbox sandbox)
      throws InvalidAssignmentException, SandboxException {
    return assignment.reference() == null
        ? of(assignment)
        : recorded(assignment, OwnReference.answers(assignment, assignment.reference(), sandbox));
  }

  /** A suite from what {@link #answers} gave earlier, so that an own reference runs only once. */
  public static Suite recorded(Assignment assignment, FileTree answers)
      throws InvalidAssignmentException {
    return new Suite(
        assignment,
        (group, test) ->
            Answers.read(answers, group, test)
                .orElseThrow(
                    () -> new UnfitTestException(0, "no answer is recorded for this test")));
  }

  static String problem(Group group, Group.Test test, UnfitTestException unfit) {
    String file = Objects.requireNonNullElse(test.path(), group.name() + "/" + test.name());
    return InvalidAssignmentException.problem(file, unfit.line(), unfit.getMessage());
  }

  public Assignment assignment() {
    return assignment;
  }

  /** The answers for all groups, hidden ones included. */
  public FileTree answers() {
    return answers(assignment.groups());
  }

  /** The answers for some groups, as {@code GROUP/NAME.out} and the like. */
  public FileTree answers(List<Group> groups) {
    Map<String, FileTree.File> files = new TreeMap<>();
    for (Group group : groups) {
      group.tests().forEach(test -> Answers.write(files, group, test, key(test).model()));
    }
    return new FileTree(files);
  }

  CaseKey key(Group.Test test) {
    return Objects.requireNonNull(keys.get(test));
  }
}
