package dev.lockstep.harness.run;

import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.phase.Target;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.CommandResult;
import java.util.regex.Pattern;

/** Runs the code that a submission emits, each kind on its built-in machine. */
final class Machines {
  /** Simulated steps are charged at a fixed rate, so that load never moves a grade. */
  private static final long STEPS_PER_MILLI = 100_000;

  private static final String WHERE = " The code must go to standard output.";

  private final StaffBench staff;
  private final TimeUsed used;

  Machines(StaffBench staff, TimeUsed used) {
    this.staff = staff;
    this.used = used;
  }

  /**
   * Runs what the last step printed.
   *
   * @param index the machine's place in the pipeline
   */
  Finish run(
      Target target, Question question, CommandResult printed, Goal goal, Limits limits, int index)
      throws SandboxException {
    String code = codeIn(printed);
    if (hasNoInstructions(target, code, goal)) {
      Judgement none = Endings.noInstructions(printed);
      return new Finish.Failed(
          printed.files().written().isEmpty() ? none : none.withMessage(none.message() + WHERE),
          index);
    }
    ProgramRun run =
        target == Target.JVM
            ? new Jvm(staff.get()).run(code, question.stdin())
            : Simulators.run(
                target, question, code, limits, steps -> used.add(steps / STEPS_PER_MILLI));
    if (run instanceof ProgramRun.Halted halted) {
      return new Finish.Answered(Answer.done(halted.output()), halted.steps(), null);
    }
    if (run instanceof ProgramRun.Faulted faulted) {
      Judgement objection =
          EmittedCode.blame(
              Verdict.CRASHED,
              "The emitted program faulted",
              faulted.fault(),
              code,
              faulted.line());
      return new Finish.Answered(
          new Answer(Answer.Status.FAULTED, faulted.output(), faulted.fault()),
          faulted.steps(),
          objection);
    }
    Judgement failure = ((ProgramRun.Failed) run).judgement();
    boolean codeMayBeInAFile =
        failure.verdict() == Verdict.MALFORMED
            && printed.files().written().stream()
                .anyMatch(
                    path ->
                        path.endsWith("." + target.extension())
                            && !code.lines().anyMatch(line -> isInstruction(target, line)));
    return new Finish.Failed(
        codeMayBeInAFile
            ? failure.withMessage(
                failure.message()
                    + Endings.writtenFiles(printed).replace(" It ", " Your compiler ")
                    + WHERE)
            : failure,
        index);
  }

  static String codeIn(CommandResult printed) {
    return Printable.decode(printed.stdout()).replaceFirst("^\uFEFF", "");
  }

  /**
   * An empty {@code main} is right for a program that does nothing, where the machine allows it.
   */
  private static boolean hasNoInstructions(Target target, String code, Goal goal) {
    String nothing =
        switch (target) {
          case TM -> "(\\*.*)?";
          case JVM -> "(;.*)?";
          case THREE_ADDRESS ->
              goal == Goal.SILENCE
                  ? "(//.*)?"
                  : "((global|proc|local|label)\\s[^=/]*|end\\s*)?(//.*)?";
        };
    Pattern pattern = Pattern.compile(nothing, Pattern.DOTALL);
    return code.lines().allMatch(line -> pattern.matcher(line.strip()).matches());
  }

  private static boolean isInstruction(Target target, String line) {
    return line.strip()
        .matches(
            target == Target.TM ? "\\d+\\s*:\\s*[A-Z]+\\s+\\d\\s*,.*" : "(\\.method|proc)\\s.*");
  }
}
