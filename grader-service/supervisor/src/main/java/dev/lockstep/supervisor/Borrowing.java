package dev.lockstep.supervisor;

import java.io.IOException;

/**
 * Lets a process of ours take the place of another, with that one's standard streams and folder.
 */
public final class Borrowing {
  private static final int O_WRONLY = 1;
  private static final int O_APPEND = 0x400;

  /** The shell that lends its streams keeps them at this descriptor and the next two. */
  private static final int LENT = 7;

  private Borrowing() {}

  /**
   * A pipe that other processes of this user can open through /proc: its read end, then its write
   * end.
   */
  public static int[] pipe() throws IOException {
    return Child.pipe();
  }

  public static void borrowFrom(int pid) throws IOException {
    Libc.check("chdir", Libc.chdir("/proc/" + pid + "/cwd"));
    for (int fd = 0; fd <= 2; fd++) {
      reopen(fd, "/proc/" + pid + "/fd/" + (LENT + fd));
    }
  }

  /** A reader of the other's output sees its end only after this. */
  public static void giveBack() throws IOException {
    for (int fd = 0; fd <= 2; fd++) {
      reopen(fd, "/dev/null");
    }
    Libc.check("chdir", Libc.chdir("/"));
  }

  private static void reopen(int fd, String path) throws IOException {
    // Opening a pipe whose other end has closed would wait for ever.
    int opened =
        Libc.check(
            "open",
            Libc.open(path, (fd == 0 ? Libc.O_RDONLY : O_WRONLY | O_APPEND) | Libc.O_NONBLOCK));
    Libc.fcntl(opened, Libc.F_SETFL, fd == 0 ? 0 : O_APPEND);
    Libc.dup2(opened, fd);
    Libc.close(opened);
  }
}
