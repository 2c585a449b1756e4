package dev.lockstep.supervisor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Stops a command from starting forbidden programs. The kernel holds each execve until this class's
 * thread has answered it; see seccomp_unotify(2). It catches a plain call under any name, and is no
 * defence against code that tries to bypass it.
 */
final class ExecGuard {
  private static final long RECEIVE = 0xC0502100L;
  private static final long SEND = 0xC0182101L;
  private static final long CONTINUE = 1L << 32;
  private static final long EACCES = -13 & 0xFFFFFFFFL;
  private static final int AT_FDCWD = -100;
  private static final int PATH_MAX = 4_096;

  private final CompletableFuture<Integer> listener = new CompletableFuture<>();
  private volatile @Nullable ForbiddenPrograms forbidden;
  private volatile @Nullable String caught;

  /**
   * The process that the supervisor is starting, while it searches the PATH. Until it has found its
   * program it shares our memory, which cannot be read. It is -1 until its first call, and 0 after.
   */
  private volatile int starting;

  /** Make it before the shield is raised, which protects only the threads that exist by then. */
  ExecGuard() {
    var thread = new Thread(this::answerCalls, "exec-guard");
    thread.setDaemon(true);
    thread.start();
  }

  /** Call before each command, on the thread that starts it. */
  void forbid(List<String> names) throws IOException {
    if (!names.isEmpty() && !listener.isDone()) {
      listener.complete(SyscallFilter.listenToExec());
    }
    forbidden = names.isEmpty() ? null : new ForbiddenPrograms(names);
    caught = null;
    starting = -1;
  }

  /** The first forbidden program that the command tried to start. */
  @Nullable String caught() {
    return caught;
  }

  private void answerCalls() {
    int fd = listener.join();
    while (true) {
      // struct seccomp_notif: id; pid and flags; call and architecture; address; six arguments.
      long[] call = new long[10];
      if (Libc.ioctl(fd, RECEIVE, call) == 0) {
        // struct seccomp_notif_resp: id; value; error and flags.
        Libc.ioctl(fd, SEND, new long[] {call[0], 0, allows(call) ? CONTINUE : EACCES});
      }
    }
  }

  private boolean allows(long[] call) {
    ForbiddenPrograms programs = forbidden;
    if (programs == null) {
      return true;
    }
    int pid = (int) call[1];
    if ((starting < 0 || starting == pid)
        && !Files.isReadable(Path.of("/proc", String.valueOf(pid), "mem"))) {
      starting = pid;
      return true;
    }
    starting = 0;
    try {
      String name = programs.nameOf(programOf(call));
      if (name != null && caught == null) {
        caught = name;
      }
      return name == null;
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  private static Path programOf(long[] call) throws IOException {
    Path process = Path.of("/proc", String.valueOf((int) call[1]));
    boolean fromFolder = (int) call[2] == SyscallFilter.execveatNumber();
    int folder = fromFolder ? (int) call[4] : AT_FDCWD;
    String path = textAt(process, call[fromFolder ? 5 : 4]);
    return path.startsWith("/proc/self/")
        ? process.resolve(path.substring("/proc/self/".length()))
        : process.resolve(folder == AT_FDCWD ? "cwd" : "fd/" + folder).resolve(path);
  }

  private static String textAt(Path process, long address) throws IOException {
    try (var memory = new RandomAccessFile(process.resolve("mem").toFile(), "r")) {
      byte[] bytes = new byte[PATH_MAX];
      memory.seek(address);
      String text = new String(bytes, 0, Math.max(0, memory.read(bytes)), UTF_8);
      return text.substring(0, Math.max(0, text.indexOf('\0')));
    }
  }
}
