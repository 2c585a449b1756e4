package dev.lockstep.supervisor;

/** The system calls that the filter restricts, with their numbers on x86-64 and on AArch64. */
enum Syscall {
  KILL(62, 129, Rule.NOT_AT_SUPERVISOR),
  TKILL(200, 130, Rule.NOT_AT_SUPERVISOR),
  TGKILL(234, 131, Rule.NOT_AT_SUPERVISOR),
  RT_SIGQUEUEINFO(129, 138, Rule.NOT_AT_SUPERVISOR),
  RT_TGSIGQUEUEINFO(297, 240, Rule.NOT_AT_SUPERVISOR),
  PRLIMIT64(302, 261, Rule.NOT_AT_SUPERVISOR),
  SCHED_SETAFFINITY(203, 122, Rule.NOT_AT_SUPERVISOR),
  SCHED_SETSCHEDULER(144, 119, Rule.NOT_AT_SUPERVISOR),
  SCHED_SETATTR(314, 274, Rule.NOT_AT_SUPERVISOR),
  SETPRIORITY(141, 140, Rule.IGNORED),
  FCNTL(72, 25, Rule.NO_CHOICE_OF_SIGNAL),
  CLONE(56, 220, Rule.NO_USER_NAMESPACE),
  SOCKET(41, 198, Rule.ORDINARY_FAMILIES),

  // Other ways to reach a process.
  PTRACE(101, 117, Rule.ABSENT),
  PROCESS_VM_READV(310, 270, Rule.ABSENT),
  PROCESS_VM_WRITEV(311, 271, Rule.ABSENT),
  PIDFD_SEND_SIGNAL(424, 424, Rule.ABSENT),
  PIDFD_GETFD(438, 438, Rule.ABSENT),

  // State that would outlive a case, and memory that no process would be charged for.
  ADD_KEY(248, 217, Rule.ABSENT),
  REQUEST_KEY(249, 218, Rule.ABSENT),
  KEYCTL(250, 219, Rule.ABSENT),
  SHMGET(29, 194, Rule.ABSENT),
  SEMGET(64, 190, Rule.ABSENT),
  MSGGET(68, 186, Rule.ABSENT),
  MQ_OPEN(240, 180, Rule.ABSENT),
  MEMFD_CREATE(319, 279, Rule.ABSENT),
  MEMFD_SECRET(447, 447, Rule.ABSENT),
  SETXATTR(188, 5, Rule.UNSUPPORTED),
  LSETXATTR(189, 6, Rule.UNSUPPORTED),
  FSETXATTR(190, 7, Rule.UNSUPPORTED),
  SETXATTRAT(463, 463, Rule.ABSENT),

  // Parts of the kernel that no compiler needs. The C library falls back from clone3 to clone.
  CLONE3(435, 435, Rule.ABSENT),
  UNSHARE(272, 97, Rule.ABSENT),
  SETNS(308, 268, Rule.ABSENT),
  MOUNT(165, 40, Rule.ABSENT),
  BPF(321, 280, Rule.ABSENT),
  PERF_EVENT_OPEN(298, 241, Rule.ABSENT),
  USERFAULTFD(323, 282, Rule.ABSENT),
  IO_URING_SETUP(425, 425, Rule.ABSENT);

  enum Rule {
    /** Does nothing if its first argument names one of the supervisor's threads. */
    NOT_AT_SUPERVISOR,
    /** Does nothing. */
    IGNORED,
    /** {@code F_SETSIG} would make the kernel send any signal to any process. */
    NO_CHOICE_OF_SIGNAL,
    NO_USER_NAMESPACE,
    /** Unix and IP sockets stay within the sandbox's namespaces; vsock and others may not. */
    ORDINARY_FAMILIES,
    UNSUPPORTED,
    ABSENT
  }

  final int onX86;
  final int onArm;
  final Rule rule;

  Syscall(int onX86, int onArm, Rule rule) {
    this.onX86 = onX86;
    this.onArm = onArm;
    this.rule = rule;
  }
}
