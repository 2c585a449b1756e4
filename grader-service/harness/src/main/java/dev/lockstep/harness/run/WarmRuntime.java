package dev.lockstep.harness.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.files.Resources;
import dev.lockstep.harness.sandbox.Payload;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.jvm.WarmCompiler;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Setup;
import dev.lockstep.supervisor.wire.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes probes cheap for a compiler in Java or Python. The run-time system is started once, and a
 * script of its name, first on the PATH, hands each call to it. The student's own script is
 * unchanged.
 */
final class WarmRuntime {
  private static final String FOLDER = Wire.SCRATCH + "/.warm";
  private static final String CALL = FOLDER + "/call";
  private static final String LOST = Wire.SCRATCH + "/.lost";
  private static final int START_MILLIS = 20_000;
  private static final int MOST_STARTS = 30;

  /**
   * A hang costs more here than in a fresh process, and many hangs follow each other while a
   * hanging input is shrunk.
   */
  private static final int COLD_AFTER_A_LIMIT = 40;

  /** The call's file is also a lock: a second call at the same time, as in a pipe, runs cold. */
  private static final String SCRIPT =
      """
      #!/bin/sh
      set -C
      if [ ! -e %2$s ]; then
        : >|%5$s
      elif printf '%%s\\0' $$ "${%4$s-}" "$@" 2>/dev/null >%1$s; then
        exec 7<&0 8>&1 9>&2
        echo >>%2$s
        read -r status <%3$s || : >|%5$s
        [ "$status" = cold ] || exit "${status:-1}"
      fi
      PATH=%6$s exec "${0##*/}" "$@"
      """;

  private enum Kind {
    JAVA("java", "CLASSPATH", ".*\\.(java|jar|class|kt|scala)"),
    PYTHON("python3", "PYTHONPATH", ".*\\.py");

    private final String program;
    private final String searchPath;
    private final String files;

    Kind(String program, String searchPath, String files) {
      this.program = program;
      this.searchPath = searchPath;
      this.files = files;
    }
  }

  private final Workbench bench;
  private @Nullable Kind kind;
  private Request.@Nullable File script;
  private String path = "";
  private int starts;
  private int coldProbes;

  WarmRuntime(Workbench bench, Submission submission) {
    this.bench = bench;
    List<String> paths = submission.runnableFiles().paths();
    this.kind =
        Stream.of(Kind.values())
            .filter(each -> paths.stream().anyMatch(file -> file.matches(each.files)))
            .findFirst()
            .orElse(null);
  }

  /** From now on every probe is a fresh process. */
  void giveUp() {
    kind = null;
  }

  CommandResult probe(Request request) throws SandboxException {
    Request.File shim = coldProbes-- > 0 ? null : script();
    if (shim == null) {
      return bench.send(request);
    }
    Setup setup = request.setup();
    Map<String, String> variables = new HashMap<>(setup.environment());
    variables.put("PATH", FOLDER + ":" + path);
    CommandResult result =
        bench.send(
            new Request(
                request.kind(),
                Stream.concat(request.files().stream(), Stream.of(shim)).toList(),
                request.command(),
                request.stdin(),
                request.budget(),
                new Setup(setup.folder(), variables, setup.gives(), setup.forbidden())));
    boolean ended = result.ending() == Ending.EXITED || result.ending() == Ending.SIGNALLED;
    if (ended && !result.files().written().contains(LOST)) {
      return result;
    }
    script = null;
    coldProbes = ended ? 0 : COLD_AFTER_A_LIMIT;
    return bench.send(request);
  }

  private Request.@Nullable File script() throws SandboxException {
    if (kind == null || (script == null && ++starts > MOST_STARTS)) {
      return null;
    }
    if (script == null) {
      CommandResult started = bench.send(kind == Kind.JAVA ? startingJava() : startingPython());
      List<String> said = Printable.decode(started.stdout()).lines().toList();
      if (started.ending() != Ending.EXITED
          || said.size() != 3
          || !said.stream().allMatch(line -> line.matches("[\\w/:.+-]{1,2000}"))) {
        giveUp();
        return null;
      }
      path = said.get(2);
      String text = SCRIPT.formatted(CALL, said.get(0), said.get(1), kind.searchPath, LOST, path);
      script = new Request.File(FOLDER + "/" + kind.program, text.getBytes(UTF_8), true);
    }
    return script;
  }

  private Request startingJava() {
    List<Request.File> jars = new ArrayList<>();
    for (Class<?> type : List.of(WarmCompiler.class, org.objectweb.asm.ClassReader.class)) {
      jars.add(new Request.File(FOLDER + "/" + jars.size() + ".jar", Payload.jarOf(type), false));
    }
    jars.add(Payload.jna());
    return starting(
        jars,
        "java",
        "-XX:+IgnoreUnrecognizedVMOptions",
        "-XX:+UseSerialGC",
        "-XX:+DisableAttachMechanism",
        "-XX:-OmitStackTraceInFastThrow",
        "-XX:+UnlockDiagnosticVMOptions",
        "-XX:-BytecodeVerificationRemote",
        "-Xlog:disable",
        // Relative paths then follow the folder of each call.
        "-Duser.dir=/proc/self/cwd",
        "-Djna.tmpdir=" + Wire.SCRATCH,
        "-Djna.platform.library.path=",
        "-cp",
        jars.stream().map(Request.File::path).collect(joining(":")),
        WarmCompiler.class.getName(),
        CALL);
  }

  private Request startingPython() {
    var program =
        new Request.File(
            FOLDER + "/warm_python.py", Resources.require("warm/warm_python.py"), false);
    return starting(List.of(program), "python3", program.path(), CALL);
  }

  private Request starting(List<Request.File> files, String... command) {
    return new Request(
        Request.Kind.START_RESIDENT,
        files,
        List.of(command),
        new byte[0],
        Workbench.budget(START_MILLIS, bench.limits().memoryMb(), 1 << 16));
  }
}
