package dev.lockstep.harness.run;

import dev.lockstep.compiler.assembler.Listing;
import dev.lockstep.compiler.jvm.Assembler;
import dev.lockstep.compiler.jvm.JvmClass;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.sandbox.Payload;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.trace.OutputPlace;
import dev.lockstep.harness.trace.Trace;
import dev.lockstep.supervisor.jvm.PrintSpy;
import dev.lockstep.supervisor.jvm.WarmJvm;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.JvmJob;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Wire;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Assembles emitted Jasmin, and runs it in the sandbox: in the warm JVM, or else a fresh one. */
final class Jvm {
  private static final String FOLDER = Wire.SCRATCH + "/jvm/";
  private static final byte[] NOTHING = new byte[0];

  /** The program's limit is its heap. A JVM needs this much beside it, and a full stack. */
  private static final int OVERHEAD_MB = 128 + JvmJob.STACK_MB;

  private static final int START_MILLIS = 30_000;

  /** A reply holds this much beside the program's output, at the most. */
  private static final int REPLY_BYTES = 1 << 16;

  private static final Pattern SAVABLE_NAME =
      Pattern.compile("[^./\\x00-\\x1f-][^./\\x00-\\x1f]{0,59}(/[^./\\x00-\\x1f]{1,60}){0,8}");

  private static final List<Class<?>> WARM_JVM_JARS =
      List.of(WarmJvm.class, org.objectweb.asm.ClassReader.class);

  private final Workbench bench;
  private final Limits limits;

  Jvm(Workbench bench) {
    this.bench = bench;
    this.limits = bench.limits();
  }

  ProgramRun run(String code, byte[] stdin) throws SandboxException {
    Loaded<JvmClass> assembled = Assembler.assemble(code);
    return assembled instanceof Loaded.Refused<JvmClass> refused
        ? JvmComplaints.ofAssembler(refused, code)
        : run(assembled.orElseThrow(), code, stdin);
  }

  private ProgramRun run(JvmClass emitted, String code, byte[] stdin) throws SandboxException {
    try {
      JvmJob job = jobFor(emitted, stdin);
      CommandResult result = askWarmJvm(job);
      if (result.ending() != Ending.EXITED) {
        return stopped(result);
      }
      JvmJob.Reply reply = JvmJob.Reply.of(result.stdout());
      return switch (reply.status()) {
        case HALTED -> new ProgramRun.Halted(Printable.decode(reply.data()), 0);
        case THREW -> JvmComplaints.ofTrace(Printable.decode(reply.data()), reply.text(), code);
        case NOT_VERIFIED -> JvmComplaints.ofVerifier(emitted.explain(reply.text()), code);
        case OUTPUT_LIMIT -> stopped(result.endedBy(Ending.OUTPUT_LIMIT));
        case NEEDS_FRESH_JVM -> runFresh(job, code);
      };
    } catch (IOException e) {
      // Only student code can have put other bytes on the warm JVM's pipe.
      return stopped(CommandResult.of(Ending.SANDBOX_DIED, ""));
    }
  }

  /**
   * The instruction that prints a character of the output. It costs a run in a fresh JVM, and is
   * empty if the code does not print that line.
   */
  Optional<Trace> trace(String code, byte[] stdin, OutputPlace place) throws SandboxException {
    if (!(Assembler.assemble(code) instanceof Loaded.Ready<JvmClass> ready)) {
      return Optional.empty();
    }
    JvmJob job = jobFor(ready.program(), stdin);
    if (!isSavable(job)) {
      return Optional.empty();
    }
    var spy = new Request.File(FOLDER + "spy.jar", Payload.jarOf(PrintSpy.class), false);
    List<String> command =
        new ArrayList<>(java(spy.path() + ":" + FOLDER, PrintSpy.class.getName()));
    command.addAll(
        List.of(
            ready.program().name(), "" + place.line(), "" + place.column(), Listing.SOURCE_NAME));
    Source text = Source.of("", code);
    return Printable.decode(runFresh(job, List.of(spy), command).stdout())
        .lines()
        .reduce((earlier, later) -> later)
        .filter(answer -> answer.matches("[1-9][0-9]{0,4}"))
        .map(Integer::parseInt)
        .filter(line -> line <= text.lineCount())
        .map(line -> Trace.ofPrinter(Trace.Instruction.at(line, text)));
  }

  /** The run-time class is the one class of the reference compiler's that enters a sandbox. */
  private JvmJob jobFor(JvmClass emitted, byte[] stdin) {
    Map<String, byte[]> classes = new LinkedHashMap<>();
    emitted
        .withCompanions()
        .forEach(each -> classes.put(each.name().replace('.', '/'), each.bytes()));
    return new JvmJob(
        emitted.name().replace('.', '/'),
        classes,
        JvmClass.runtime().bytes(),
        stdin,
        limits.outputKb() << 10);
  }

  private CommandResult askWarmJvm(JvmJob job) throws IOException, SandboxException {
    Budget budget = budget(limits.programMillis(), job.outputBytes() + REPLY_BYTES);
    var ask = new Request(Request.Kind.ASK_RESIDENT, List.of(), List.of(), job.toBytes(), budget);
    CommandResult result = bench.send(ask);
    if (result.ending() == Ending.NOT_STARTED
        || result.ending() == Ending.SIGNALLED
        || Workbench.mayBeDueToLoad(result)) {
      // There is none yet, or it has exited, or the student's compiler has killed it.
      startWarmJvm();
      result = bench.send(ask);
    }
    bench.charge(ask, result);
    return result;
  }

  void startWarmJvm() throws SandboxException {
    List<Request.File> jars = new ArrayList<>();
    for (Class<?> type : WARM_JVM_JARS) {
      jars.add(new Request.File(FOLDER + jars.size() + ".jar", Payload.jarOf(type), false));
    }
    jars.add(Payload.jna());
    String classPath = String.join(":", jars.stream().map(Request.File::path).toList());
    List<String> command = java(classPath, WarmJvm.class.getName());
    CommandResult started =
        bench.send(
            new Request(
                Request.Kind.START_RESIDENT,
                jars,
                command,
                NOTHING,
                budget(START_MILLIS, 1 << 16)));
    if (started.ending() != Ending.EXITED && !bench.isBroken()) {
      throw new SandboxException(
          "The warm JVM did not start ("
              + started.ending()
              + "): "
              + Printable.line(Endings.stderr(started)));
    }
  }

  private static boolean isSavable(JvmJob job) {
    return job.classes().keySet().stream().allMatch(SAVABLE_NAME.asMatchPredicate());
  }

  private ProgramRun runFresh(JvmJob job, String code) throws SandboxException {
    if (!isSavable(job)) {
      return new ProgramRun.Failed(
          EmittedCode.blame(
              Verdict.MALFORMED,
              "The emitted class cannot be saved",
              "its name is too long or has unusual characters",
              code,
              0));
    }
    CommandResult result = runFresh(job, List.of(), java(FOLDER, job.name()));
    String output = Printable.decode(result.stdout());
    String errors = Endings.stderr(result);
    if (result.ending() != Ending.EXITED || Endings.ranOutOfMemory(result)) {
      return stopped(result);
    }
    int trace = errors.indexOf(JvmComplaints.UNCAUGHT);
    if (result.code() == 0) {
      return new ProgramRun.Halted(output, 0);
    }
    return trace < 0
        ? new ProgramRun.Faulted(output, 0, "it exited with status " + result.code(), 0)
        : JvmComplaints.ofTrace(
            output, errors.substring(trace + JvmComplaints.UNCAUGHT.length()), code);
  }

  private CommandResult runFresh(JvmJob job, List<Request.File> jars, List<String> command)
      throws SandboxException {
    List<Request.File> files = new ArrayList<>(jars);
    files.add(new Request.File(FOLDER + JvmJob.RUNTIME_CLASS + ".class", job.runtime(), false));
    job.classes()
        .forEach(
            (name, bytes) -> files.add(new Request.File(FOLDER + name + ".class", bytes, false)));
    Budget budget = budget(limits.programMillis(), job.outputBytes());
    return bench.run(new Request(Request.Kind.CASE, files, command, job.stdin(), budget));
  }

  private List<String> java(String classPath, String mainClass) {
    return List.of(
        "java",
        "-Xmx" + limits.memoryMb() + "m",
        "-Xss" + JvmJob.STACK_MB + "m",
        "-XX:+UseSerialGC",
        "-XX:+DisableAttachMechanism",
        "-XX:CompileThresholdScaling=1",
        "-XX:-OmitStackTraceInFastThrow",
        "-XX:MaxJavaStackTraceDepth=32",
        "-Xlog:disable",
        "-Djna.tmpdir=" + Wire.SCRATCH,
        "-Djna.platform.library.path=",
        "-cp",
        classPath,
        mainClass);
  }

  private Budget budget(int millis, int outputBytes) {
    return Workbench.budget(millis, limits.memoryMb() + OVERHEAD_MB, outputBytes);
  }

  private ProgramRun stopped(CommandResult result) {
    return new ProgramRun.Failed(
        Endings.of(
            "The emitted program",
            result,
            limits.programMillis(),
            limits.memoryMb(),
            limits.outputKb()));
  }
}
