package dev.lockstep.supervisor;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;

/** The C library of 64-bit Linux. Structures are passed as arrays, laid out as in its headers. */
@SuppressWarnings("checkstyle:MethodName")
final class Libc {
  static final int SIGKILL = 9;
  static final int SIGCONT = 18;
  static final int O_RDONLY = 0;
  static final int O_CLOEXEC = 0x80000;
  static final int O_NONBLOCK = 0x800;
  static final int F_SETFL = 4;
  static final int PR_SET_DUMPABLE = 4;

  static {
    NativeHalf.unpack();
    Native.register(Platform.C_LIBRARY_NAME);
  }

  private Libc() {}

  /** Returns the result of a call, unless it is the -1 that means failure. */
  static int check(String call, int result) throws IOException {
    if (result == -1) {
      throw new IOException(call + ": " + strerror(Native.getLastError()));
    }
    return result;
  }

  static native String strerror(int errno);

  static native int getpid();

  static native int geteuid();

  static native int prctl(int option, long a, long b, long c, long d);

  static native long syscall(long number, long a, long b, long c);

  static native int ioctl(int fd, long request, long[] structure);

  static native int setrlimit(int resource, long[] limits);

  static native int chdir(String path);

  static native int open(String path, int flags);

  static native int close(int fd);

  static native int dup2(int from, int to);

  static native int fcntl(int fd, int command, int argument);

  static native int pipe2(int[] fds, int flags);

  static native int poll(int[] fds, long count, int timeoutMillis);

  static native long read(int fd, byte[] buffer, long count);

  static native long write(int fd, byte[] buffer, long count);

  static native int kill(int pid, int signal);

  static native int wait4(int pid, int[] status, int options, long[] usage);

  static native int getrusage(int who, long[] usage);

  static native int statvfs(String path, long[] figures);

  static native int posix_spawnp(
      int[] pid, String file, Pointer actions, Pointer attributes, Pointer argv, Pointer envp);

  static native int posix_spawn_file_actions_init(Pointer actions);

  static native int posix_spawn_file_actions_adddup2(Pointer actions, int from, int to);

  static native int posix_spawn_file_actions_destroy(Pointer actions);

  static native int posix_spawnattr_init(Pointer attributes);

  static native int posix_spawnattr_setflags(Pointer attributes, short flags);

  static native int posix_spawnattr_setsigmask(Pointer attributes, long[] signals);
}
