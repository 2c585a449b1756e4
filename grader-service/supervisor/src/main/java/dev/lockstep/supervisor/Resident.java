package dev.lockstep.supervisor;

import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Request;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one process that may outlive a case: a server, such as the warm JVM, that answers a frame
 * with a frame. A frame is a length and that many bytes. It is killed at any limit.
 */
final class Resident {

  private static final int CHUNK = 1 << 16;

  private @Nullable Child child;
  private int requests = -1;

  /** Zero if there is none. */
  int pid() {
    return child == null ? 0 : child.pid();
  }

  CommandResult start(Request request) throws IOException {
    kill();
    int[] pipe = Child.pipe();
    try {
      Child started = Child.start(request, pipe[0]);
      child = started;
      requests = pipe[1];
      Libc.fcntl(requests, Libc.F_SETFL, Libc.O_NONBLOCK);
      return exchange(started, new byte[0], request.budget());
    } catch (Child.NotStarted e) {
      Libc.close(pipe[1]);
      return CommandResult.of(Ending.NOT_STARTED, String.valueOf(e.getMessage()));
    }
  }

  CommandResult ask(Request request) {
    Child server = child;
    if (server == null) {
      return CommandResult.of(Ending.NOT_STARTED, "");
    }
    // An earlier case may have stopped it.
    Libc.kill(server.pid(), Libc.SIGCONT);
    byte[] body = request.stdin();
    byte[] frame = ByteBuffer.allocate(4 + body.length).putInt(body.length).put(body).array();
    return exchange(server, frame, request.budget());
  }

  private CommandResult exchange(Child server, byte[] frame, Budget budget) {
    List<Integer> pids = List.of(server.pid());
    long cpuBefore = Processes.usage(pids).cpuMillis();
    var watch = new Watch(budget, () -> pids, Workspace::isFull);
    server.stdout().clear();
    server.stderr().clear();
    int sent = 0;
    Ending ending = null;
    while (ending == null) {
      if (sent < frame.length) {
        byte[] chunk = Arrays.copyOfRange(frame, sent, Math.min(frame.length, sent + CHUNK));
        sent += (int) Math.max(0, Libc.write(requests, chunk, chunk.length));
      }
      server.pump(sent < frame.length ? 1 : Watch.SAMPLE_MILLIS, budget.outputBytes());
      if (holdsFrame(server.stdout())) {
        ending = Ending.EXITED;
      } else if (server.overflowed()) {
        ending = Ending.OUTPUT_LIMIT;
      } else {
        ending = server.closedItsOutput() ? Ending.SIGNALLED : watch.check(-cpuBefore);
      }
    }
    byte[] reply = server.stdout().bytes();
    byte[] body =
        ending == Ending.EXITED ? Arrays.copyOfRange(reply, 4, reply.length) : new byte[0];
    if (ending != Ending.EXITED) {
      kill();
    }
    return new CommandResult(
        ending, 0, watch.cpuMillis(), watch.wallMillis(), body, server.stderr().bytes());
  }

  private static boolean holdsFrame(Capture capture) {
    return capture.size() >= 4 && ByteBuffer.wrap(capture.bytes()).getInt() == capture.size() - 4;
  }

  private void kill() {
    if (child != null) {
      Libc.kill(child.pid(), Libc.SIGKILL);
      Libc.wait4(child.pid(), new int[1], 0, new long[18]);
      forget();
    }
  }

  /** Call once it has been reaped. */
  void forget() {
    if (child != null) {
      child.close();
      Libc.close(requests);
      child = null;
    }
  }
}
