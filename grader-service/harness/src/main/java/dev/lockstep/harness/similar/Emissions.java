package dev.lockstep.harness.similar;

import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.grade.Examiner;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.phase.Target;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** What a compiler emits for an assignment's programs, as digests that two compilers can share. */
public final class Emissions {
  private static final int PROGRAMS = 20;

  private record Program(Group group, Group.Test test) {}

  private final Suite suite;
  private final List<Program> programs;

  /** It takes the longest visible programs, since honest compilers often agree on short ones. */
  public Emissions(Suite suite) {
    this.suite = suite;
    this.programs =
        suite.assignment().groups().stream()
            .filter(group -> !group.hidden() && emitsCode(group))
            .flatMap(group -> group.tests().stream().map(test -> new Program(group, test)))
            .filter(program -> program.test().input().isEmpty() || isFirstInput(program))
            .filter(program -> suite.key(program.test()).expected().is(Answer.Status.DONE))
            .sorted(Comparator.comparing(program -> -program.test().question().file().length))
            .limit(PROGRAMS)
            .toList();
  }

  private static boolean emitsCode(Group group) {
    return group.phase().target() != null || group.pipeline().steps().size() > 1;
  }

  /** A program with several inputs is still one program. */
  private static boolean isFirstInput(Program program) {
    return program.group().tests().stream()
        .filter(test -> Objects.equals(test.path(), program.test().path()))
        .findFirst()
        .equals(Optional.of(program.test()));
  }

  /** Whether the assignment has no program for which code is emitted. */
  public boolean isEmpty() {
    return programs.isEmpty();
  }

  /**
   * Builds and runs a compiler.
   *
   * @return by {@code GROUP/TEST}, a digest of its code for each program that it gets right; empty
   *     if it was told not to go on
   */
  public Optional<Map<String, String>> of(
      Submission submission, Sandbox sandbox, BooleanSupplier mayGoOn) throws SandboxException {
    Map<String, String> digests = new TreeMap<>();
    try (Runner runner = Runner.ofStudent(sandbox, suite.assignment(), submission)) {
      var examiner = new Examiner(runner);
      for (Program program : runner.build().succeeded() ? programs : List.<Program>of()) {
        if (examiner.hasLostItsSandbox() || !mayGoOn.getAsBoolean()) {
          break;
        }
        Examiner.Attempt attempt = examiner.examine(suite.key(program.test()));
        String code = attempt.run().code();
        // Two unfinished compilers print the same stub, which says nothing.
        if (attempt.judgement().passed() && !code.isBlank()) {
          digests.put(
              program.group().name() + "/" + program.test().name(),
              CodeShape.digestOf(code, program.group().phase().target() == Target.TM));
        }
      }
    }
    return mayGoOn.getAsBoolean() ? Optional.of(digests) : Optional.empty();
  }
}
