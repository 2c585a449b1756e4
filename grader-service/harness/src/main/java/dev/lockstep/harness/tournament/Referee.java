package dev.lockstep.harness.tournament;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.bug.Bugs;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.grade.CaseKey;
import dev.lockstep.harness.grade.Examiner;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.grade.Symptoms;
import dev.lockstep.harness.reference.BuiltInReference;
import dev.lockstep.harness.reference.StaffReference;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.run.StaffCommandException;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.text.Printable;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Checks and runs students' tests as if they were in one of an assignment's visible groups. */
public final class Referee {
  /** The catalogue's compilers run in this process, and a wrong one may loop. */
  private static final int PROGRAM_STEPS = 4_000_000;

  /** A student's test. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Entry(byte[] file, byte[] stdin) {}

  /** The reference's decision on a test. */
  public sealed interface Ruling {}

  /**
   * The test has one right answer.
   *
   * @param catalogued the descriptions of the catalogue's bugs that it catches
   */
  public record Valid(Expected answer, List<String> catalogued) implements Ruling {}

  /**
   * The test cannot be used.
   *
   * @param reason for its author. It quotes nothing that a course's own reference printed, since a
   *     test may be able to make that print its own source
   */
  public record Invalid(String reason, String staffReason) implements Ruling {}

  /**
   * How one compiler did on one test.
   *
   * @param symptom equal for two failures of one compiler that look like the same bug
   */
  public record TrialVerdict(Verdict verdict, int symptom) {
    public static final TrialVerdict NOT_RUN = new TrialVerdict(Verdict.NOT_RUN, 0);
  }

  /** A valid test that a compiler has not yet been run on. */
  public record Trial(long id, Entry entry, Expected answer) {}

  private final Assignment assignment;
  private final Group group;
  private final Set<Answer.Status> endings;

  /** Refuses a group that is not one of {@link #groupsOf}. */
  public Referee(Suite suite, String groupName) throws RefusedException {
    this.assignment = suite.assignment();
    this.group = group(assignment, groupName);
    this.endings =
        group.tests().stream()
            .map(test -> suite.key(test).expected().answer().status())
            .collect(toSet());
  }

  /**
   * The visible groups whose tests a reference can answer safely: the course's own in its sandbox,
   * or the built-in one for programs. A small regular expression or grammar can need a huge
   * automaton, which the built-in reference would build in this process.
   */
  public static List<Group> groupsOf(Assignment assignment) {
    return assignment.groups().stream()
        .filter(group -> !group.hidden() && !group.tests().isEmpty())
        .filter(
            group ->
                group.answers() == Group.Origin.BUILT_IN
                    ? FrontEnds.of(modelOf(group)).isPresent()
                    : assignment.reference() != null && group.tests().get(0).path() != null)
        .toList();
  }

  public static Group group(Assignment assignment, String name) throws RefusedException {
    return groupsOf(assignment).stream()
        .filter(group -> group.name().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new RefusedException(
                    "The assignment has no visible group "
                        + Printable.quote(name)
                        + " that can take students' tests."));
  }

  /** The test whose kind of file and options a student's test gets. */
  public static Question modelOf(Group group) {
    return group.tests().get(0).question();
  }

  /** The catalogue's bugs that a test of this group could catch. */
  public static List<Bug> catalogueFor(Group group) {
    Question model = modelOf(group);
    return Bugs.all().stream()
        .filter(bug -> group.answers() == Group.Origin.BUILT_IN)
        .filter(bug -> bug.appliesTo(model))
        .toList();
  }

  private Question question(Entry entry) {
    Question model = modelOf(group);
    return new Question(
        model.phase(), model.extension(), entry.file(), entry.stdin(), model.marking());
  }

  public Ruling check(Entry entry, Sandbox sandbox)
      throws InvalidAssignmentException, SandboxException {
    boolean builtIn = group.answers() == Group.Origin.BUILT_IN;
    Question question = question(entry);
    try {
      Expected answer = builtIn ? askBuiltIn(question) : askOwn(question, sandbox);
      var key = new CaseKey(group, question, answer);
      Answer.Status ending = answer.answer().status();
      if (ending != Answer.Status.DONE && !endings.contains(ending)) {
        String reason =
            ending == Answer.Status.REJECTED
                ? "The reference rejects this test, and only valid programs are accepted."
                : "This program ends with a run-time error, "
                    + "and only programs that end normally are accepted.";
        String full =
            reason + " " + Printable.line(answer.answer().err().lines().findFirst().orElse(""));
        return new Invalid(builtIn ? full : reason, full);
      }
      return new Valid(
          answer,
          catalogueFor(group).stream()
              .filter(bug -> !key.judgeBehaviour(bug.compiler().apply(question)).passed())
              .map(Bug::description)
              .toList());
    } catch (UnfitTestException e) {
      String full =
          "This test cannot be used"
              + (e.line() > 0 ? ", at its line " + e.line() : "")
              + ": "
              + Printable.block(e.getMessage(), 600);
      return new Invalid(
          builtIn
              ? full
              : "The reference gives no single answer for this test: it crashes, exceeds a limit, "
                  + "or answers differently each time.",
          full);
    }
  }

  private Expected askBuiltIn(Question question) throws UnfitTestException {
    Limits limits = assignment.limits();
    return new BuiltInReference(
            limits.withProgramSteps(Math.min(limits.programSteps(), PROGRAM_STEPS)))
        .answer(group, question);
  }

  /** Twice, since a program that prints an address or the time would catch every compiler. */
  private Expected askOwn(Question question, Sandbox sandbox)
      throws InvalidAssignmentException, SandboxException, UnfitTestException {
    try (StaffReference reference = StaffReference.open(assignment, sandbox)) {
      Expected first = reference.confirmedAnswer(group, question);
      Answer second = reference.confirmedAnswer(group, question).answer();
      if (!second.out().equals(first.answer().out()) || second.exit() != first.answer().exit()) {
        throw new UnfitTestException(0, "two runs of the reference give different answers");
      }
      return first;
    }
  }

  /**
   * Builds a compiler, and runs tests on it until it has used its time. The rest have no result.
   *
   * @param mayGoOn once it is false, no result is given at all
   */
  public Map<Long, TrialVerdict> run(
      Submission compiler,
      List<Trial> trials,
      Sandbox sandbox,
      Duration time,
      BooleanSupplier mayGoOn)
      throws SandboxException {
    Map<Long, TrialVerdict> results = new HashMap<>();
    try (Runner runner = Runner.ofStudent(sandbox, assignment, compiler)) {
      boolean built = runner.build().succeeded();
      var examiner = new Examiner(runner);
      long start = System.nanoTime();
      for (Trial trial : trials) {
        results.put(trial.id(), built ? examine(examiner, trial) : TrialVerdict.NOT_RUN);
        // A test that destroys the sandbox must not make the next one look like a catch.
        if (examiner.hasLostItsSandbox()
            || !mayGoOn.getAsBoolean()
            || System.nanoTime() - start > time.toNanos()) {
          break;
        }
      }
    }
    return mayGoOn.getAsBoolean() ? results : Map.of();
  }

  private TrialVerdict examine(Examiner examiner, Trial trial) throws SandboxException {
    try {
      Examiner.Attempt attempt =
          examiner.examine(new CaseKey(group, question(trial.entry()), trial.answer()));
      Judgement judgement = attempt.judgement();
      return new TrialVerdict(
          judgement.verdict(), judgement.passed() ? 0 : manner(attempt).hashCode());
    } catch (UnfitTestException | StaffCommandException e) {
      // One test on which the staff's checker fails must not stop the tournament.
      return TrialVerdict.NOT_RUN;
    }
  }

  /** A crash's message can quote the test, by which one bug could be made to look like many. */
  private static String manner(Examiner.Attempt attempt) {
    String symptom = attempt.symptom();
    return attempt.judgement().verdict() == Verdict.CRASHED && !Symptoms.pinpoints(symptom)
        ? "crashed"
        : symptom;
  }
}
