package dev.lockstep.harness.sandbox;

import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.Supervisor;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Wire;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** One open sandbox, for one thread at a time. */
public final class Session implements AutoCloseable {
  /** The supervisor's heap holds a copy of the built submission. */
  private static final int SUPERVISOR_HEAP_MB = Budget.MAX_DISK_MB + 192;

  /** What a container needs beside the command: the supervisor and three full folders. */
  private static final int OVERHEAD_MB = SUPERVISOR_HEAP_MB + 3 * Budget.MAX_DISK_MB + 256;

  private static final String SCRIPT =
      "head -c %d >/tmp/supervisor.jar && head -c %d >%s && exec java -Xrs -Xms16m -Xmx%dm"
          + " -Xshare:auto -Xlog:disable -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData"
          + " -XX:CICompilerCount=1 -XX:+DisableAttachMechanism -XX:+DisplayVMOutputToStderr"
          + " -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
          + " -XX:-BytecodeVerificationRemote -XX:-UseContainerSupport -XX:CompileThresholdScaling=3"
          + " -XX:ErrorFile=/dev/null -XX:-CreateCoredumpOnCrash -Djna.tmpdir=/tmp -Djna.nosys=true"
          + " -Djna.platform.library.path= -cp /tmp/supervisor.jar:%3$s %s \"$1\"";

  private static final long PATIENCE_MILLIS = 60_000;

  /** HUP, INT, KILL and TERM. From inside, the kernel delivers none of them to process 1. */
  private static final Set<Integer> KILLED_FROM_OUTSIDE = Set.of(129, 130, 137, 143);

  private static final ScheduledThreadPoolExecutor WATCHDOG = watchdog();

  /** The sandbox was taken away, or hung, and nothing shows that the command caused it. */
  public static final class LostException extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final Launcher.Launched launched;
  private final DataOutputStream requests;
  private final DataInputStream replies;
  private boolean fit = true;
  private Runnable afterClosing = () -> {};

  private Session(Launcher.Launched launched) {
    this.launched = launched;
    this.requests = new DataOutputStream(new BufferedOutputStream(launched.input()));
    this.replies = new DataInputStream(new BufferedInputStream(launched.output()));
  }

  static Session open(Launcher launcher, Toolset tools, int memoryMb) throws SandboxException {
    byte[] supervisor = Payload.jarOf(Supervisor.class);
    byte[] jna = Payload.jna().bytes();
    String script =
        SCRIPT.formatted(
            supervisor.length,
            jna.length,
            Wire.JNA_JAR,
            SUPERVISOR_HEAP_MB,
            Supervisor.class.getName());
    var session = new Session(launcher.launch(script, tools, memoryMb + OVERHEAD_MB));
    Future<?> alarm = session.killAfter(PATIENCE_MILLIS);
    try {
      session.requests.write(supervisor);
      session.requests.write(jna);
      session.requests.flush();
      if (session.replies.readInt() != Wire.READY) {
        throw new IOException("something else answered");
      }
      return session;
    } catch (IOException e) {
      session.launched.exitStatus();
      String complaint = session.launched.complaint().strip();
      session.close();
      throw new SandboxException(
          "The sandbox did not start: "
              + (complaint.isEmpty()
                  ? "it exited with no message."
                  : Printable.block(complaint, 600)),
          e);
    } finally {
      alarm.cancel(false);
    }
  }

  /** Runs one command. One that destroys the sandbox ends as {@link Ending#SANDBOX_DIED}. */
  public CommandResult run(Request request) throws LostException {
    Budget budget = request.budget();
    Future<?> alarm = killAfter(2L * Budget.MAX_STRETCH * budget.wallMillis() + PATIENCE_MILLIS);
    fit = false;
    try {
      request.writeTo(requests);
      CommandResult result = CommandResult.readFrom(replies, budget.outputBytes());
      fit = replies.readBoolean();
      return result;
    } catch (IOException e) {
      OptionalInt status = launched.exitStatus();
      // Status 0 means that the supervisor saw its input close, as when an engine restarts.
      if (status.orElse(0) == 0 || KILLED_FROM_OUTSIDE.contains(status.getAsInt())) {
        throw new LostException();
      }
      return CommandResult.of(Ending.SANDBOX_DIED, "");
    } finally {
      alarm.cancel(false);
    }
  }

  /** Whether a sandbox that has been left waiting is still there. */
  boolean answers() {
    var nothing =
        new Request(Request.Kind.BUILD, List.of(), List.of(), new byte[0], new Budget(0, 0, 0, 0));
    try {
      return run(nothing).succeeded() && fit;
    } catch (LostException e) {
      return false;
    }
  }

  void afterClosing(Runnable action) {
    afterClosing = action;
  }

  /** Whether it can take another command. */
  public boolean isFit() {
    return fit;
  }

  @Override
  public void close() {
    fit = false;
    launched.kill();
    afterClosing.run();
    afterClosing = () -> {};
  }

  private Future<?> killAfter(long millis) {
    return WATCHDOG.schedule(launched::kill, millis, TimeUnit.MILLISECONDS);
  }

  private static ScheduledThreadPoolExecutor watchdog() {
    var executor =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              var thread = new Thread(work, "sandbox-watchdog");
              thread.setDaemon(true);
              return thread;
            });
    executor.setRemoveOnCancelPolicy(true);
    return executor;
  }
}
