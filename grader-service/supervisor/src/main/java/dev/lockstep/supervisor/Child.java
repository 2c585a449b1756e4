package dev.lockstep.supervisor;

import com.sun.jna.Memory;
import com.sun.jna.StringArray;
import dev.lockstep.supervisor.wire.Request;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A process that the supervisor started, in a session of its own, and the pipes from it. */
record Child(int pid, Capture stdout, Capture stderr) implements AutoCloseable {
  private static final short POSIX_SPAWN_SETSIGMASK = 0x08;
  private static final short POSIX_SPAWN_SETSID = 0x80;

  /** Larger than either of posix_spawn's opaque structures in glibc and musl. */
  private static final int OPAQUE_BYTES = 512;

  /** The command could not be started, which is the submission's fault and not ours. */
  static final class NotStarted extends Exception {
    private static final long serialVersionUID = 1;

    NotStarted(String reason) {
      super(reason);
    }
  }

  /** Starts a command, and closes our copy of its standard input. */
  static Child start(Request request, int stdin) throws IOException, NotStarted {
    List<String> command = request.command();
    Libc.check("chdir", Libc.chdir(request.setup().folder()));
    Shield.keepOpenFilesToItself();
    int[] out = pipe();
    int[] err = pipe();
    int[] pid = new int[1];
    int errno;
    try (var actions = new Memory(OPAQUE_BYTES);
        var attributes = new Memory(OPAQUE_BYTES);
        var argv = new StringArray(command.toArray(new String[0]), "UTF-8");
        var envp = new StringArray(environment(request), "UTF-8")) {
      Libc.posix_spawn_file_actions_init(actions);
      Libc.posix_spawn_file_actions_adddup2(actions, stdin, 0);
      Libc.posix_spawn_file_actions_adddup2(actions, out[1], 1);
      Libc.posix_spawn_file_actions_adddup2(actions, err[1], 2);
      Libc.posix_spawnattr_init(attributes);
      Libc.posix_spawnattr_setsigmask(attributes, new long[16]);
      Libc.posix_spawnattr_setflags(
          attributes, (short) (POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSID));
      errno = Libc.posix_spawnp(pid, command.get(0), actions, attributes, argv, envp);
      Libc.posix_spawn_file_actions_destroy(actions);
    }
    Libc.close(stdin);
    Libc.close(out[1]);
    Libc.close(err[1]);
    var child = new Child(pid[0], new Capture(out[0]), new Capture(err[0]));
    if (errno != 0) {
      child.close();
      throw new NotStarted(command.get(0) + ": " + Libc.strerror(errno));
    }
    return child;
  }

  /** The read end, then the write end. */
  static int[] pipe() throws IOException {
    int[] ends = new int[2];
    Libc.check("pipe2", Libc.pipe2(ends, Libc.O_CLOEXEC));
    return ends;
  }

  private static String[] environment(Request request) {
    Map<String, String> variables = new HashMap<>(System.getenv());
    // Podman sets these, and a compiler must not answer differently from one sandbox to another.
    variables.keySet().removeAll(Set.of("TERM", "container"));
    variables.put("HOME", "/tmp");
    variables.put("PYTHONDONTWRITEBYTECODE", "1");
    // Otherwise a set of strings has a new order in each run, and a regrade could change the grade.
    variables.put("PYTHONHASHSEED", "0");
    variables.put("JAVA_TOOL_OPTIONS", javaOptions(request));
    variables.putAll(request.setup().environment());
    return variables.entrySet().stream()
        .map(variable -> variable.getKey() + "=" + variable.getValue())
        .toArray(String[]::new);
  }

  /**
   * A JVM would size its heap by the machine, and exceed the limit on garbage alone. It would also
   * spend processor time on compiler and collector threads, on moving its archive of classes to a
   * random address, and on compiling methods that a short case hardly uses.
   */
  private static String javaOptions(Request request) {
    return "-Xms8m -Xmx"
        + Math.max(8, request.budget().memoryMb() * 7 / 10)
        + "m -XX:ActiveProcessorCount=1 -XX:TieredStopAtLevel=1 -XX:-UsePerfData"
        + " -XX:+IgnoreUnrecognizedVMOptions -XX:-UseContainerSupport"
        + " -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
        + (request.kind() == Request.Kind.CASE ? " -XX:CompileThresholdScaling=10" : "");
  }

  /** Takes in what either pipe holds, after waiting at most the given time for there to be any. */
  boolean pump(int timeoutMillis, int limit) {
    // Two struct pollfd: the descriptor, then the events asked for with those that came above them.
    int[] fds = {stdout.fd(), 1, stderr.fd(), 1};
    if (Libc.poll(fds, 2, timeoutMillis) <= 0) {
      return false;
    }
    if (fds[1] >>> 16 != 0) {
      stdout.read(limit);
    }
    if (fds[3] >>> 16 != 0) {
      stderr.read(limit);
    }
    return true;
  }

  boolean overflowed() {
    return stdout.overflowed() || stderr.overflowed();
  }

  boolean closedItsOutput() {
    return stdout.fd() < 0 && stderr.fd() < 0;
  }

  @Override
  public void close() {
    stdout.close();
    stderr.close();
  }
}
