package dev.lockstep.harness.reference;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.interpret.Audit;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.interpret.Unfair;
import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.grammar.StrictGrammars;
import dev.lockstep.harness.phase.Target;
import dev.lockstep.harness.run.ProgramRun;
import dev.lockstep.harness.run.Simulators;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gets answers from the reference compiler, in this process and within the assignment's limits. */
public final class BuiltInReference implements Reference {
  /** The plainest correct code must fit the limit, at many instructions for a node of the tree. */
  private static final int STEP_HEADROOM = 20;

  private final Limits limits;

  public BuiltInReference(Limits limits) {
    this.limits = limits;
  }

  @Override
  public Expected answer(Group group, Question question) throws UnfitTestException {
    Target target = group.phase().target();
    if (question.marking().options().stream().anyMatch(option -> option.startsWith("--dialect"))) {
      throw new UnfitTestException(
          0, "set a dialect with the assignment's key 'dialect', not in 'options'");
    }
    if (!group.phase().runsTheProgram()) {
      Answer printed = ask(question.arguments(""), question, limits);
      return new Expected(
          printed, group.phase().comparison().cost(question, printed.out()).orElse(0));
    }
    Scoping scoping = scoping(question, target);
    if (FrontEnds.of(question).isEmpty()) {
      Answer run = answerOf(simulate(question, limits));
      return new Expected(
          run, target == null ? 0 : stepsWhenImproved(target, run, question, limits));
    }
    Optional<Program> program =
        FrontEnds.of(question)
            .get()
            .check(question.source())
            .value()
            .map(checked -> checked.program());
    if (program.isEmpty()) {
      return new Expected(ask(List.of("check", question.fileName()), question, limits), 0);
    }
    Answer answer = interpret(new Interpreter(program.get(), scoping), question, target, limits);
    boolean needsCode =
        target == Target.TM
            && (group.efficiency() != null
                || !question.marking().tmExtensions()
                || limits.memoryWords() < Limits.USUAL_MEMORY_WORDS);
    return new Expected(
        answer,
        needsCode
            ? stepsOnTm(program.get(), answer.status() == Answer.Status.FAULTED, question, limits)
            : 0);
  }

  private static Answer ask(List<String> call, Question question, Limits limits)
      throws UnfitTestException {
    List<String> arguments = new ArrayList<>(StrictGrammars.call(call));
    arguments.addAll(FrontEnds.dialectOption(question));
    Refc.Result result = Refc.capture(arguments, question.file(), question.stdin());
    if (result.out().length() > limits.outputKb() << 9) {
      throw new UnfitTestException(
          0, "the answer takes over half of the output limit; raise limits.outputKb");
    }
    return switch (result.status()) {
      case DONE -> Answer.done(result.out());
      case REJECTED -> new Answer(Answer.Status.REJECTED, result.out(), result.err());
      case WRONG_CALL ->
          throw new UnfitTestException(
              0, Printable.line(result.err().lines().findFirst().orElse("")));
      default -> throw new IllegalStateException("the reference compiler failed: " + result.err());
    };
  }

  private static Answer interpret(
      Interpreter interpreter, Question question, @Nullable Target target, Limits limits)
      throws UnfitTestException {
    Audit audit =
        interpreter.audit(
            Printable.decode(question.stdin()),
            Simulators.limitsOf(limits).withSteps(limits.programSteps() / STEP_HEADROOM));
    Answer answer = answerOf(audit.execution());
    for (Unfair unfair : audit.unfair()) {
      boolean onJvmOnly = unfair.kind() == Unfair.Kind.UNVERIFIABLE;
      if (!question.marking().allowUnfair() && (!onJvmOnly || target == Target.JVM)) {
        throw new UnfitTestException(
            unfair.line(),
            "unfair to mark, because a textbook compiler may behave differently (set "
                + "allowUnfair to allow this test): "
                + unfair.message());
      }
    }
    return answer;
  }

  /** The answer comes from the interpreter, so an option that it would not follow is refused. */
  private static Scoping scoping(Question question, @Nullable Target target)
      throws UnfitTestException {
    String options = String.join(" ", question.marking().options()).replace('=', ' ');
    if (options.equals("--scoping dynamic")
        && target == null
        && FrontEnds.of(question).isPresent()) {
      return Scoping.DYNAMIC;
    }
    if (!options.matches("|-O0|--scoping static")) {
      throw new UnfitTestException(
          0, "the only 'options' for a program that is run are -O0, and --scoping for 'run'");
    }
    return Scoping.STATIC;
  }

  /** For a test that is itself TM or three-address code. */
  private static Execution simulate(Question question, Limits limits) throws UnfitTestException {
    Target machine =
        question.extension().equals(Target.TM.extension()) ? Target.TM : Target.THREE_ADDRESS;
    var loaded = Simulators.load(machine, question.source().text(), question.marking());
    if (loaded instanceof Loaded.Refused<?> refused) {
      throw new UnfitTestException(refused.line(), refused.message());
    }
    return loaded
        .orElseThrow()
        .run(Printable.decode(question.stdin()), Simulators.limitsOn(machine, limits));
  }

  private static Answer answerOf(Execution run) throws UnfitTestException {
    if (run.fault().isEmpty()) {
      return Answer.done(run.output());
    }
    Fault fault = run.fault().get();
    if (fault.kind() == Fault.Kind.UNDEFINED) {
      throw new UnfitTestException(
          fault.line(), "undefined behaviour, so no answer is right: " + fault.message());
    }
    if (fault.kind().isLimit()) {
      throw new UnfitTestException(
          fault.line(),
          fault.kind() == Fault.Kind.STEP_LIMIT
              ? "the program never ends, or unoptimised code for it would exceed limits.programSteps"
              : "the program exceeds a limit: " + fault.message());
    }
    return new Answer(Answer.Status.FAULTED, run.output(), fault.message() + "\n");
  }

  /** For a test that is code, and a phase that prints better code for the same machine. */
  private static long stepsWhenImproved(
      Target target, Answer original, Question question, Limits limits) throws UnfitTestException {
    String code = ask(question.arguments(""), question, limits).out();
    Execution run =
        Simulators.load(target, code, question.marking())
            .orElseThrow()
            .run(Printable.decode(question.stdin()), Simulators.limitsOn(target, limits));
    Answer improved = answerOf(run);
    if (improved.status() != original.status() || !improved.out().equals(original.out())) {
      throw new UnfitTestException(
          0,
          "optimising changes what it does, "
              + "so it depends on uninitialised memory or on the addresses of its variables");
    }
    return run.steps();
  }

  private static long stepsOnTm(
      Program program, boolean shouldFault, Question question, Limits limits)
      throws UnfitTestException {
    ProgramRun run =
        Simulators.run(Target.TM, question, new BackEnd(program).tmCode(), limits, steps -> {});
    if (run instanceof ProgramRun.Failed failed) {
      throw new UnfitTestException(
          0, "the reference's own TM code fails here. " + failed.judgement().message());
    }
    if (run instanceof ProgramRun.Faulted faulted && !shouldFault) {
      throw new UnfitTestException(
          0,
          "the reference's own TM code faults here, so limits.tmMemory is too small: "
              + faulted.fault());
    }
    return run instanceof ProgramRun.Halted halted
        ? halted.steps()
        : ((ProgramRun.Faulted) run).steps();
  }
}
