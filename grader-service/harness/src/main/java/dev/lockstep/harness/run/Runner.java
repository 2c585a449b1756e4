package dev.lockstep.harness.run;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.phase.Target;
import dev.lockstep.harness.pipeline.Command;
import dev.lockstep.harness.pipeline.Pipeline;
import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.harness.pipeline.StepPaths;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.trace.OutputPlace;
import dev.lockstep.harness.trace.Trace;
import dev.lockstep.harness.trace.Tracer;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes tests through their pipelines for one submission. It has up to three sandboxes: one for the
 * compiler, one for the later steps and the emitted code, and one for staff commands that see
 * answers.
 */
public final class Runner implements AutoCloseable {

  private static final Pattern NOT_FOUND =
      Pattern.compile(
          "(?m)^sh: (?:line )?\\d+: (?:exec: )?([\\w./+-]++): (?:(?:command )?not found|Permission denied)");

  private final Sandbox sandbox;
  private final Assignment assignment;
  private final Submission submission;
  private final List<String> forbidden;
  private final TimeUsed used = new TimeUsed();
  private final Workbench compiler;
  private final StaffBench later;
  private final StaffBench judge;
  private final Machines machines;
  private final StepTimes stepTimes = new StepTimes();
  private @Nullable WarmRuntime warm;
  private boolean hasBeenCalled;

  private Runner(
      Sandbox sandbox, Assignment assignment, Submission submission, List<String> forbidden) {
    this.sandbox = sandbox;
    this.assignment = assignment;
    this.submission = submission;
    this.forbidden = forbidden;
    this.compiler =
        new Workbench(
            sandbox, assignment, submission, Preparation.of(assignment, submission), used);
    this.later = new StaffBench(sandbox, assignment, used);
    this.judge = new StaffBench(sandbox, assignment, new TimeUsed());
    this.machines = new Machines(later, used);
  }

  public static Runner ofStudent(Sandbox sandbox, Assignment assignment, Submission submission) {
    return new Runner(sandbox, assignment, submission, assignment.forbidden());
  }

  /** The staff's compiler may start any program. It may be no more than a call of gcc. */
  public static Runner ofReference(Sandbox sandbox, Assignment assignment, Submission reference) {
    return new Runner(sandbox, assignment, reference, List.of());
  }

  /** Call once, first. The second sandbox opens meanwhile. */
  public CommandResult build() throws SandboxException {
    openLaterAhead();
    return compiler.build();
  }

  private void openLaterAhead() {
    if (needsLaterSandbox()) {
      later.openAhead(runsJvmCode());
    }
  }

  private boolean needsLaterSandbox() {
    return runsJvmCode()
        || assignment.groups().stream().anyMatch(group -> group.pipeline().steps().size() > 1);
  }

  private boolean runsJvmCode() {
    return assignment.groups().stream().anyMatch(group -> group.phase().target() == Target.JVM);
  }

  /** Starts the sandboxes for this runner and for some copies of it, without waiting for them. */
  public void expectCopies(int copies) {
    sandbox.openAhead(
        assignment.tools(),
        Workbench.mostMemoryMb(assignment),
        (1 + copies) * (needsLaterSandbox() ? 2 : 1));
  }

  /** What the build made, for {@link #copy}. Call before any case. Empty if it is over 32 MB. */
  public Optional<byte[]> pack() throws SandboxException {
    return compiler.pack();
  }

  /** Another runner of the same build, in sandboxes of its own. Any thread may call this. */
  public Optional<Runner> copy(byte[] packed) throws SandboxException {
    var copy = new Runner(sandbox, assignment, submission, forbidden);
    copy.hasBeenCalled = true;
    boolean ready = false;
    try {
      copy.openLaterAhead();
      ready = copy.compiler.unpack(packed);
      return ready ? Optional.of(copy) : Optional.empty();
    } finally {
      if (!ready) {
        copy.close();
      }
    }
  }

  /** The time that its cases have been charged so far. */
  public long millisUsed() {
    return used.millis();
  }

  /** Whether a case destroyed the sandbox, and the build failed in the new one. */
  public boolean isBroken() {
    return compiler.isBroken();
  }

  public PipelineRun run(Group group, Question question, Goal goal) throws SandboxException {
    return run(group, question, goal, assignment.limits(), false);
  }

  /** Call when a probe has answered differently from an ordinary run. */
  public void distrustShortCuts() {
    if (warm != null) {
      warm.giveUp();
    }
  }

  /**
   * The same for an input that is not scored: with less time, and in a warm JVM or Python if it
   * can.
   */
  public PipelineRun probe(Group group, Question question, Goal goal, Limits limits)
      throws SandboxException {
    return run(group, question, goal, limits, true);
  }

  private PipelineRun run(Group group, Question question, Goal goal, Limits limits, boolean isProbe)
      throws SandboxException {
    Pipeline pipeline = group.pipeline();
    StepRequests requests = requests(question);
    List<CommandResult> results = new ArrayList<>();
    List<Request.File> given = List.of();
    EmittedFile emitted = EmittedFile.NONE;
    long cost = -1;
    for (int index = 0; ; index++) {
      Step step = pipeline.steps().get(index);
      CommandResult result =
          index == 0
              ? callCompiler(step, requests.first(step), isProbe)
              : callStaffStep(step, requests.later(step, index, given), isProbe);
      results.add(result);
      requireTools(step, result);
      cost =
          step.costIn(Endings.stderr(result))
              .or(() -> step.costIn(Printable.decode(result.stdout())))
              .orElse(cost);
      var ending = new StepEnding(group, index, result, limits, emitted);
      Optional<Finish> early = ending.unlessSucceeded();
      if (early.isPresent()) {
        return new PipelineRun(early.get().costing(cost), results, emitted.text());
      }
      boolean isLast = index == pipeline.steps().size() - 1;
      Target target = group.phase().target();
      if (isLast && target != null && goal != Goal.REJECTION) {
        return new PipelineRun(
            machines.run(target, question, result, goal, limits, index + 1),
            results,
            Machines.codeIn(result));
      }
      if (isLast || (goal == Goal.REJECTION && index >= pipeline.lastToReject())) {
        return new PipelineRun(ending.asResult().costing(cost), results, emitted.text());
      }
      given = StepRequests.handedOn(step, result, given);
      if (given.isEmpty()) {
        // Only student code can have put such a reply on the supervisor's pipe.
        return new PipelineRun(
            new Finish.Failed(Endings.noInstructions(result), index), results, "");
      }
      emitted = index == 0 ? EmittedFile.of(given.get(0)) : emitted;
    }
  }

  private CommandResult callCompiler(Step step, Request request, boolean isProbe)
      throws SandboxException {
    if (isProbe && warm == null) {
      warm = new WarmRuntime(compiler, submission);
    }
    CommandResult result =
        isProbe && warm != null
            ? warm.probe(stepTimes.shortened(step, request))
            : compiler.run(request);
    stepTimes.note(step, result);
    // Only the first call, or a compiler could fake our failure to signal what a hidden input
    // holds.
    if (!hasBeenCalled) {
      hasBeenCalled = true;
      compiler.checkTools(result);
    }
    return result;
  }

  private CommandResult callStaffStep(Step step, Request request, boolean isProbe)
      throws SandboxException {
    Workbench bench = later.get();
    CommandResult result =
        isProbe ? bench.send(stepTimes.shortened(step, request)) : bench.run(request);
    later.requireRebuilt();
    stepTimes.note(step, result);
    return result;
  }

  /**
   * A tool that the staff's command names and the sandbox lacks is not the student's fault. Student
   * code can print the shell's complaint too, so the tool is looked for where no such code is
   * running.
   */
  private void requireTools(Step step, CommandResult result) throws SandboxException {
    if (!(step.command() instanceof Command.Shell shell) || result.succeeded()) {
      return;
    }
    Matcher complaint = NOT_FOUND.matcher(Endings.stderr(result));
    String tool = complaint.find() ? complaint.group(1) : "";
    String command =
        shell.text().replaceAll("[\"']", "").replaceAll("\\$\\{?SUPPORT}?", StepPaths.SUPPORT);
    boolean isStaffs =
        (tool.matches("\\w[\\w.+-]*|/(usr|bin|opt)/.*")
                || (shell.mentions("SUPPORT") && tool.startsWith(StepPaths.SUPPORT + "/")))
            && Pattern.compile("(^|[;&|(\\n]|\\bexec)\\s*" + Pattern.quote(tool) + "(\\s|$)")
                .matcher(command)
                .find();
    if (isStaffs) {
      List<String> lookUp =
          List.of(
              "sh",
              "-c",
              "found=$(command -v \"$0\") && case $found in /*) test -x \"$found\"; esac",
              tool);
      Request request =
          new Request(
              Request.Kind.CASE,
              List.of(),
              lookUp,
              new byte[0],
              StepRequests.budgetOf(step, assignment.limits()));
      if (!later.get().send(request).succeeded()) {
        throw new StaffCommandException(
            step.line(),
            "the sandbox cannot start "
                + Printable.quote(tool)
                + ". Check its name, or add its Debian package to 'packages'");
      }
    }
  }

  /** The instructions behind one place in what emitted code prints. */
  public Optional<Trace> trace(Target target, String code, byte[] stdin, OutputPlace place)
      throws SandboxException {
    var limits = Simulators.limitsOn(target, assignment.limits());
    return switch (target) {
      case TM -> Tracer.ofTm(code, stdin, limits, place);
      case THREE_ADDRESS -> Tracer.ofThreeAddressCode(code, stdin, limits, place);
      case JVM -> new Jvm(later.get()).trace(code, stdin, place);
    };
  }

  /** Runs a staff command on a test and some other files, where no student code ever runs. */
  public CommandResult inspect(
      Step step, Question question, Map<String, byte[]> files, Map<String, String> variables)
      throws SandboxException {
    return judge.get().run(requests(question).inspecting(step, files, variables));
  }

  /** Asks the staff's checker. One that gives no verdict is our failure, and never a pass. */
  public Judgement check(Step checker, Question question, String expected, String actual)
      throws SandboxException {
    CommandResult result =
        inspect(
            checker,
            question,
            Map.of("EXPECTED", Printable.encode(expected), "GIVEN", Printable.encode(actual)),
            Map.of());
    if (result.ending() != Ending.EXITED
        || result.code() > 1
        || Thrown.in(Endings.stderr(result)).isPresent()) {
      if (!actual.equals(expected) && check(checker, question, expected, expected).passed()) {
        return Judgement.of(
            Verdict.MALFORMED,
            "The course's checker failed on your output, but it can read the expected output. "
                + "Check the format of your output.");
      }
      Budget budget = StepRequests.budgetOf(checker, assignment.limits());
      throw new StaffCommandException(
          checker.line(),
          Endings.of(
                      "the checker",
                      result,
                      budget.cpuMillis(),
                      budget.memoryMb(),
                      budget.outputBytes() >> 10)
                  .message()
              + " It must exit with 0 for a right answer, and with 1 for a wrong one. "
              + Printable.line(Endings.complaint(result)));
    }
    String reason = Printable.block(Printable.decode(result.stdout()).strip(), 600);
    return result.succeeded()
        ? Judgement.PASSED
        : Judgement.wrong(
            reason.isEmpty() ? "The course's checker says that the output is wrong." : reason,
            null);
  }

  private StepRequests requests(Question question) {
    return new StepRequests(question, assignment.limits(), submission.runCommand(), forbidden);
  }

  @Override
  public void close() {
    compiler.close();
    later.close();
    judge.close();
  }
}
