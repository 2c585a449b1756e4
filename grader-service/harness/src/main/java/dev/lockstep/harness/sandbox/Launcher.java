package dev.lockstep.harness.sandbox;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalInt;

/** Starts a shell script as process 1 of a new, isolated, unprivileged environment. */
interface Launcher extends AutoCloseable {
  /**
   * Starts the script, whose first argument is the supervisor's.
   *
   * @param memoryMb a hard limit on all of it, where this launcher can set one
   */
  Launched launch(String script, Toolset tools, int memoryMb) throws SandboxException;

  @Override
  void close();

  /** Limits that this machine has been found not to enforce, each with its remedy. */
  List<String> warnings();

  /** The running script. */
  interface Launched {
    OutputStream input();

    InputStream output();

    /** Waits briefly for its end. Empty if its exit status is unknown. */
    OptionalInt exitStatus();

    /** The start of its standard error, once it has ended. */
    String complaint();

    /** Ends it and everything in it. Any thread may call this, more than once. */
    void kill();
  }
}
