package dev.lockstep.supervisor;

import com.sun.jna.Memory;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.function.LongToIntFunction;
import java.util.stream.LongStream;

/** Compiles the table of {@link Syscall} to classic BPF and installs it; see seccomp(2). */
final class SyscallFilter {
  private static final int PR_SET_SECCOMP = 22;
  private static final int PR_SET_NO_NEW_PRIVS = 38;
  private static final int SECCOMP_MODE_FILTER = 2;
  private static final int SET_MODE_FILTER = 1;
  private static final int NEW_LISTENER = 8;
  private static final int AUDIT_ARCH_X86_64 = 0xC000003E;
  private static final int AUDIT_ARCH_AARCH64 = 0xC00000B7;
  private static final int X32_SYSCALL_BIT = 0x40000000;
  private static final int CLONE_NEWUSER = 0x10000000;
  private static final int F_SETSIG = 10;
  private static final int AF_UNIX = 1;
  private static final int AF_INET = 2;
  private static final int AF_INET6 = 10;

  // Offsets in struct seccomp_data.
  private static final long LOAD_NUMBER = instruction(0x20, 0, 0, 0);
  private static final long LOAD_ARCH = instruction(0x20, 0, 0, 4);
  private static final long LOAD_FIRST_ARGUMENT = instruction(0x20, 0, 0, 16);
  private static final long LOAD_SECOND_ARGUMENT = instruction(0x20, 0, 0, 24);

  private static final int IF_EQUAL = 0x15;
  private static final int IF_ABOVE = 0x25;
  private static final int IF_ANY_BIT = 0x45;

  private static final long ALLOW = instruction(0x06, 0, 0, 0x7FFF0000);
  private static final long ASK_LISTENER = instruction(0x06, 0, 0, 0x7FC00000);
  private static final long DO_NOTHING = failWith(0);
  private static final long EPERM = failWith(1);
  private static final long ENOSYS = failWith(38);
  private static final long EOPNOTSUPP = failWith(95);
  private static final long EAFNOSUPPORT = failWith(97);

  private SyscallFilter() {}

  /** Processes and threads numbered up to {@code lastThread} are the supervisor's. */
  static void install(int lastThread) throws IOException {
    long[] program = compile(System.getProperty("os.arch", ""), lastThread);
    Libc.check("prctl(PR_SET_NO_NEW_PRIVS)", Libc.prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0));
    Libc.check(
        "the kernel has no seccomp filters",
        load(program, address -> Libc.prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, address, 0, 0)));
  }

  /**
   * Adds a filter that holds each execve and execveat. Returns the descriptor that reports them.
   */
  static int listenToExec() throws IOException {
    long[] program = {
      LOAD_NUMBER,
      instruction(IF_EQUAL, 2, 0, Platform.isARM() ? 221 : 59),
      instruction(IF_EQUAL, 1, 0, execveatNumber()),
      ALLOW,
      ASK_LISTENER
    };
    long seccomp = Platform.isARM() ? 277 : 317;
    return Libc.check(
        "forbidding programs needs seccomp notifications, which came with Linux 5.5",
        load(
            program,
            address -> (int) Libc.syscall(seccomp, SET_MODE_FILTER, NEW_LISTENER, address)));
  }

  static int execveatNumber() {
    return Platform.isARM() ? 281 : 322;
  }

  /** Makes a call with the address of a struct sock_fprog. */
  private static int load(long[] program, LongToIntFunction call) {
    try (var instructions = new Memory(8L * program.length);
        var header = new Memory(16)) {
      instructions.write(0, program, 0, program.length);
      header.setLong(0, program.length);
      header.setPointer(8, instructions);
      return call.applyAsInt(Pointer.nativeValue(header));
    }
  }

  private static long[] compile(String architecture, int lastThread) throws IOException {
    boolean arm = architecture.equals("aarch64");
    if (!arm && !architecture.equals("amd64")) {
      throw new IOException("only x86-64 and AArch64 are supported, not " + architecture);
    }
    LongStream.Builder program = LongStream.builder();
    // The 32-bit calling conventions number their calls differently, so they are blocked
    // completely.
    program.add(LOAD_ARCH);
    program.add(instruction(IF_EQUAL, 1, 0, arm ? AUDIT_ARCH_AARCH64 : AUDIT_ARCH_X86_64));
    program.add(ENOSYS);
    program.add(LOAD_NUMBER).add(instruction(IF_ANY_BIT, 0, 1, X32_SYSCALL_BIT)).add(ENOSYS);
    for (Syscall call : Syscall.values()) {
      long[] body = body(call.rule, lastThread);
      program.add(instruction(IF_EQUAL, 0, body.length, arm ? call.onArm : call.onX86));
      LongStream.of(body).forEach(program);
    }
    return program.add(ALLOW).build().toArray();
  }

  private static long[] body(Syscall.Rule rule, int lastThread) {
    return switch (rule) {
      case NOT_AT_SUPERVISOR ->
          new long[] {
            LOAD_FIRST_ARGUMENT,
            instruction(IF_EQUAL, 2, 0, 0),
            instruction(IF_ABOVE, 1, 0, lastThread),
            DO_NOTHING,
            ALLOW
          };
      case NO_CHOICE_OF_SIGNAL ->
          new long[] {LOAD_SECOND_ARGUMENT, instruction(IF_EQUAL, 0, 1, F_SETSIG), EPERM, ALLOW};
      case NO_USER_NAMESPACE ->
          new long[] {
            LOAD_FIRST_ARGUMENT, instruction(IF_ANY_BIT, 0, 1, CLONE_NEWUSER), EPERM, ALLOW
          };
      case ORDINARY_FAMILIES ->
          new long[] {
            LOAD_FIRST_ARGUMENT,
            instruction(IF_EQUAL, 3, 0, AF_UNIX),
            instruction(IF_EQUAL, 2, 0, AF_INET),
            instruction(IF_EQUAL, 1, 0, AF_INET6),
            EAFNOSUPPORT,
            ALLOW
          };
      case IGNORED -> new long[] {DO_NOTHING};
      case UNSUPPORTED -> new long[] {EOPNOTSUPP};
      case ABSENT -> new long[] {ENOSYS};
    };
  }

  private static long failWith(int errno) {
    return instruction(0x06, 0, 0, 0x00050000 | errno);
  }

  /** A little-endian struct sock_filter. A jump skips the given number of instructions. */
  private static long instruction(int code, int skipIfTrue, int skipIfFalse, int operand) {
    return code | ((long) skipIfTrue << 16) | ((long) skipIfFalse << 24) | ((long) operand << 32);
  }
}
