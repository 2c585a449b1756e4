package dev.lockstep.supervisor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Protects a process of ours from student code, which runs as the same user. */
public final class Shield {
  private static final int RLIMIT_CORE = 4;
  private static final int RLIMIT_NPROC = 6;
  private static final int RLIMIT_NOFILE = 7;
  private static final int MAX_OPEN_FILES = 1_024;
  private static final int F_SETFD = 2;
  private static final int FD_CLOEXEC = 1;

  private Shield() {}

  /** Nobody may trace this process, or open its memory or its files through /proc. */
  public static void forbidTracing() throws IOException {
    Libc.check("prctl(PR_SET_DUMPABLE)", Libc.prctl(Libc.PR_SET_DUMPABLE, 0, 0, 0, 0));
  }

  /**
   * Shields the supervisor. The calling thread must be the one that starts every command, because a
   * system-call filter belongs to a thread and its children.
   *
   * @param taskLimit a hard limit on tasks, or 0 where the sandbox sets its own
   */
  static void raise(int taskLimit) throws IOException {
    if (Libc.getpid() != 1) {
      throw new IOException("the supervisor is not process 1 of its own namespace");
    }
    if (Libc.geteuid() == 0) {
      throw new IOException("the sandbox runs as root");
    }
    forbidTracing();
    limit(RLIMIT_CORE, 0);
    limit(RLIMIT_NOFILE, MAX_OPEN_FILES);
    if (taskLimit > 0) {
      limit(RLIMIT_NPROC, taskLimit);
    }
    int lastThread = 1;
    for (int thread : numbersIn("/proc/self/task")) {
      lastThread = Math.max(lastThread, thread);
    }
    SyscallFilter.install(lastThread);
  }

  /** Call before each command: the JVM opens files as it goes, and lets children inherit them. */
  static void keepOpenFilesToItself() throws IOException {
    for (int fd : numbersIn("/proc/self/fd")) {
      if (fd > 2) {
        Libc.fcntl(fd, F_SETFD, FD_CLOEXEC);
      }
    }
  }

  private static void limit(int resource, long value) throws IOException {
    Libc.check("setrlimit", Libc.setrlimit(resource, new long[] {value, value}));
  }

  private static int[] numbersIn(String folder) throws IOException {
    try (Stream<Path> entries = Files.list(Path.of(folder))) {
      return entries
          .mapToInt(path -> Integer.parseInt(String.valueOf(path.getFileName())))
          .toArray();
    }
  }
}
